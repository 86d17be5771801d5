package org.symplot.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs a benchmark for each row of a table, and leaves times and values for the peer's script. */
final class Suite {
  private Suite() {}

  /** Writes each row's median time to ROW.ms in the folder. */
  static void run(Class<?> benchmark, String table, String folder)
      throws IOException, RunnerException {
    int rows = rows(table).size();
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(benchmark.getName())
        .param("table", table)
        .param("folder", folder)
        .param("row", IntStream.range(0, rows).mapToObj(String::valueOf).toArray(String[]::new))
        .output(Path.of(folder, "jmh.log").toString())
        .shouldFailOnError(true);
    for (RunResult result : new Runner(options.build()).run()) {
      double median = result.getPrimaryResult().getStatistics().getPercentile(50);
      Path file = Path.of(folder, result.getParams().getParam("row") + ".ms");
      Files.writeString(file, Double.toString(median));
    }
  }

  static String[] fields(String table, int row) throws IOException {
    return rows(table).get(row).split("\t", -1);
  }

  /** Writes the arrays one after another, as big-endian doubles. */
  static void save(Path file, double[]... arrays) throws IOException {
    try (var out = Files.newOutputStream(file)) {
      for (double[] values : arrays) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
        bytes.asDoubleBuffer().put(values);
        out.write(bytes.array());
      }
    }
  }

  private static List<String> rows(String table) throws IOException {
    return Files.readAllLines(Path.of(table)).stream().filter(s -> !s.startsWith("#")).toList();
  }
}
