package org.symplot.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Values from other programs, by name, and the comparison with them. */
public final class Known {
  private static final Map<String, double[]> VALUES = new HashMap<>();

  static {
    for (String file : List.of("signals.txt", "covariances.txt")) {
      try (InputStream in = Known.class.getResourceAsStream(file)) {
        new String(in.readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(" "))
            .forEach(
                words ->
                    VALUES.put(
                        words[0],
                        Stream.of(words).skip(1).mapToDouble(Double::parseDouble).toArray()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private Known() {}

  public static double[] values(String name) {
    return VALUES.get(name).clone();
  }

  /** The samples that signals.py works on. */
  public static double[] samples(int count) {
    return IntStream.range(0, count).mapToDouble(n -> Math.sin(0.3 * n * n) + 0.1 * n).toArray();
  }

  public static double[][] rows(double[] values, int width) {
    return IntStream.range(0, values.length / width)
        .mapToObj(i -> Arrays.copyOfRange(values, i * width, (i + 1) * width))
        .toArray(double[][]::new);
  }

  public static double[] flat(double[]... rows) {
    return Stream.of(rows).flatMapToDouble(Arrays::stream).toArray();
  }

  public static void assertClose(double[] actual, String name) {
    assertClose(actual, values(name), 1e-10);
  }

  /** To within a share of the largest expected value. */
  public static void assertClose(double[] actual, double[] expected, double share) {
    double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertThat(actual).containsExactly(expected, within(share * largest));
  }
}
