package org.symplot.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Where the running Maven build has left what the tests try. */
final class Build {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  static final Path TARGET = Path.of(System.getProperty("build.directory"));
  static final String VERSION = System.getProperty("build.version");
  static final Path MAVEN = Path.of(System.getProperty("build.maven"));
  static final Path USERS_REPOSITORY = Path.of(System.getProperty("build.repository"));
  static final Path JDK = Path.of(System.getProperty("java.home"));

  private static final Pattern LISTED =
      Pattern.compile("([\\w.-]+):([\\w.-]+):jar:(?:[\\w-]+:)?([\\w.-]+):\\w+:(.*?\\.jar)(?!/)");

  private Build() {}

  /** A jar of Symplot's, or one that it needs at run time. */
  record Jar(String group, String artifact, String version, Path file) {
    boolean isOurs() {
      return group.equals("org.symplot");
    }

    String fileName() {
      return file.getFileName().toString();
    }
  }

  static List<Jar> jars() throws IOException {
    return LISTED
        .matcher(Files.readString(TARGET.resolve("jars.txt")))
        .results()
        .map(one -> new Jar(one.group(1), one.group(2), one.group(3), Path.of(one.group(4))))
        .toList();
  }

  static Path archive() {
    Path target = ROOT.resolve("packaging/tests").relativize(TARGET);
    return ROOT.resolve("packaging/archive").resolve(target).resolve("symplot-" + VERSION + ".zip");
  }
}
