package io.basesurge.input.table;

import io.basesurge.input.Text;
import io.basesurge.model.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads text whose cells are parted by commas, semicolons, tabs or bars. */
final class DelimitedText {
  /** In order of preference: a comma is the likeliest to be part of a cell. */
  private static final String SEPARATORS = "\t;|,";

  private static final int SAMPLE = 200;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\n])\"?[,;\t]*");

  private static final Pattern MARKUP =
      Pattern.compile("(?i)\\s*(<(\\?xml|!doctype|html|table|meta)|MIME-Version:)");

  private DelimitedText() {}

  static Grid read(String origin, byte[] content, Notation notation) {
    int line = 1;
    try (BufferedReader text = Text.reader(content, origin, notation.encoding())) {
      List<String> sample = sample(Text.reader(content, origin, notation.encoding()));
      if (!sample.isEmpty() && MARKUP.matcher(sample.get(0)).lookingAt()) {
        throw new BadInputException(
            origin
                + ": is a web page or XML, as some programs export under the name .xls; open it in a spreadsheet, and save it as xlsx or CSV");
      }
      Matcher declared = DECLARED.matcher(sample.isEmpty() ? "" : sample.get(0));
      boolean declares = declared.matches();
      Grid grid = new Grid(origin, declares ? declared.group(1).charAt(0) : separator(sample));
      if (notation.encoding() == null && Text.isCodePage(content)) {
        grid.notes.add(
            "The file is not Unicode and was read as Windows-1252; if names look wrong, "
                + notation.remedy("encoding", List.of("NAME"), "save it as UTF-8")
                + ".");
      }
      Room.check(origin, content, grid.separator, Runtime.getRuntime().maxMemory());
      while (declares && !DECLARED.matcher(text.readLine()).matches()) {
        line++;
      }
      int first = declares ? ++line : line;
      CSVParser parser = parser(text, grid.separator);
      for (CSVRecord row : parser) {
        grid.add(line, row.values(), null);
        line = (int) parser.getCurrentLineNumber() + first;
      }
      return grid;
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          "%s, line %s: a quotation mark opens a cell and is never closed; close it or remove it"
              .formatted(origin, line),
          e);
    }
  }

  private static List<String> sample(BufferedReader text) {
    return text.lines().filter(l -> !l.isBlank() && !l.startsWith("# ")).limit(SAMPLE).toList();
  }

  private static CSVParser parser(Reader text, char separator) throws IOException {
    return CSVParser.parse(
        text,
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get());
  }

  /** The candidate that parts the most rows. */
  private static char separator(List<String> sample) {
    if (isColumnOfNumbers(sample)) {
      return Grid.NO_SEPARATOR;
    }
    char best = Grid.NO_SEPARATOR;
    int most = sample.size() / 4;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      int parted = partedRows(String.join("\n", sample), SEPARATORS.charAt(i));
      // A title with a comma in it must not outvote the semicolons of all other rows.
      if (parted > most + (best == Grid.NO_SEPARATOR || most < 5 ? 0 : most / 4)) {
        best = SEPARATORS.charAt(i);
        most = parted;
      }
    }
    return best;
  }

  /** Under a header with no comma, 12,5 is one number. */
  private static boolean isColumnOfNumbers(List<String> sample) {
    int first = 0;
    while (first < sample.size() && !Numeral.of(sample.get(first).strip()).isNumber()) {
      first++;
    }
    return first > 0
        && first < sample.size()
        && sample.subList(first - 1, sample.size()).stream()
            .allMatch(
                line ->
                    Numeral.of(line.strip()).isNumber()
                        || line.chars().noneMatch(c -> SEPARATORS.indexOf(c) >= 0));
  }

  private static int partedRows(String sample, char separator) {
    int parted = 0;
    try (CSVParser parser = parser(new StringReader(sample), separator)) {
      for (CSVRecord row : parser) {
        parted += row.size() > 1 ? 1 : 0;
      }
    } catch (IOException | UncheckedIOException e) {
      // The sample may end inside a quoted cell; the rows before it have been counted.
    }
    return parted;
  }
}
