package io.basesurge.report;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Numbers;
import io.basesurge.model.Scenario;
import io.basesurge.optimize.exact.OptimalType;
import io.basesurge.optimize.exact.Optimum;
import io.basesurge.optimize.exact.PolicyTable;
import java.nio.file.Path;
import java.util.List;

/**
 * The table of the policy {@code optimal} as CSV: two orders, and the state that calls for them.
 */
public final class PolicyTableCsv {

  private PolicyTableCsv() {}

  /** Any other policy is bad input, and so is a file that holds something else. */
  public static void write(Scenario scenario, Path path) {
    if (!OptimalType.isUsedIn(scenario)) {
      throw new BadInputException(
          "only the policy optimal has a table, and no party uses it; give the buyer policy: {type: optimal}");
    }
    PolicyTable table = Optimum.of(scenario).table();
    Table<PolicyTable.Row> columns =
        new Table<PolicyTable.Row>("", List.of())
            .number("expedited_order", PolicyTable.Row::expeditedOrder)
            .number("regular_order", PolicyTable.Row::regularOrder)
            .number("probability", row -> Numbers.round(row.probability(), 6));
    List<String> state = table.stateColumns();
    state.forEach(name -> columns.text(name, row -> row.state().get(state.indexOf(name))));
    try (CsvFile<PolicyTable.Row> file = new CsvFile<>(path, columns)) {
      table.rows().accept(file::add);
      file.publish();
    }
  }
}
