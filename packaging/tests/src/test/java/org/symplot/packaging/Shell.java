package org.symplot.packaging;

import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Runs Bash in a folder, on the JDK of the tests, without a display or any JVM option. */
record Shell(Path folder, Map<String, String> variables) {
  /** The status of a script that was still running when the test had seen enough. */
  static final int STOPPED = -1;

  private static final Duration PATIENCE = Duration.ofMinutes(10);

  /** Waits for the last writer of standard error, which may be a filter that outlives Java. */
  private static final String DRAINING =
      "set -o pipefail; { bash -e \"$0\" 2>&1 >&3 3>&- | cat >&2; } 3>&1";

  record Outcome(int status, String out, String err) {
    static Outcome printing(String out) {
      return new Outcome(0, out, "");
    }
  }

  static Shell in(Path folder) {
    return new Shell(
            folder, Map.of("JAVA_HOME", Build.JDK.toString(), "PATH", System.getenv("PATH")))
        .with("LC_ALL", "C.UTF-8")
        .finding(Build.JDK.resolve("bin"));
  }

  Shell with(String name, Object value) {
    Map<String, String> more = new HashMap<>(variables);
    more.put(name, value.toString());
    return new Shell(folder, more);
  }

  /** With a folder at the front of the PATH. */
  Shell finding(Path programs) {
    return with("PATH", programs + File.pathSeparator + variables.get("PATH"));
  }

  Outcome run(String script) throws IOException, InterruptedException {
    return runUntil(script, out -> false);
  }

  /** Runs a script until it ends, or stops it once its standard output passes a test. */
  Outcome runUntil(String script, Predicate<String> enough)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    // In a file, its text does not depend on the encoding of this JVM's arguments.
    Path file = Files.writeString(Files.createTempFile(folder, "script", ".sh"), script);
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", DRAINING, file.toString())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("DISPLAY|SYMPLOT_CACHE|.*JAVA_.*OPT(ION)?S"));
    builder.environment().putAll(variables);
    Process process = builder.start();
    process.getOutputStream().close();
    try {
      Instant deadline = Instant.now().plus(PATIENCE);
      while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
        // It may end in the middle of a character, which readString would refuse.
        String soFar = new String(Files.readAllBytes(out), StandardCharsets.UTF_8);
        if (enough.test(soFar)) {
          return new Outcome(STOPPED, soFar.strip(), Files.readString(err).strip());
        }
        if (Instant.now().isAfter(deadline)) {
          fail("This did not end:%n%s%n%s%s", script, Files.readString(out), Files.readString(err));
        }
      }
      return new Outcome(
          process.exitValue(), Files.readString(out).strip(), Files.readString(err).strip());
    } finally {
      List<ProcessHandle> started =
          Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
      started.forEach(ProcessHandle::destroy);
      process.waitFor();
    }
  }

  /**
   * The words that give a command a display. Without one a test is skipped, or with CI=true fails.
   */
  String onADisplay() throws IOException, InterruptedException {
    if (run("command -v xvfb-run").status() == 0) {
      // A server that resets between two clients can turn the second away.
      return "xvfb-run --auto-servernum --server-args='-noreset -screen 0 1280x1024x24' ";
    }
    String reason = "xvfb-run is not on the PATH. Debian has it in xvfb.";
    return "true".equals(System.getenv("CI")) ? fail(reason) : abort(reason);
  }
}
