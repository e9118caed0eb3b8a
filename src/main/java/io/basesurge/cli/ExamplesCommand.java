package io.basesurge.cli;

import io.basesurge.model.BadInputException;
import io.basesurge.model.Failures;
import io.basesurge.output.OutputFile;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "examples",
    description = "Write the example scenarios to a folder. Files that are there stay as they are.",
    footer = "  basesurge examples && basesurge run scenarios/base-case.yaml")
final class ExamplesCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(arity = "0..1", paramLabel = "DIR", description = "The folder (default: scenarios).")
  private Path folder = Path.of("scenarios");

  @Override
  public Integer call() throws URISyntaxException {
    URI packed = Objects.requireNonNull(ExamplesCommand.class.getResource("scenarios")).toURI();
    try (FileSystem jar =
        packed.getScheme().equals("jar") ? FileSystems.newFileSystem(packed, Map.of()) : null) {
      Path root = jar == null ? Path.of(packed) : jar.provider().getPath(packed);
      try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          copy(file, folder.resolve(root.relativize(file).toString()));
        }
      }
    } catch (IOException e) {
      throw new BadInputException("cannot write to " + folder + ": " + Failures.reason(e), e);
    }
    return Main.DONE;
  }

  private void copy(Path example, Path target) throws IOException {
    if (Files.exists(target)) {
      command.commandLine().getErr().println("Kept " + target + ", which was there already.");
      return;
    }
    try (OutputFile file = OutputFile.open(target)) {
      file.write(Files.readAllBytes(example)).publish();
    }
    command.commandLine().getOut().println(target);
  }
}
