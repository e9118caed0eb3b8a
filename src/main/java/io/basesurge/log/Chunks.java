package io.basesurge.log;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** A log's text as UTF-8, in pieces that end where a line does. Gzip is known by its content. */
final class Chunks implements Closeable {
  private static final int SIZE = 1 << 17;
  private static final int LONGEST_LINE = 1 << 28;

  /** The first {@code length} of the bytes count. */
  @SuppressWarnings("ArrayRecordComponent") // Chunks are never compared.
  record Chunk(byte[] bytes, int length) {
    /** The first place from {@code from} on that holds no white space, or else the length. */
    int skipBlank(int from) {
      int at = from;
      while (at < length && bytes[at] >= 0 && (bytes[at] <= ' ') && bytes[at] != 0) {
        at++;
      }
      return at;
    }

    int endOfLine(int from) {
      int at = from;
      while (at < length && bytes[at] != '\n' && bytes[at] != '\r') {
        at++;
      }
      return at;
    }

    int lineEndsBefore(int place) {
      int count = 0;
      for (int at = 0; at < place; at++) {
        boolean pair = bytes[at] == '\r' && at + 1 < length && bytes[at + 1] == '\n';
        count += bytes[at] == '\n' || (bytes[at] == '\r' && !pair) ? 1 : 0;
      }
      return count;
    }

    Chunk from(int place) {
      return new Chunk(Arrays.copyOfRange(bytes, place, length), length - place);
    }
  }

  private InputStream in;
  private byte[] rest = new byte[0];
  private boolean ended;
  private boolean cutOff;
  private @Nullable String damage;

  Chunks(Path file) throws IOException {
    // Gzip looks for a further member only if told that there may be one, and a pipe cannot tell.
    in = buffered(Files.newInputStream(file), 1);
    try {
      if (skips(false, 0x1f, 0x8b)) {
        // One read for each call, so that a cut never takes along what was unpacked before it.
        in = buffered(new GZIPInputStream(in, SIZE), 0);
      }
      if (!skips(true, 0xef, 0xbb, 0xbf)
          && (skips(false, 0xff, 0xfe) || skips(false, 0xfe, 0xff))) {
        in =
            ReaderInputStream.builder()
                .setReader(new InputStreamReader(in, StandardCharsets.UTF_16))
                .setCharset(StandardCharsets.UTF_8)
                .get();
      }
    } catch (EOFException | ZipException e) {
      stop(e);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static InputStream buffered(InputStream source, int available) {
    return new BufferedInputStream(
        new java.io.FilterInputStream(source) {
          @Override
          public int available() {
            return available;
          }
        });
  }

  private boolean skips(boolean consume, int... mark) throws IOException {
    in.mark(mark.length);
    boolean found = true;
    for (int expected : mark) {
      found = found && in.read() == expected;
    }
    if (!found || !consume) {
      in.reset();
    }
    return found;
  }

  private void stop(IOException e) {
    ended = true;
    cutOff = e instanceof EOFException;
    damage = cutOff ? null : "its compressed data is corrupt (" + e.getMessage() + ")";
  }

  /** Null at the end. Only the last chunk may end in the middle of a line. */
  @Nullable Chunk next() throws IOException {
    byte[] bytes = Arrays.copyOf(rest, rest.length + SIZE);
    int length = fill(bytes, rest.length);
    while (!ended && lastLineEnd(bytes, length) == 0) {
      if (length >= LONGEST_LINE || bytes[0] == 0) {
        // A crash can leave any number of zeros where the rest of a file should be.
        ended = true;
        damage = bytes[0] == 0 ? null : "it has no end";
      } else {
        bytes = Arrays.copyOf(bytes, 2 * length);
        length = fill(bytes, length);
      }
    }
    int end = ended ? length : lastLineEnd(bytes, length);
    rest = Arrays.copyOfRange(bytes, end, length);
    return end == 0 ? null : new Chunk(bytes, end);
  }

  private int fill(byte[] bytes, int from) throws IOException {
    int length = from;
    try {
      while (!ended && length < bytes.length) {
        int read = in.read(bytes, length, bytes.length - length);
        ended = read < 0;
        length += Math.max(0, read);
      }
    } catch (EOFException | ZipException e) {
      stop(e);
    }
    return length;
  }

  /** A carriage return at the very end may be half of a pair. */
  private static int lastLineEnd(byte[] bytes, int length) {
    int end = length;
    while (end > 0 && bytes[end - 1] != '\n' && (bytes[end - 1] != '\r' || end == length)) {
      end--;
    }
    return end;
  }

  /** Whether the gzip stream stopped before its own end. */
  boolean isCutOff() {
    return cutOff;
  }

  /** Why no more could be read, if that was neither the end nor a cut. */
  @Nullable String damage() {
    return damage;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
