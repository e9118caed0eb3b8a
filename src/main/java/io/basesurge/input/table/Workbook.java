package io.basesurge.input.table;

import com.github.pjfanning.xlsx.StreamingReader;
import io.basesurge.input.Text;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Spelling;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Date1904Support;
import org.apache.poi.ss.usermodel.Sheet;

/** Opens an xlsx or xls file, and finds the sheet that holds the table. */
record Workbook(String origin, org.apache.poi.ss.usermodel.Workbook book, SheetReader reader)
    implements Closeable {
  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] COMPOUND_FILE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
  private static final int UNPACKED_MEGABYTES = 500;
  private static final int IN_MEMORY_MEGABYTES = 20;
  private static final int SAMPLE = 100;

  /** Programs that write formulas but cannot work them out store 0 for each, and set this flag. */
  private static final Pattern AWAITS_CALCULATION = Pattern.compile("fullCalcOnLoad=\"(1|true)\"");

  private static final Pattern NEEDED = Pattern.compile("(?i)(?!docProps|__MACOSX).*\\.(xml|rels)");

  static boolean recognises(byte[] content) {
    return Text.startsWith(content, ZIP) || Text.startsWith(content, COMPOUND_FILE);
  }

  static Grid read(String origin, byte[] content, Notation notation) {
    return open(origin, content, workbook -> workbook.grid(notation));
  }

  /** The visible sheets that hold a table. */
  static List<String> tables(String origin, byte[] content) {
    return open(origin, content, workbook -> names(workbook.tables()));
  }

  private static <T> T open(String origin, byte[] content, Function<Workbook, T> use) {
    try (Workbook workbook =
        Text.startsWith(content, ZIP) ? xlsx(origin, content) : xls(origin, content)) {
      return use.apply(workbook);
    } catch (BadInputException e) {
      throw e;
    } catch (EncryptedDocumentException e) {
      throw new BadInputException(origin + ": has a password; save it without one", e);
    } catch (OldFileFormatException e) {
      throw new BadInputException(
          origin + ": is in the format of Excel 95 or older; save it as xlsx or CSV", e);
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged file by whatever exception its parser meets.
      throw new BadInputException(
          origin + ": is damaged, or is not an xlsx or xls workbook; save it again as xlsx or CSV",
          e);
    }
  }

  private static Workbook xls(String origin, byte[] content) throws IOException {
    try (POIFSFileSystem parts = new POIFSFileSystem(new ByteArrayInputStream(content))) {
      if (parts.getRoot().hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
        throw new EncryptedDocumentException("an encrypted xlsx file");
      }
      HSSFWorkbook book = new HSSFWorkbook(parts, false);
      boolean from1904 = book.getInternalWorkbook().isUsing1904DateWindowing();
      return new Workbook(origin, book, new SheetReader(from1904, true));
    }
  }

  private static Workbook xlsx(String origin, byte[] content) throws IOException {
    long size;
    boolean awaitsCalculation;
    byte[] needed;
    try (ZipFile zip = ZipFile.builder().setByteArray(content).get()) {
      size = unpackedSize(origin, zip);
      needed = withoutExtras(zip);
      ZipArchiveEntry part = zip.getEntry("xl/workbook.xml");
      byte[] start = part == null ? new byte[0] : zip.getInputStream(part).readNBytes(1 << 20);
      awaitsCalculation =
          AWAITS_CALCULATION.matcher(new String(start, StandardCharsets.UTF_8)).find();
    }
    // The size is checked, and POI's guard by ratio would refuse a sheet of mostly zeros.
    ZipSecureFile.setMinInflateRatio(0);
    org.apache.poi.ss.usermodel.Workbook book =
        StreamingReader.builder()
            .setAvoidTempFiles(size < IN_MEMORY_MEGABYTES << 20)
            .bufferSize(1 << 16)
            .open(new ByteArrayInputStream(needed));
    boolean from1904 = ((Date1904Support) book).isDate1904();
    return new Workbook(origin, book, new SheetReader(from1904, awaitsCalculation));
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  /**
   * Counts what the parts really unpack to, since the sizes that a zip file states can be false.
   */
  private static long unpackedSize(String origin, ZipFile zip) throws IOException {
    long limit = (long) UNPACKED_MEGABYTES << 20;
    long size = 0;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      try (InputStream part = zip.getInputStream(entry)) {
        size += IOUtils.skip(part, limit - size + 1);
      }
      if (size > limit) {
        throw new BadInputException(
            "%s: unpacks to more than the limit of %s MB; save the one sheet as CSV"
                .formatted(origin, UNPACKED_MEGABYTES));
      }
    }
    return size;
  }

  /** POI refuses a whole workbook for a stray file in it, or for a flaw in its properties. */
  private static byte[] withoutExtras(ZipFile zip) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes)) {
      zip.copyRawEntries(out, entry -> NEEDED.matcher(entry.getName()).matches());
    }
    return bytes.toByteArray();
  }

  private Grid grid(Notation notation) {
    Sheet sheet = choose(notation);
    return reader.read(
        book.getNumberOfSheets() > 1 ? origin + ", sheet " + sheet.getSheetName() : origin, sheet);
  }

  private Sheet choose(Notation notation) {
    List<Sheet> sheets = new ArrayList<>();
    book.forEach(sheets::add);
    String wanted = notation.sheet();
    if (wanted != null) {
      for (Sheet sheet : sheets) {
        if (sheet.getSheetName().strip().equalsIgnoreCase(wanted.strip())) {
          return sheet;
        }
      }
      throw new BadInputException(
          origin + ": has no sheet named " + wanted + "; " + Spelling.hint(wanted, names(sheets)));
    }
    if (sheets.size() == 1) {
      return sheets.get(0);
    }
    List<String> tables = names(visible().stream().filter(s -> numericRows(s) >= 2).toList());
    if (tables.size() > 1) {
      String remedy =
          notation.remedy("sheet", tables.subList(0, 2), "save the right one by itself");
      throw new BadInputException(
          origin + ": has tables on the sheets " + String.join(", ", tables) + "; " + remedy);
    }
    return visible().stream()
        .max(
            Comparator.comparingLong(this::numericRows)
                .thenComparing(sheet -> sample(sheet).size()))
        .orElse(sheets.get(0));
  }

  private List<Sheet> tables() {
    return visible().stream()
        .filter(
            sheet -> sample(sheet).stream().filter(line -> line.filled().count() > 1).count() > 1)
        .toList();
  }

  private List<Sheet> visible() {
    return IntStream.range(0, book.getNumberOfSheets())
        .filter(i -> !book.isSheetHidden(i) && !book.isSheetVeryHidden(i))
        .mapToObj(book::getSheetAt)
        .toList();
  }

  private long numericRows(Sheet sheet) {
    return sample(sheet).stream().filter(Line::hasNumber).count();
  }

  private List<Line> sample(Sheet sheet) {
    return reader.cells(origin, sheet, SAMPLE);
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::getSheetName).toList();
  }
}
