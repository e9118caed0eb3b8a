package io.basesurge.cli;

import io.basesurge.api.internal.Wiring;
import io.basesurge.input.ScenarioFile;
import io.basesurge.input.history.History;
import io.basesurge.input.history.Inventory;
import io.basesurge.input.history.ItemTables;
import io.basesurge.input.history.Overrides;
import io.basesurge.input.history.SideTable;
import io.basesurge.input.table.Table;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Party;
import io.basesurge.model.Scenario;
import io.basesurge.output.OutputFile;
import io.basesurge.report.AdviceReport;
import io.basesurge.report.Notes;
import io.basesurge.study.advice.Advice;
import io.basesurge.study.advice.Adviser;
import io.basesurge.study.advice.ItemAdvice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "advise",
    description = "Recommend a policy for each item of a demand history, and what to order today.",
    footer = "  basesurge advise scenarios/history.csv --scenario scenarios/advise.yaml")
final class AdviseCommand implements Runnable {
  /** How every workbook begins. */
  private static final String ZIP = "PK";

  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "HISTORY",
      description = "Demand by item and period, in CSV, TSV, xlsx or xls.")
  private Path file;

  @Option(
      names = "--scenario",
      required = true,
      paramLabel = "SCENARIO",
      description = "Gives the costs and the sources. Its demand and policy are not used.")
  private @Nullable Path scenario;

  @Option(
      names = "--stock",
      paramLabel = "TABLE",
      description = "Net stock at the end of the history: item,on_hand. Gives today's orders.")
  private @Nullable Path stock;

  @Option(
      names = "--open-orders",
      paramLabel = "TABLE",
      description = "Goods under way: item,source,quantity and arrives_in or a date.")
  private @Nullable Path openOrders;

  @Option(
      names = "--in-stock",
      paramLabel = "TABLE",
      description = "True or false, shaped like the history. Sales without stock are not demand.")
  private @Nullable Path inStock;

  @Option(
      names = "--forecast",
      paramLabel = "TABLE",
      description = "Your own forecast for the coming periods, shaped like a history.")
  private @Nullable Path forecast;

  @Option(
      names = "--out",
      paramLabel = "FILE.xlsx",
      description = "Also write a workbook with the orders, the items and the notes.")
  private @Nullable Path out;

  @Option(
      names = "--overrides",
      paramLabel = "TABLE",
      description =
          "Costs, lead times and lots by item, in columns such as holding_cost or regular.price.")
  private @Nullable Path overrides;

  @Option(
      names = "--policies",
      split = ",",
      paramLabel = "TYPE",
      description =
          "Policies to try beside each source alone, the preferred first (default: those that suit of base-surge, dual-index, dual-s-S, multi-index and projected).")
  private @Nullable List<String> types;

  @Mixin private HistoryOptions reading;
  @Mixin private SetOptions sets;
  @Mixin private PolicyOptions policies;
  @Mixin private FormatOptions format;
  @Mixin private ReportOptions report;
  @Mixin private ThreadOptions threads;

  @Override
  public void run() {
    report.check();
    check();
    Advice advice = advise();
    List<ItemAdvice> read =
        advice.items().stream().filter(item -> item.isBadInput() || item.periods() > 0).toList();
    if (read.stream().allMatch(ItemAdvice::isBadInput)) {
      ItemAdvice first = read.get(0);
      throw new BadInputException(
          "no item can be advised; "
              + first.name()
              + ": "
              + Notes.words(first.flags().get(0).note()));
    }
    AdviceReport answer = new AdviceReport(advice, policies.wiring().policies());
    format.print(answer);
    if (format.format() == FormatOptions.Format.CSV) {
      Notes.words(advice.notes()).forEach(note -> Main.tell(command, note));
    }
    if (out != null) {
      try (OutputFile workbook = OutputFile.open(out, ZIP)) {
        workbook.write(answer::workbook).publish();
      }
      Main.tell(command, "Workbook: " + out);
    }
    report.write(answer::page);
  }

  /** Refuses at once what would otherwise fail after the work is done. */
  private void check() {
    if (openOrders != null && stock == null) {
      throw new BadInputException("--open-orders needs --stock, the table of what is on hand");
    }
    Path workbook = out;
    if (workbook == null) {
      return;
    } else if (!workbook.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new BadInputException(
          "--out writes a workbook; end its name with .xlsx, or use --format csv");
    } else if (Stream.of(file, overrides, stock, openOrders, inStock, forecast)
        .anyMatch(in -> in != null && isSame(in, workbook))) {
      throw new BadInputException(workbook + " is one of the tables to read; choose another name");
    }
    OutputFile.open(workbook, ZIP).close();
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }

  private Advice advise() {
    Wiring wiring = policies.wiring();
    ScenarioFile terms = wiring.reader().readTerms(Objects.requireNonNull(scenario), sets.sets());
    report.warn(terms.warnings());
    Adviser adviser = new Adviser(terms, wiring.policies(), types);
    ItemTables tables = tables(terms.scenario(), adviser.buyer());
    return TerminalProgress.of(bar -> adviser.advise(tables, threads.count(), bar));
  }

  private ItemTables tables(Scenario terms, Party buyer) {
    History history = reading.read(file, terms.period());
    ItemTables tables =
        new ItemTables(
            history,
            Overrides.NONE,
            inStock == null
                ? SideTable.NONE
                : SideTable.inStock(
                    reading.beside(inStock, "in-stock"), history, reading.columns()),
            forecast == null
                ? SideTable.NONE
                : SideTable.forecast(
                    reading.beside(forecast, "forecast"), history, reading.columns()),
            stock == null
                ? null
                : new Inventory(
                    reading.beside(stock, "stock"),
                    openOrders == null ? null : reading.beside(openOrders, "open-orders"),
                    history,
                    buyer.sources()));
    return overrides == null
        ? tables
        : tables.with(
            Overrides.read(
                Table.read(overrides, reading.forOverrides()), history, tables.items(), terms));
  }
}
