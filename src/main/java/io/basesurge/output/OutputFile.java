package io.basesurge.output;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Failures;
import io.basesurge.model.RunFailedException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.Objects;
import java.util.UUID;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all. It is written as a draft beside its place, and takes its
 * name only at {@link #publish}; until then an earlier file is spared. Closing it unpublished, or
 * Ctrl-C, leaves nothing behind. A pipe or a device is written to directly.
 */
public final class OutputFile implements AutoCloseable {
  /** How the name of every draft ends. */
  public static final String DRAFT = ".part";

  private static final int MOST_LINKS = 40;

  private final Path path;
  private final Path target;
  private final @Nullable Path draft;
  private final FileChannel channel;
  private final OutputStream out;

  private OutputFile(Path path, Path target, @Nullable Path draft) throws IOException {
    this.path = path;
    this.target = target;
    this.draft = draft;
    if (draft == null) {
      channel = FileChannel.open(path, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
    } else {
      Files.deleteIfExists(draft);
      channel = FileChannel.open(draft, StandardOpenOption.WRITE, StandardOpenOption.CREATE_NEW);
      draft.toFile().deleteOnExit();
    }
    out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
  }

  /**
   * Begins a file that may replace any earlier one. Missing folders are made when it is published.
   *
   * @throws BadInputException if it cannot be written there
   */
  public static OutputFile open(Path path) {
    return open(path, "");
  }

  /** As {@link #open(Path)}, but an earlier file must be empty or begin with {@code start}. */
  public static OutputFile open(Path path, String start) {
    try {
      if (Files.isDirectory(path)) {
        throw new BadInputException(path + " is a folder; name a file");
      } else if (isStream(path)) {
        return new OutputFile(path, path, null);
      } else if (Files.exists(path) && !begins(path, start)) {
        throw new BadInputException(path + " exists and holds something else; choose another name");
      } else if (Files.exists(path) && !Files.isWritable(path)) {
        throw new AccessDeniedException(path.toString());
      }
      Path target = behindLinks(path.toAbsolutePath());
      Path folder = target.resolveSibling("");
      while (!Files.exists(folder)) {
        folder = Objects.requireNonNull(folder.getParent());
      }
      return new OutputFile(path, target, folder.resolve("basesurge-" + UUID.randomUUID() + DRAFT));
    } catch (IOException e) {
      throw new BadInputException("cannot write " + path + ": " + Failures.reason(e), e);
    }
  }

  /**
   * Begins a file in a folder that the caller has locked. Its draft is named after it, and so
   * replaces one that a killed process left.
   */
  public static OutputFile inLockedFolder(Path path) {
    try {
      return new OutputFile(path, path, path.resolveSibling(path.getFileName() + DRAFT));
    } catch (IOException e) {
      throw failed(path, e);
    }
  }

  /** Standard output counts even when it leads to a file, which other output shares. */
  private static boolean isStream(Path path) {
    return Files.exists(path)
        && (!Files.isRegularFile(path)
            || path.toString().matches("/dev/(stdout|stderr|fd/\\d+)|/proc/[^/]+/fd/\\d+"));
  }

  private static boolean begins(Path path, String start) throws IOException {
    byte[] expected = start.getBytes(StandardCharsets.UTF_8);
    try (InputStream in = Files.newInputStream(path)) {
      byte[] found = in.readNBytes(expected.length);
      return found.length == 0 || Arrays.equals(expected, found);
    }
  }

  private static Path behindLinks(Path path) throws IOException {
    Path target = path;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its links lead in a circle");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** Adds text, in UTF-8. */
  public OutputFile write(String text) {
    return write(text.getBytes(StandardCharsets.UTF_8));
  }

  public OutputFile write(byte[] bytes) {
    return write(stream -> stream.write(bytes));
  }

  /** Adds what writes itself to a stream, as a library's workbook does. It may close the stream. */
  public OutputFile write(IOConsumer<OutputStream> content) {
    try {
      content.accept(CloseShieldOutputStream.wrap(out));
      return this;
    } catch (IOException e) {
      throw failed(path, e);
    }
  }

  /**
   * Puts the whole file on the disk, and then in its place, with the earlier file's permissions.
   */
  public void publish() {
    try (channel) {
      out.flush();
      if (draft != null) {
        channel.force(true);
        channel.close();
        Path folder = target.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        keepPermissions(draft);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw failed(path, e);
    }
  }

  private void keepPermissions(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (view != null
        && Files.exists(target)
        && !Files.getPosixFilePermissions(target).equals(view.readAttributes().permissions())) {
      view.setPermissions(Files.getPosixFilePermissions(target));
    }
  }

  private static RunFailedException failed(Path path, IOException e) {
    return new RunFailedException("Cannot write %s: %s.".formatted(path, Failures.reason(e)), e);
  }

  @Override
  public void close() {
    try {
      channel.close();
      if (draft != null) {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw failed(path, e);
    }
  }
}
