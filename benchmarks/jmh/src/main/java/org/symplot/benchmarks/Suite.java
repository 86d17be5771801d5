package org.symplot.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs a benchmark for each row of a table, and leaves times and values for the peer's script. */
public final class Suite {
  private Suite() {}

  /**
   * Takes the name of a benchmark's class, a table, a folder, and perhaps JVM options in place of
   * the benchmark's own. Writes each row's median time to ROW.ms in the folder.
   */
  public static void main(String[] args) throws IOException, RunnerException {
    String folder = args[2];
    String[] all =
        IntStream.range(0, rows(args[1]).size()).mapToObj(String::valueOf).toArray(String[]::new);
    ChainedOptionsBuilder options = options(args[0], args[1], folder).param("row", all);
    if (args.length > 3) {
      options.jvmArgsAppend(Arrays.copyOfRange(args, 3, args.length));
    }
    for (RunResult result : new Runner(options.build()).run()) {
      Path file = Path.of(folder, result.getParams().getParam("row") + ".ms");
      Files.writeString(file, Double.toString(median(result)));
    }
  }

  static ChainedOptionsBuilder options(String benchmark, String table, String folder)
      throws IOException {
    Files.createDirectories(Path.of(folder));
    return new OptionsBuilder()
        .include(Suite.class.getPackageName() + "." + benchmark)
        .param("table", table)
        .param("folder", folder)
        .output(Path.of(folder, "jmh.log").toString())
        .shouldFailOnError(true);
  }

  static double median(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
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

  static List<String> rows(String table) throws IOException {
    return Files.readAllLines(Path.of(table)).stream().filter(s -> !s.startsWith("#")).toList();
  }
}
