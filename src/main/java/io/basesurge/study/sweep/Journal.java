package io.basesurge.study.sweep;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The records of finished cases, a line each in the order they came: a CRC-32 in eight hexadecimal
 * digits, a space and the record. A line that is torn or damaged counts as a case not yet done, and
 * a case's last line holds.
 *
 * @param solved the cases that had results when it was opened
 */
record Journal(FileOutputStream out, BitSet solved) implements Closeable {
  private static final int PREFIX = 9;
  private static final int BLOCK = 1 << 16;

  /** A record's place in the file. */
  private interface Reader {
    void accept(CaseRecord.Head record, long offset, int length) throws IOException;
  }

  /** Opens it for more records, and cuts off a torn last line. */
  static Journal open(Path file) throws IOException {
    BitSet solved = new BitSet();
    try (RandomAccessFile existing = new RandomAccessFile(file.toFile(), "rw")) {
      existing.setLength(
          scan(file, (record, offset, length) -> solved.set(record.index(), !record.failed())));
    }
    return new Journal(new FileOutputStream(file.toFile(), true), solved);
  }

  /** Once this returns, the record outlives the process. After a failure, append nothing more. */
  void append(CaseRecord record) throws IOException {
    byte[] json = record.toBytes();
    out.write(
        ByteBuffer.allocate(PREFIX + json.length + 1)
            .put(prefix(json))
            .put(json)
            .put((byte) '\n')
            .array());
  }

  /** Once this returns, the records so far outlive a power cut. */
  void sync() throws IOException {
    out.getFD().sync();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private static byte[] prefix(byte[] json) {
    CRC32 crc = new CRC32();
    crc.update(json);
    return (HexFormat.of().toHexDigits((int) crc.getValue()) + " ")
        .getBytes(StandardCharsets.US_ASCII);
  }

  /** Passes on each sound record, and returns the length of the file's whole lines. */
  private static long scan(Path file, Reader reader) throws IOException {
    long offset = 0;
    byte[] block = new byte[BLOCK];
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(block); count > 0; count = in.read(block)) {
        int start = 0;
        for (int i = 0; i < count; i++) {
          if (block[i] == '\n') {
            line.write(block, start, i - start);
            pass(line.toByteArray(), offset, reader);
            offset += line.size() + 1;
            line.reset();
            start = i + 1;
          }
        }
        line.write(block, start, count - start);
      }
    }
    return offset;
  }

  private static void pass(byte[] line, long offset, Reader reader) throws IOException {
    if (line.length > PREFIX) {
      byte[] json = Arrays.copyOfRange(line, PREFIX, line.length);
      if (Arrays.equals(prefix(json), 0, PREFIX, line, 0, PREFIX)) {
        reader.accept(CaseRecord.Head.of(json), offset + PREFIX, json.length);
      }
    }
  }

  /** A journal's records by case. Their places are kept in a scratch file, not in memory. */
  static final class Index implements Closeable {
    private static final int ENTRY = Long.BYTES + Integer.BYTES;

    private final RandomAccessFile records;
    private final FileChannel places;
    private final String founder;

    Index(Path file, String founder) throws IOException {
      this.founder = founder;
      records = new RandomAccessFile(file.toFile(), "r");
      places =
          FileChannel.open(
              Files.createTempFile("basesurge", ".index"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      try {
        scan(file, this::note);
      } catch (IOException e) {
        close();
        throw e;
      }
    }

    private void note(CaseRecord.Head record, long offset, int length) throws IOException {
      ByteBuffer entry = ByteBuffer.allocate(ENTRY).putLong(offset).putInt(length).flip();
      while (entry.hasRemaining()) {
        places.write(entry, (long) record.index() * ENTRY + entry.position());
      }
    }

    @Nullable CaseRecord find(int index) throws IOException {
      ByteBuffer entry = ByteBuffer.allocate(ENTRY);
      places.read(entry, (long) index * ENTRY);
      byte[] json = new byte[entry.getInt(Long.BYTES)];
      if (json.length == 0) {
        return null;
      }
      records.seek(entry.getLong(0));
      records.readFully(json);
      return CaseRecord.of(json, founder);
    }

    @Override
    public void close() throws IOException {
      try (places) {
        records.close();
      }
    }
  }
}
