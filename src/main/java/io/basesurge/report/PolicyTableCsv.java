package io.basesurge.report;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Numbers;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.exact.OptimalType;
import io.basesurge.optimize.exact.Optimum;
import io.basesurge.optimize.exact.PolicyTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The table of the policy {@code optimal} as CSV: two orders, and the state that calls for them.
 */
public final class PolicyTableCsv {
  private static final List<String> FIRST_COLUMNS =
      List.of("expedited_order", "regular_order", "probability");

  private PolicyTableCsv() {}

  /** Any other policy is bad input, and so is a file that holds something else. */
  public static void write(Scenario scenario, Path path) {
    if (!OptimalType.isUsedIn(scenario)) {
      throw new BadInputException(
          "only the policy optimal has a table, and no party uses it; give the buyer policy: {type: optimal}");
    }
    PolicyTable table = Optimum.of(scenario).table();
    List<String> header = new ArrayList<>(FIRST_COLUMNS);
    header.addAll(table.stateColumns());
    try (CsvFile file = new CsvFile(path, header, FIRST_COLUMNS.size())) {
      table.forEachRow(
          row -> {
            double probability = Double.parseDouble(Numbers.rounded(row.probability(), 6));
            List<Object> cells =
                new ArrayList<>(List.of(row.expeditedOrder(), row.regularOrder(), probability));
            cells.addAll(row.state());
            file.row(cells);
          });
      file.publish();
    }
  }
}
