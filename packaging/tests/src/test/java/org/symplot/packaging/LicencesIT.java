package org.symplot.packaging;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.symplot.packaging.Build.Jar;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Holds the manual's list of dependencies to the jars that ship, and to their POMs. */
class LicencesIT {
  /** From a licence's name in a POM to its name in the manual. The first that fits counts. */
  private static final List<Map.Entry<String, String>> NAMES =
      List.of(
          entry("apache.*1\\.1", "Apache-1.1"),
          entry("apache.*2", "Apache-2.0"),
          entry("bsd.2", "BSD-2-Clause"),
          entry("bsd.3|3-clause bsd", "BSD-3-Clause"),
          entry("bsd.4", "BSD-4-Clause"),
          entry("^bsd( license)?$", "BSD"),
          entry("\\bmit\\b", "MIT"),
          entry("lesser.*3", "LGPL-3.0"),
          entry("lesser.*2\\.1", "LGPL-2.1"),
          entry("lesser", "LGPL"),
          entry("classpath exception", "GPL-2.0 with a linking exception"),
          entry("general public license version 2", "GPL-2.0"),
          entry("eclipse.*1\\.0", "EPL-1.0"),
          entry("eclipse.*2\\.0", "EPL-2.0"),
          entry("open font", "OFL-1.1"),
          entry("sgi free", "SGI-B"),
          entry("ubuntu font", "Ubuntu-font-1.0"));

  private record Row(List<String> patterns, String version, List<String> licences) {
    boolean covers(Jar jar) {
      return patterns.stream()
          .anyMatch(
              one ->
                  (jar.group() + ":" + jar.artifact())
                      .matches(one.replace(".", "\\.").replace("*", ".*")));
    }
  }

  @Test
  void everyJarIsListedOnceWithItsVersionAndTheLicencesOfItsPom() throws Exception {
    List<Row> rows = rows();
    for (Jar jar : theirs()) {
      List<Row> covering = rows.stream().filter(row -> row.covers(jar)).toList();
      assertThat(covering).as("rows for %s", jar).hasSize(1);
      assertThat(covering.get(0).version()).as("%s", jar).isEqualTo(jar.version());
      assertThat(covering.get(0).licences())
          .as("%s", jar)
          .containsExactlyInAnyOrderElementsOf(
              licences(jar.group(), jar.artifact(), jar.version()));
    }
  }

  @Test
  void nothingIsListedThatDoesNotShip() throws IOException {
    List<Jar> jars = theirs();
    assertThat(rows()).isNotEmpty().allMatch(row -> jars.stream().anyMatch(row::covers));
  }

  private static List<Jar> theirs() throws IOException {
    return Build.jars().stream().filter(jar -> !jar.isOurs()).toList();
  }

  private static List<Row> rows() throws IOException {
    Page page = Page.of("docs/dependencies.md");
    var artifacts = page.column("Artifacts");
    var versions = page.column("Version");
    var licences = page.column("Licence");
    return IntStream.range(0, artifacts.size())
        .mapToObj(
            i ->
                new Row(
                    Page.codeSpans(artifacts.get(i)),
                    Page.text(versions.get(i)),
                    List.of(Page.text(licences.get(i)).split(", | or | and "))))
        .toList();
  }

  /** A POM that names none has its parent's. */
  private static List<String> licences(String group, String artifact, String version)
      throws Exception {
    Path file =
        Path.of(group.replace('.', '/'), artifact, version, artifact + "-" + version + ".pom");
    Document pom =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(Build.USERS_REPOSITORY.resolve(file).toFile());
    XPath path = XPathFactory.newInstance().newXPath();
    NodeList names =
        (NodeList) path.evaluate("/project/licenses/license/name", pom, XPathConstants.NODESET);
    if (names.getLength() == 0) {
      return licences(
          path.evaluate("/project/parent/groupId", pom),
          path.evaluate("/project/parent/artifactId", pom),
          path.evaluate("/project/parent/version", pom));
    }
    return IntStream.range(0, names.getLength())
        .mapToObj(i -> shortName(names.item(i).getTextContent()))
        .toList();
  }

  private static String shortName(String name) {
    return NAMES.stream()
        .filter(known -> name.toLowerCase(Locale.ROOT).matches(".*(" + known.getKey() + ").*"))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(name);
  }
}
