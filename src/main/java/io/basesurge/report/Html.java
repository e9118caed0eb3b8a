package io.basesurge.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.basesurge.log.JsonText;
import io.basesurge.model.Version;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** Draws a document as a page, and puts it into one file that needs no other. */
public final class Html {
  /** How every report begins, by which an earlier one is known. */
  public static final String START = "<!DOCTYPE html>\n<!-- Basesurge report -->\n";

  private static final int MOST_NOTES = 40;
  private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";
  private static final List<String> SCRIPTS =
      List.of(
          "elements",
          "figure",
          "chart",
          "lines",
          "bars",
          "network",
          "map",
          "viewport",
          "table",
          "stepper",
          "page");

  private Html() {}

  /** With the command line that made it, and the warnings about its input. */
  public static String of(Document page, String command, List<String> warnings) {
    String library =
        "/*\n%s\n%s\n\n%s*/%s"
            .formatted(
                resource(ECHARTS + "NOTICE"),
                resource(ECHARTS + "LICENSE"),
                resource(ECHARTS + "licenses/LICENSE-d3"),
                resource(ECHARTS + "dist/echarts.min.js"));
    String script =
        SCRIPTS.stream()
            .map(name -> resource("page/" + name + ".js"))
            .collect(Collectors.joining("\n", "'use strict';\n", ""));
    List<String> notes = Stream.concat(warnings.stream(), page.notes.stream()).distinct().toList();
    String listed =
        notes.stream()
            .limit(MOST_NOTES)
            .map(note -> "<li>" + escaped(note) + "</li>\n")
            .collect(Collectors.joining());
    return START
        + resource("page/page.html")
            .formatted(
                hash(library) + " " + hash(script),
                escaped(page.name.isBlank() ? page.kind : page.kind + ": " + page.name),
                resource("page/page.css"),
                escaped(page.finding),
                escaped(String.join(" ", page.basis).replace("± gives", "± and whiskers give")),
                Words.say(
                    "{0?<ul class=\"notes\">{0}{1?<li>… and {1:#more note}.</li>|}</ul>|}",
                    listed, notes.size() - MOST_NOTES),
                Inputs.text(page.inputs.get())
                    .lines()
                    .map(Html::escaped)
                    .collect(Collectors.joining("\n")),
                escaped(command),
                escaped(Version.current()),
                packed(page.sections),
                library,
                script);
  }

  private static String escaped(String text) {
    return Words.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Gzipped, in Base64: a fraction of the size, and nothing in it can end its element. */
  private static String packed(List<Document.Section> sections) {
    ArrayNode json = Json.object().arrayNode();
    for (Document.Section section : sections) {
      json.addObject()
          .put("title", section.title())
          .putPOJO("blocks", section.blocks().stream().map(Block::json).toList());
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(JsonText.bytes(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  /** The content security policy lets only scripts with these hashes run. */
  private static String hash(String script) {
    return "'sha256-" + Base64.getEncoder().encodeToString(DigestUtils.sha256(script)) + "'";
  }

  /** With the line ends that a browser hashes. */
  private static String resource(String name) {
    return Uncheck.get(() -> IOUtils.toString(Html.class.getResource(name), StandardCharsets.UTF_8))
        .replace("\r\n", "\n");
  }
}
