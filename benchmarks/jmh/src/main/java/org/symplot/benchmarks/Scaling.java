package org.symplot.benchmarks;

import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/** Runs jobs of the other suites at their size and at ten times that, for time and allocation. */
public final class Scaling {
  private Scaling() {}

  /** Takes the table of jobs and a folder. The last line is the largest growth of a time. */
  public static void main(String[] args) throws IOException, RunnerException {
    System.out.printf(
        "%-32s %9s %9s %7s %9s %9s %7s%n",
        "", "ms", "ms, 10x", "growth", "MB", "MB, 10x", "growth");
    double worst = 0;
    for (String row : Suite.rows(args[0])) {
      String[] job = row.split("\t", -1);
      RunResult usual = run(job, 1, args[1]);
      RunResult large = run(job, 10, args[1]);
      double growth = Suite.median(large) / Suite.median(usual);
      worst = Math.max(worst, growth);
      System.out.printf(
          Locale.ROOT,
          "%-32s %9.2f %9.2f %7.1f %9.2f %9.2f %7.1f%n",
          job[0],
          Suite.median(usual),
          Suite.median(large),
          growth,
          megabytes(usual),
          megabytes(large),
          megabytes(large) / megabytes(usual));
    }
    System.out.printf(Locale.ROOT, "scaling: %.1f%n", worst);
  }

  private static RunResult run(String[] job, int scale, String folder)
      throws IOException, RunnerException {
    return new Runner(
            Suite.options(job[1], job[2], folder)
                .param("row", job[3])
                .param("scale", String.valueOf(scale))
                .measurementIterations(5)
                .addProfiler(GCProfiler.class)
                .build())
        .runSingle();
  }

  /** Allocated by one call, on all threads. */
  private static double megabytes(RunResult result) {
    return Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore()
        / 1e6;
  }
}
