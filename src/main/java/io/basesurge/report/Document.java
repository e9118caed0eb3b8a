package io.basesurge.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An answer for people, drawn as text for a terminal or, by {@link Html}, as a page. */
public final class Document {
  public static final String PROFIT = "Profit (money per period)";
  public static final String CHAIN = "Whole chain";

  record Section(String title, List<Block> blocks) {}

  final String kind;
  final String name;
  final String finding;
  final List<String> basis;
  final List<String> notes = new ArrayList<>();
  final List<Section> sections = new ArrayList<>();
  Supplier<JsonNode> inputs = Json::object;
  private String closing = "";

  /**
   * Starts with no section.
   *
   * @param finding the sentence at the top of the page
   * @param basis paragraphs that say what the figures are and how they were come by
   */
  public Document(String kind, String name, String finding, String... basis) {
    this.kind = kind;
    this.name = name;
    this.finding = finding;
    this.basis = List.of(basis);
  }

  /** One that has no page. */
  public static Document of(String... basis) {
    return new Document("", "", "", basis);
  }

  public Document notes(List<String> more) {
    notes.addAll(more);
    return this;
  }

  /** Adds a section, unless it would be empty. */
  public Document section(String title, List<? extends Block> blocks) {
    return section(title, blocks.toArray(Block[]::new));
  }

  /** The same, leaving out tables without rows and what is null. */
  public Document section(String title, @Nullable Block... blocks) {
    List<Block> shown =
        Stream.of(blocks)
            .filter(block -> block != null && !(block instanceof Table<?> t && t.rows().isEmpty()))
            .toList();
    if (!shown.isEmpty()) {
      sections.add(new Section(title, shown));
    }
    return this;
  }

  /** The scenario or study at the foot of the page. */
  public Document inputs(Supplier<JsonNode> json) {
    inputs = json;
    return this;
  }

  /** Adds a paragraph, unless it is empty, to the end of the text. The page lacks it. */
  public Document closing(String text) {
    closing += text.isEmpty() ? "" : Block.heading(text).plain();
    return this;
  }

  /** A section's title gives way to that of its first table. */
  public String text() {
    StringBuilder text = new StringBuilder(name.isBlank() ? "" : Words.paragraph("", name));
    basis.forEach(paragraph -> text.append(Words.paragraph("", paragraph)));
    for (Section section : sections) {
      String body = section.blocks().stream().map(Block::plain).collect(Collectors.joining());
      if (!body.isEmpty() && !body.startsWith("\n")) {
        text.append(section.title().isEmpty() ? "\n" : Block.heading(section.title()).plain());
      }
      text.append(body);
    }
    text.append(notes.isEmpty() ? "" : "\nNotes\n" + Block.notes(notes).plain());
    return text + closing;
  }
}
