package org.symplot.numeric.kernel.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class WithoutVectorModuleTest {
  /** A job long enough to ask for the Vector API: the mean of a sum of 100 squared sines. */
  static final class LargeJob {
    private LargeJob() {}

    public static void main(String[] args) {
      Formulas f = new Formulas("x");
      Node sum =
          f.graph.sum(
              f.number(1),
              f.number(100),
              k -> f.graph.power(f.of(Op.SIN, f.of(Op.ADD, k, f.x)), 2));
      double[] period = Arrays.copyOf(Formulas.evenlySpaced(0, Math.PI, 1_000_001), 1_000_000);
      System.out.println(ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent());
      System.out.println(Arrays.stream(f.compile(sum).apply(period)).average().orElseThrow());
    }
  }

  @Test
  void aLargeJobRunsSilentlyOnThePlainLoops() throws IOException, InterruptedException {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            LargeJob.class.getName());
    java.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process process = java.redirectErrorStream(true).start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(process.waitFor()).isZero();
    assertThat(lines).hasSize(2).startsWith("false");
    assertThat(Double.parseDouble(lines.get(1))).isCloseTo(50, within(1e-9));
  }
}
