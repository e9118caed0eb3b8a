package io.basesurge.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.basesurge.ledger.RunNote;
import io.basesurge.model.Note;
import io.basesurge.optimize.ChoiceNote;
import io.basesurge.optimize.search.SearchNote;
import io.basesurge.study.comparison.ComparisonNote;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ResourceBundle;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class NotesTest {
  private static final List<Note.Kind> KINDS = new ArrayList<>(List.of(Note.Verbatim.TEXT));
  private static final StringBuilder CODE = new StringBuilder();

  @BeforeAll
  static void readTheSource() throws IOException, ClassNotFoundException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String text = Files.readString(file).replace(" ", "").replace("\n", "");
        CODE.append(text);
        if (text.contains("implementsNote.Kind")) {
          String name = file.subpath(3, file.getNameCount()).toString().replace(".java", "");
          for (Object kind :
              Class.forName(name.replace(File.separatorChar, '.')).getEnumConstants()) {
            KINDS.add((Note.Kind) kind);
          }
        }
      }
    }
  }

  @Test
  void everyKindHasWordsForExactlyTheValuesThatItIsGiven() {
    String code = CODE.toString();
    assertThat(KINDS).contains(RunNote.UNSETTLED, ChoiceNote.BOUNDS);
    for (Note.Kind kind : KINDS) {
      String words = Notes.template(kind);
      List<Integer> used =
          Pattern.compile("\\{(\\d)")
              .matcher(words)
              .results()
              .map(at -> Integer.valueOf(at.group(1)))
              .distinct()
              .sorted()
              .toList();
      assertThat(used).as(words).isEqualTo(IntStream.range(0, used.size()).boxed().toList());
      String name = kind.getClass().getSimpleName() + "." + kind.name();
      for (String call : List.of(name + ".of(", name + ".about(")) {
        for (int at = code.indexOf(call); at >= 0; at = code.indexOf(call, at + 1)) {
          assertThat(arguments(code, at + call.length())).as(name).isEqualTo(used.size());
        }
      }
    }
  }

  private static int arguments(String code, int from) {
    int count = code.charAt(from) == ')' ? 0 : 1;
    boolean quoted = false;
    for (int at = from, depth = 0; depth >= 0; at++) {
      char c = code.charAt(at);
      quoted ^= c == '"';
      if (!quoted) {
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        count += c == ',' && depth == 0 ? 1 : 0;
      }
    }
    return count;
  }

  @Test
  void noWordsOutliveTheirKind() {
    KINDS.stream()
        .collect(
            Collectors.groupingBy(
                kind -> kind.getClass().getSimpleName(),
                Collectors.mapping(Note.Kind::name, Collectors.toSet())))
        .forEach(
            (type, names) ->
                assertThat(ResourceBundle.getBundle("io.basesurge.report.notes." + type).keySet())
                    .isEqualTo(names));
  }

  @Test
  void valuesAreWordedByTheirTypeAndStyle() {
    assertThat(
            Notes.words(
                SearchNote.BY_RESPONSES.of(false, SearchNote.BY_SIMULATION.of(true, false))))
        .isEqualTo(
            "each firm's best response, which did not settle, by search by simulation on common random numbers");
    assertThat(Notes.words(SearchNote.NO_STOCK.about(List.of("a", "b", "c", "d", "e", "f"))))
        .singleElement()
        .asString()
        .endsWith("at a, b, c, d, e and others.");
    assertThat(Notes.words(ComparisonNote.INEXACT_GAP.of(3, 10 / 3.0)))
        .contains("of 3,", " 3.333 ");
    assertThat(Notes.words(ChoiceNote.BY_DYNAMIC_PROGRAM.of(2_412_000))).contains("2.41 million");
  }

  @Test
  void usersTextIsNeverReadAsAPlaceForAValue() {
    assertThat(Notes.words(ChoiceNote.NEVER_EXPEDITES.of("{1} $0 \\")))
        .startsWith("{1} $0 \\ does");
  }
}
