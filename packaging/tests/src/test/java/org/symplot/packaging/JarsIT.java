package org.symplot.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.symplot.packaging.Build.Jar;

/** What {@code mvn install} gives. */
class JarsIT {
  @Test
  void eachHasTheModuleNameThatTheManualPromises() throws IOException {
    Page page = Page.of("docs/installation.md");
    List<String> promised = new ArrayList<>();
    for (int i = 0; i < page.column("Artifact").size(); i++) {
      promised.add(
          Page.text(page.column("Artifact").get(i))
              + " "
              + Page.text(page.column("Module").get(i)));
    }
    assertThat(ours().stream().map(jar -> jar.artifact() + " " + module(jar).name()))
        .containsExactlyInAnyOrderElementsOf(promised);
  }

  @Test
  void noPackageIsInTwoOfThem() throws IOException {
    assertThat(ours().stream().flatMap(jar -> module(jar).packages().stream()))
        .contains("org.symplot")
        .doesNotHaveDuplicates();
  }

  @Test
  void theBomNamesThemAllAndNothingElse() throws IOException {
    String bom = Files.readString(Build.ROOT.resolve("packaging/bom/pom.xml"));
    assertThat(bom).doesNotContain("<parent>");
    assertThat(
            Pattern.compile("<artifactId>(.*)</artifactId>")
                .matcher(bom.substring(bom.indexOf("<dependencyManagement>")))
                .results()
                .map(found -> found.group(1)))
        .containsExactlyInAnyOrderElementsOf(ours().stream().map(Jar::artifact).toList());
  }

  @Test
  @DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "They are not built.")
  void eachHasItsSourcesAndJavadocWithoutTheInternals() throws IOException {
    for (Jar jar : ours()) {
      List<String> javadoc = entries(jar, "-javadoc");
      assertThat(javadoc)
          .as(jar.artifact())
          .contains("index.html")
          .noneMatch(name -> name.contains("/internal/"));
      assertThat(entries(jar, "-sources"))
          .containsAll(
              entries(jar, "").stream()
                  .filter(name -> name.matches("[^$]*\\.class"))
                  .map(name -> name.replace(".class", ".java"))
                  .toList());
      if (jar.artifact().equals("symplot")) {
        assertThat(javadoc)
            .contains(
                "org/symplot/Symplot.html",
                "org/symplot/symbolic/Expr.html",
                "org/symplot/numeric/InputException.html");
      }
    }
  }

  private static List<Jar> ours() throws IOException {
    return Build.jars().stream().filter(Jar::isOurs).toList();
  }

  private static ModuleDescriptor module(Jar jar) {
    return ModuleFinder.of(jar.file()).findAll().iterator().next().descriptor();
  }

  private static List<String> entries(Jar jar, String classifier) throws IOException {
    String name = jar.fileName().replace(".jar", classifier + ".jar");
    try (ZipFile zip = new ZipFile(jar.file().resolveSibling(name).toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
