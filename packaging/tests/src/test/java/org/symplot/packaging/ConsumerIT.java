package org.symplot.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.symplot.packaging.Build.Jar;
import org.symplot.packaging.Page.Example;
import org.symplot.packaging.Shell.Outcome;

/** Builds separate Maven projects from the manual's text, and runs them on a plain JVM. */
@DisabledOnOs(OS.WINDOWS)
class ConsumerIT {
  private static final Path FIXTURES =
      Path.of("src/test/resources/org/symplot/packaging").toAbsolutePath();
  private static final Path REPOSITORY = Build.TARGET.resolve("repository");

  @TempDir Path folder;

  @Test
  void theReadmesDependencyRunsTheReadmesExample() throws Exception {
    Page readme = Page.of("README.md");
    Example example = readme.examples("java").get(0);
    write("Example.java", example.code());
    List<Path> jars =
        build("<dependencies>" + readme.examples("xml").get(0).code() + "</dependencies>");
    Shell shell =
        Shell.in(folder)
            .with("CLASSPATH", "target/classes" + File.pathSeparator + join(jars.stream()));

    Outcome outcome = shell.run("java Example");
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.status()).isZero();
    assertThat(Printed.comparable(outcome.out()))
        .isEqualTo(Printed.comparable(example.output().orElseThrow()));
    for (String picture : List.of("step.png", "ripple.png", "loop.png")) {
      assertThat(ImageIO.read(folder.resolve(picture).toFile()).getWidth()).isEqualTo(1600);
    }
    assertThat(shell.run("java example.Everything"))
        .isEqualTo(Outcome.printing("1\n<!DOCTYPE html>\nnull"));

    // It gets the very versions that Symplot is tested with.
    assertThat(jars.stream().map(jar -> jar.getFileName().toString()))
        .containsExactlyInAnyOrderElementsOf(
            Build.jars().stream()
                .filter(
                    jar ->
                        !jar.artifact().matches("symplot-cli|picocli|symplot-backend-conformance"))
                .map(Jar::fileName)
                .toList());
  }

  @Test
  void aModuleThatImportsTheBomNeedsOneRequires() throws Exception {
    write("module-info.java", "module example { requires org.symplot; }");
    List<Path> jars = build(Page.of("docs/installation.md").examples("xml").get(0).code());
    String named = "(symplot|commons-numbers)-.*";
    Shell shell =
        Shell.in(folder)
            .with(
                "MODULES",
                join(jars.stream().filter(jar -> jar.getFileName().toString().matches(named))))
            .with(
                "OTHERS",
                join(jars.stream().filter(jar -> !jar.getFileName().toString().matches(named))));

    assertThat(
            shell.run(
                "java -p \"target/classes:$MODULES\" -cp \"$OTHERS\" -m example/example.Everything"))
        .isEqualTo(Outcome.printing("1\n<!DOCTYPE html>\norg.symplot.series"));
    assertThat(folder.resolve("wave.pdf")).isNotEmptyFile();
  }

  /** Compiles the project, and returns the jars that Maven has chosen for it. */
  private List<Path> build(String dependencies) throws IOException, InterruptedException {
    write("example/Everything.java", Files.readString(FIXTURES.resolve("Everything.txt")));
    Files.writeString(
        folder.resolve("pom.xml"),
        Files.readString(FIXTURES.resolve("consumer.xml"))
            .replace("<!-- pasted -->", dependencies));
    Outcome maven =
        Shell.in(folder)
            .finding(Build.MAVEN.resolve("bin"))
            .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1")
            .with("SETTINGS", FIXTURES.resolve("settings.xml"))
            .with("DOWNLOADED", Build.USERS_REPOSITORY.toUri())
            .with("REPOSITORY", REPOSITORY)
            .run(
                """
                mvn --batch-mode --global-settings "$SETTINGS" -Dmaven.repo.local="$REPOSITORY" \
                  compiler:compile dependency:build-classpath -Dmdep.outputFile=jars.txt
                """);
    assertThat(maven.status()).as(maven.out()).isZero();
    // The settings call every repository that a dependency names "elsewhere".
    assertThat(maven.out().lines()).noneMatch(line -> line.contains("elsewhere"));
    // A range of versions would be looked up again every day, and leaves this file.
    try (Stream<Path> files = Files.walk(REPOSITORY)) {
      assertThat(
              files.filter(
                  file ->
                      file.endsWith("resolver-status.properties")
                          && !file.startsWith(REPOSITORY.resolve("org/symplot"))))
          .isEmpty();
    }
    return Stream.of(Files.readString(folder.resolve("jars.txt")).split(File.pathSeparator))
        .map(Path::of)
        .toList();
  }

  private void write(String name, String source) throws IOException {
    Path file = folder.resolve("src/main/java").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, source);
  }

  private static String join(Stream<Path> jars) {
    return String.join(File.pathSeparator, jars.map(Path::toString).toList());
  }
}
