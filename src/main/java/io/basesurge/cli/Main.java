package io.basesurge.cli;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Failures;
import io.basesurge.model.Version;
import io.basesurge.report.Words;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The entry point, and what each kind of failure means for the exit code. */
@Command(
    name = "basesurge",
    description = "Simulates and optimises supply chains that buy from a slow and a fast supplier.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Build.class,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footerHeading = "%nExample:%n",
    footer = "  basesurge run scenarios/base-case.yaml")
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INTERRUPTED = 130;

  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          OptimizeCommand.class,
          CompareCommand.class,
          SweepCommand.class,
          WorkerCommand.class,
          ReplayCommand.class,
          VerifyCommand.class,
          DiffCommand.class,
          NegotiateCommand.class,
          AdviseCommand.class,
          ImportCommand.class,
          ExamplesCommand.class);

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    // Results alone go to standard output, whatever a library or a user's policy prints.
    System.setOut(System.err);
    Diagnostics.toFile(Path.of("logs", "basesurge.log"));
    boolean sweeps = args.length > 0 && List.of("sweep", "worker").contains(args[0]);
    Thread.setDefaultUncaughtExceptionHandler(new FullHeap(sweeps));
    System.exit(execute(args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
  }

  static int execute(String[] args, PrintWriter out, PrintWriter err) {
    CommandLine line = new CommandLine(new Main());
    commandsFor(args).forEach(line::addSubcommand);
    line.setOut(out)
        .setErr(err)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(Main::misuse)
        .setExecutionExceptionHandler((e, command, parsed) -> failure(e, err));
    int code;
    try {
      code = line.execute(args);
    } catch (Error e) {
      code = failure(e, err);
    }
    if (out.checkError() && code == DONE) {
      err.println("Cannot write to standard output.");
      code = FAILED;
    }
    err.flush();
    return code == DONE && TerminalProgress.wasInterrupted() ? INTERRUPTED : code;
  }

  /** Setting up a command takes time, so only the one that is named is set up. */
  private static List<Class<?>> commandsFor(String[] args) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type -> args.length > 0 && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    return named.isEmpty() ? COMMANDS : named;
  }

  private static int misuse(CommandLine.ParameterException e, String[] args) {
    CommandLine command = e.getCommandLine();
    PrintWriter err = command.getErr();
    if (args.length == 0) {
      command.usage(err);
      return BAD_INPUT;
    }
    err.println(e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    return BAD_INPUT;
  }

  /** A line on standard error, without what would steer a terminal. */
  static void tell(CommandSpec command, String line) {
    command.commandLine().getErr().println(Words.printable(line));
  }

  /** Names the flag in the refusal of its value. */
  static <T> T flag(String name, Supplier<T> value) {
    try {
      return value.get();
    } catch (BadInputException e) {
      throw new BadInputException(name + ": " + e.getMessage(), e);
    }
  }

  private static int failure(Throwable e, PrintWriter err) {
    if (!(e instanceof BadInputException)) {
      LoggerFactory.getLogger(Main.class).error("The command failed", e);
    }
    Failures.words(e).lines().map(Words::printable).forEach(err::println);
    return e instanceof BadInputException ? BAD_INPUT : FAILED;
  }

  static final class Build implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"basesurge " + Version.current()};
    }
  }
}
