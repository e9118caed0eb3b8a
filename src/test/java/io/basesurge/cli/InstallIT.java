package io.basesurge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.basesurge.api.Basesurge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The docs' commands that install the library and pack the archive, in a clone of this project. */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class InstallIT {
  private static final Path PROJECT = Path.of("").toAbsolutePath();

  @TempDir static Path folder;
  private static String version;

  /** What is committed is the working tree, so the project itself need not be a repository. */
  @BeforeAll
  static void cloneTheProject() throws IOException, InterruptedException {
    version = inDocs("docs/java-api.md", "<version>(.*)</version>");
    shell(
        folder,
        """
        git init -q --bare origin.git
        GIT_DIR=origin.git GIT_WORK_TREE="$PROJECT" git add -A
        GIT_DIR=origin.git GIT_WORK_TREE="$PROJECT" git -c user.name=Test -c user.email=test@localhost \\
          -c commit.gpgsign=false commit -qm "The working tree"
        git clone -q --depth 1 "file://$PWD/origin.git" clone
        """);
    Path own = Path.of(System.getProperty("maven.repository"));
    linkAllBut(own, folder.resolve("repository"), "io");
    linkAllBut(own.resolve("io"), folder.resolve("repository/io"), "basesurge");
  }

  /** Maven finds what it has fetched before, but installs nothing in the user's repository. */
  private static void linkAllBut(Path from, Path to, String name) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> entries = Files.isDirectory(from) ? Files.list(from) : Stream.empty()) {
      for (Path entry : entries.filter(each -> !each.endsWith(name)).toList()) {
        Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
      }
    }
  }

  /** JUnit would warn of each link that it deletes. */
  @AfterAll
  static void unlink() throws IOException {
    try (Stream<Path> entries = Files.walk(folder.resolve("repository"), 2)) {
      for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }

  private static String inDocs(String page, String pattern) throws IOException {
    Matcher found = Pattern.compile(pattern).matcher(Files.readString(PROJECT.resolve(page)));
    assertThat(found.find()).as(pattern + " in " + page).isTrue();
    return found.group(1).strip();
  }

  private static Terminal shell(Path where, String script)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder("bash", "-ec", script).directory(where.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder
        .environment()
        .putAll(
            Map.of(
                "PROJECT",
                PROJECT.toString(),
                "MAVEN_OPTS",
                builder.environment().getOrDefault("MAVEN_OPTS", "")
                    + " -XX:TieredStopAtLevel=1 -Dmaven.repo.local="
                    + folder.resolve("repository")));
    Terminal terminal = JarIT.start(builder, folder);
    assertThat(terminal.exitCode()).as(terminal.out() + terminal.err()).isZero();
    return terminal;
  }

  @Test
  void theInstallCommandRunsNoTestAndInstallsWhatTheDocsDependOn()
      throws IOException, InterruptedException {
    Terminal install =
        shell(folder.resolve("clone"), inDocs("docs/java-api.md", "(mvn [^`\n]*install[^`\n]*)"));

    assertThat(install.out()).contains("BUILD SUCCESS").doesNotContain("T E S T S", "Tests run");
    Path installed = folder.resolve("repository/io/basesurge/basesurge/" + version);
    assertThat(installed.resolve("basesurge-" + version + ".pom")).exists();
    try (ZipFile jar = new ZipFile(installed.resolve("basesurge-" + version + ".jar").toFile())) {
      assertThat(jar.getEntry(Basesurge.class.getName().replace('.', '/') + ".class")).isNotNull();
    }
  }

  @Test
  void theArchiveRunsAnExampleWithoutMavenAndHoldsEveryLicence()
      throws IOException, InterruptedException {
    shell(folder.resolve("clone"), inDocs("docs/commands.md", "(mvn [^`#\n]*-Parchive[^`#\n]*)"));
    Path elsewhere = Files.createDirectory(folder.resolve("some where"));
    Terminal run =
        shell(
            elsewhere,
            """
            tar -xzf ../clone/target/basesurge-%1$s.tar.gz
            mkdir bin && printf '#!/bin/sh\\nexit 99\\n' >bin/mvn && chmod +x bin/mvn
            ln -s ../basesurge-%1$s/basesurge bin/basesurge
            PATH="$PWD/bin:$PATH" basesurge run basesurge-%1$s/scenarios/base-case.yaml --format json
            """
                .formatted(version));

    assertThat(run.json().at("/chain/profit/mean").asDouble()).isCloseTo(124.542, within(0.6));
    assertThat(run.err()).doesNotContain("Building");
    Path licences = elsewhere.resolve("basesurge-" + version + "/licenses");
    assertThat(licences.resolveSibling("LICENSE")).content().contains("Apache License");
    List<String> libraries =
        Files.readAllLines(licences.resolve("THIRD-PARTY.txt")).stream()
            .filter(line -> line.strip().startsWith("("))
            .toList();
    assertThat(libraries)
        .anyMatch(line -> line.contains("akka-actor"))
        .anyMatch(line -> line.contains("picocli"));
    for (String library : libraries) {
      Matcher name = Pattern.compile("\\(([\\w.-]+):([\\w.-]+):([\\w.-]+) - ").matcher(library);
      assertThat(name.find()).as(library).isTrue();
      assertThat(
              library.matches("\\s*\\([^)]*Apache[^)]*2\\.0\\).*")
                  || Files.exists(licences.resolve(name.group(1) + ".txt"))
                  || Files.exists(licences.resolve(name.group(2) + "-" + name.group(3) + "-jar")))
          .as("the licence of " + library + " is in the archive")
          .isTrue();
    }
    assertThat(licences.resolve("commons-math3-3.6.1-jar/META-INF/NOTICE.txt")).exists();
  }
}
