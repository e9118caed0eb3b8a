package io.basesurge.log;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Failures;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** A newly made, empty log file. No earlier file is ever overwritten. */
public record LogFile(Path path, OutputStream out) {
  private static final int BUFFER = 1 << 16;
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);

  /** At this path, gzipped if it ends in .gz. */
  public static LogFile at(Path path) {
    return create(path).orElseThrow(() -> taken(path));
  }

  /** Refuses now a path that {@link #at} would refuse later. */
  public static void checkFree(Path path) {
    if (Files.exists(path)) {
      throw taken(path);
    }
  }

  private static BadInputException taken(Path path) {
    return new BadInputException(
        path + " exists, and a log never overwrites a file; choose another name");
  }

  /** In this folder, under a name made of the stem and the time. */
  public static LogFile in(Path folder, String stem, boolean gzipped, LocalDateTime now) {
    for (int attempt = 1; ; attempt++) {
      String name = stem + "-" + STAMP.format(now) + (attempt == 1 ? "" : "-" + attempt);
      Optional<LogFile> file = create(folder.resolve(name + (gzipped ? ".jsonl.gz" : ".jsonl")));
      if (file.isPresent()) {
        return file.get();
      }
    }
  }

  private static Optional<LogFile> create(Path path) {
    try {
      Path folder = path.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      OutputStream file;
      try {
        file = Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
      } catch (FileAlreadyExistsException e) {
        return Optional.empty();
      }
      boolean gzipped = path.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
      return Optional.of(
          new LogFile(
              path, new BufferedOutputStream(gzipped ? new QuickGzip(file) : file, BUFFER)));
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write the log %s: %s; choose another place with --log, or use --no-log"
              .formatted(path, Failures.reason(e)),
          e);
    }
  }

  /** Flushes in whole blocks, so that a log that is cut off still has its header. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, BUFFER, true);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
