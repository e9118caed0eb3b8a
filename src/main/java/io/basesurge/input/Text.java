package io.basesurge.input;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Failures;
import io.basesurge.model.Spelling;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ProxyReader;
import org.jspecify.annotations.Nullable;

/** Turns a user's file into text, however an editor or a spreadsheet saved it. */
public final class Text {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final String MARK = "\uFEFF";
  private static final int SAMPLE = 4096;

  private Text() {}

  /** A file's bytes. A file that is missing, unreadable or above the limit is bad input. */
  public static byte[] bytes(Path file, int limitInMegabytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": is a folder; name a file in it");
    }
    int limit = limitInMegabytes << 20;
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, so the read is bounded too.
      if (Files.size(file) <= limit) {
        byte[] bytes = Files.size(file) > 0 ? Files.readAllBytes(file) : in.readNBytes(limit + 1);
        if (bytes.length <= limit) {
          return bytes;
        }
      }
      throw new BadInputException(
          file + ": is larger than the limit of " + limitInMegabytes + " MB");
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": there is no such file" + nearestFile(file), e);

    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read (" + Failures.reason(e) + ")", e);
    }
  }

  private static String nearestFile(Path file) {
    try (Stream<Path> siblings = Files.list(file.toAbsolutePath().resolveSibling(""))) {
      List<String> names =
          siblings.limit(1000).map(path -> String.valueOf(path.getFileName())).sorted().toList();
      return Spelling.nearest(String.valueOf(file.getFileName()), names)
          .map(name -> "; did you mean " + file.resolveSibling(name) + "?")
          .orElse("");
    } catch (IOException | UncheckedIOException e) {
      return "";
    }
  }

  /**
   * Decodes by the byte-order mark; without one, as UTF-16, UTF-8 or else Windows-1252.
   *
   * @param origin names the file in messages
   * @return the text with no mark, and with every line ending in a line feed
   */
  static String decode(byte[] bytes, String origin) {
    try (Reader in = reader(bytes, origin, null)) {
      return IOUtils.toString(in).replace("\r\n", "\n").replace('\r', '\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Decodes bit by bit, so that a large file is not held twice. Line ends stay as they are.
   *
   * @param named the encoding, if the user named one
   */
  public static BufferedReader reader(byte[] bytes, String origin, @Nullable Charset named)
      throws IOException {
    Charset charset = named != null ? named : isCodePage(bytes) ? WINDOWS_1252 : charset(bytes);
    if (!charset.equals(WINDOWS_1252) && !isValid(bytes, charset)) {
      throw new BadInputException(
          origin + ": is cut short or is not valid " + charset + " text; save it as UTF-8");
    }
    BufferedReader in =
        new BufferedReader(
            new ProxyReader(new InputStreamReader(new ByteArrayInputStream(bytes), charset)) {
              @Override
              public int read(char[] text, int from, int length) throws IOException {
                int count = super.read(text, from, length);
                for (int i = from; i < from + count; i++) {
                  if (text[i] == 0) {
                    throw new BadInputException(
                        origin + ": is not a text file; save it as plain UTF-8 text");
                  }
                  // Old Windows tools end a file with Ctrl-Z.
                  text[i] = text[i] == 0x1A ? '\n' : text[i];
                }
                return count;
              }
            });
    do {
      in.mark(1);
    } while (in.read() == '\uFEFF');
    in.reset();
    return in;
  }

  /** Whether the bytes are in no Unicode encoding, so that Windows-1252 is only a guess. */
  public static boolean isCodePage(byte[] bytes) {
    return charset(bytes).equals(StandardCharsets.UTF_8)
        && !startsWith(bytes, MARK.getBytes(StandardCharsets.UTF_8))
        && !isValid(bytes, StandardCharsets.UTF_8);
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    try (Reader in = new InputStreamReader(new ByteArrayInputStream(bytes), charset.newDecoder())) {
      in.transferTo(Writer.nullWriter());
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static Charset charset(byte[] bytes) {
    for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
      if (startsWith(bytes, MARK.getBytes(Charset.forName(name)))) {
        return Charset.forName(name);
      }
    }
    // Without a mark, UTF-16 shows in the zero half of its digits, spaces and line ends.
    int sample = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[1] - zeros[0]) <= sample / 16) {
      return StandardCharsets.UTF_8;
    }
    return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  public static boolean startsWith(byte[] bytes, byte[] mark) {
    return bytes.length >= mark.length
        && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
  }
}
