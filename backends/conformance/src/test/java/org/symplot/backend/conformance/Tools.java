package org.symplot.backend.conformance;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Programs outside Java that tests need. Without one a test is skipped; with CI=true it fails. */
final class Tools {
  private Tools() {}

  /** The program of this name on the PATH, which a Debian package provides. */
  static Path require(String program, String debianPackage) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(
            () ->
                lacking(program + " is not on the PATH. Debian has it in " + debianPackage + "."));
  }

  /** Ends the test for want of something that this machine does not have. */
  static <T> T lacking(String reason) {
    if ("true".equals(System.getenv("CI"))) {
      return fail(reason + " With CI=true no test may be skipped.");
    }
    System.err.println("Skipped: " + reason);
    return abort(reason);
  }
}
