package io.basesurge.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The texts of a table's cells, each known by a code. Names and quantities repeat, so they are kept
 * once. Order numbers and time stamps do not, so once a column has brought many texts, its further
 * ones are packed end to end, at about a byte a letter.
 */
final class Texts {
  private static final int MOST_SHARED = 300_000;
  private static final int MOST_PER_COLUMN = 60_000;
  private static final int PAGE = 1 << 16;

  private final List<String> shared = new ArrayList<>(List.of(""));
  private final Map<String, Integer> codes = new HashMap<>(Map.of("", 0));
  private final Map<Integer, Integer> brought = new HashMap<>();
  private final List<String> pages = new ArrayList<>();
  private final StringBuilder page = new StringBuilder();

  /** The code: 0 for the empty text, and below 0 for a packed one. */
  int add(String text, int column) {
    Integer known = codes.get(text);
    if (known != null) {
      return known;
    }
    if (shared.size() < MOST_SHARED && brought.merge(column, 1, Integer::sum) <= MOST_PER_COLUMN) {
      codes.put(text, shared.size());
      shared.add(text);
      return shared.size() - 1;
    }
    if (page.length() >= PAGE) {
      pages.add(page.toString());
      page.setLength(0);
    }
    int start = pages.size() * PAGE + page.length();
    page.append(text.replace('\0', ' ')).append('\0');
    return ~start;
  }

  String get(int code) {
    if (code >= 0) {
      return shared.get(code);
    }
    int start = ~code % PAGE;
    if (~code / PAGE == pages.size()) {
      return page.substring(start, page.indexOf("\0", start));
    }
    String full = pages.get(~code / PAGE);
    return full.substring(start, full.indexOf('\0', start));
  }

  /** About how many letters are packed. */
  long packed() {
    return (long) pages.size() * PAGE;
  }
}
