package io.basesurge.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that was written or compiled against the first release must go on working. */
class SignaturesTest {
  private static final Path RELEASED = Path.of("src/test/resources/format-1/api.txt");
  private static final Pattern TYPE =
      Pattern.compile("(?m)^public (.*?(?:class|interface)) ([\\w.$]+)(.*?) \\{\\R((?:  .*\\R)*)}");

  /** A public type, as javap prints it. */
  private record Type(String kind, List<String> supertypes, List<String> members) {}

  private static Map<String, Type> types(String javap) {
    Map<String, Type> types = new LinkedHashMap<>();
    for (Matcher type = TYPE.matcher(javap); type.find(); ) {
      types.put(
          type.group(2),
          new Type(
              type.group(1),
              List.of(type.group(3).split(" extends | implements |, ?", -1)),
              type.group(4).lines().map(String::strip).toList()));
    }
    return types;
  }

  /** What is gone or changed, and what a user's implementation would lack. */
  private static List<String> breaks(String released, String present) {
    List<String> breaks = new ArrayList<>();
    Map<String, Type> types = types(present);
    types(released)
        .forEach(
            (name, old) -> {
              Type now = types.get(name);
              if (now == null
                  || !now.kind().equals(old.kind())
                  || !now.supertypes().containsAll(old.supertypes())
                  || (old.kind().equals("interface")
                      && !now.supertypes().equals(old.supertypes()))) {
                breaks.add(name + " is gone or declared otherwise");
                return;
              }
              old.members().stream()
                  .filter(member -> !now.members().contains(member))
                  .filter(
                      member -> !now.members().contains(member.replace(" abstract ", " default ")))
                  .forEach(member -> breaks.add(name + " has lost " + member));
              now.members().stream()
                  .filter(
                      member -> member.contains(" abstract ") && !old.members().contains(member))
                  .forEach(
                      member -> breaks.add(name + " demands " + member + " Give it a default."));
            });
    return breaks;
  }

  @Test
  void everySignatureOfTheReleaseStands() throws IOException, ClassNotFoundException {
    String released = Files.readString(RELEASED);
    StringWriter present = new StringWriter();
    Stream<String> flags = Stream.of("-protected", "-cp", System.getProperty("java.class.path"));
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(
            new PrintWriter(present),
            new PrintWriter(present),
            Stream.concat(flags, types(released).keySet().stream()).toArray(String[]::new));

    assertThat(types(released))
        .hasSize((int) released.lines().filter(line -> line.startsWith("public ")).count());
    assertThat(breaks(released, present.toString())).isEmpty();
    for (String name : types(released).keySet()) {
      assertThat(Class.forName(name).isSealed()).as(name + " is sealed").isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public abstract int period();   | public abstract long period();                          | 2
          public abstract int period();   | public abstract int period();#public abstract int day(); | 1
          public abstract int period();   | public abstract int period();#public default int day();  | 0
          public abstract int period();   | public default int period();                            | 0
          public default boolean usesTwo  | public abstract boolean usesTwo                         | 2
          api.Situation {                 | api.Situation extends java.lang.Runnable {              | 1
          api.Situation {                 | api.State {                                             | 1
          """)
  void aChangeIsABreakIfAProgramCouldNoticeIt(String from, String to, int count)
      throws IOException {
    String released = Files.readString(RELEASED);

    assertThat(released).contains(from);
    assertThat(breaks(released, released.replace(from, to.replace("#", "\n  ")))).hasSize(count);
  }
}
