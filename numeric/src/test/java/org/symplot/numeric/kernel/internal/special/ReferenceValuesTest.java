package org.symplot.numeric.kernel.internal.special;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Compares with the mpmath values that reference.py, among the test resources, writes. */
class ReferenceValuesTest {
  private static final String SUBJECTS = "org.symplot.numeric.kernel.internal.special.Subject#ALL";

  private record Row(String text, double[] parameters, Complex z, Complex value, double envelope) {
    static Row parse(String text) {
      double[] v =
          Arrays.stream(text.split(" ")).skip(1).mapToDouble(Double::parseDouble).toArray();
      int n = v.length - 5;
      return new Row(
          text,
          Arrays.copyOf(v, n),
          Complex.ofCartesian(v[n], v[n + 1]),
          Complex.ofCartesian(v[n + 2], v[n + 3]),
          v[n + 4]);
    }

    /**
     * A value near exp(t) inherits the rounding error of t; a Bessel phase grows with the order.
     */
    void check(Complex actual) {
      double order = text.matches("[jyik] .*") ? Math.abs(parameters[0]) : 0;
      double tolerance = 1e-13 + 5e-16 * (Math.abs(Math.log(envelope)) + order);
      assertThat(actual.subtract(value).abs() / envelope)
          .as("%s, computed as %s", text, actual)
          .isLessThan(tolerance);
    }
  }

  @ParameterizedTest
  @FieldSource(SUBJECTS)
  void theComplexFormAgreesWithMpmath(Subject subject) throws IOException {
    for (Row row : rows(subject.name())) {
      row.check(subject.complex().apply(row.parameters, row.z));
      if (row.z.imag() == 0) {
        row.check(subject.complex().apply(row.parameters, row.z.conj()));
      }
    }
  }

  @ParameterizedTest
  @FieldSource(SUBJECTS)
  void theRealFormAgreesWithMpmathOrIsNanWhereTheValueIsNotReal(Subject subject)
      throws IOException {
    for (Row row : rows(subject.name())) {
      if (row.z.imag() == 0) {
        double actual = subject.real().applyAsDouble(row.parameters, row.z.real());
        // An imaginary part may be too small for mpmath to resolve beside the real part.
        boolean onCut = row.z.real() < 0 && List.of("y", "k").contains(subject.name());
        if (row.value.imag() == 0 && !onCut) {
          row.check(Complex.ofCartesian(actual, 0));
        } else {
          assertThat(actual).as(row.text).isNaN();
        }
      }
    }
  }

  @Test
  void sphericalHarmonicsAgreeWithMpmath() throws IOException {
    for (Row row : rows("ynm")) {
      double[] p = row.parameters;
      row.check(SphericalHarmonic.ynm(p[0], p[1], row.z.real(), row.z.imag()));
    }
  }

  private static List<Row> rows(String function) throws IOException {
    try (InputStream in = ReferenceValuesTest.class.getResourceAsStream("reference.txt")) {
      List<Row> rows =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> line.startsWith(function + " "))
              .map(Row::parse)
              .toList();
      assertThat(rows).hasSizeGreaterThan(50);
      return rows;
    }
  }
}
