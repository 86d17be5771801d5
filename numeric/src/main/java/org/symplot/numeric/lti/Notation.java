package org.symplot.numeric.lti;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.lti.internal.statespace.Quadruple;
import org.symplot.numeric.matrix.internal.Matrices;

/** Writes models for people to read, with six significant digits. */
enum Notation {
  TEXT,
  LATEX;

  /** Longer tables of frequency-response data lose their middle. */
  private static final int MAX_ROWS = 20;

  String number(double x) {
    if (this == LATEX && !Double.isFinite(x)) {
      return Double.isNaN(x) ? "\\mathrm{NaN}" : x > 0 ? "\\infty" : "-\\infty";
    }
    return this == TEXT
        ? Numerals.of(x)
        : Numerals.of(x).replaceFirst("e(.*)", " \\\\times 10^{$1}");
  }

  private String number(double re, double im) {
    return sum(new double[] {re, im}, "", this == TEXT ? "I" : "i");
  }

  /** Σ coefficient × factor, without the terms that are zero. */
  private String sum(double[] coefficients, String... factors) {
    StringBuilder sum = new StringBuilder();
    for (int k = 0; k < factors.length; k++) {
      double c = coefficients[k];
      if (c != 0) {
        sum.append(sum.isEmpty() ? (c < 0 ? "-" : "") : c < 0 ? " - " : " + ");
        sum.append(product(Stream.of(number(Math.abs(c)), factors[k])));
      }
    }
    return sum.isEmpty() ? "0" : sum.toString();
  }

  private String product(Stream<String> factors) {
    String product =
        factors
            .filter(f -> !f.isEmpty() && !f.equals("1"))
            .collect(Collectors.joining(this == TEXT ? "*" : " "));
    return product.isEmpty() ? "1" : product;
  }

  private String power(String base, long exponent) {
    return exponent == 1 ? base : base + (this == TEXT ? "^" + exponent : "^{" + exponent + "}");
  }

  private String grouped(String sum) {
    if (!sum.contains(" + ") && !sum.contains(" - ")) {
      return sum;
    }
    return this == TEXT ? "(" + sum + ")" : "\\left(" + sum + "\\right)";
  }

  private String quadratic(String x, double... coefficients) {
    return sum(coefficients, power(x, 2), x, "");
  }

  private String latexFraction(String top, String bottom) {
    return bottom.equals("1") ? top : "\\frac{" + top + "}{" + bottom + "}";
  }

  String of(ZeroPoleGain g) {
    String gain = grouped(number(g.complexGain().getReal(), g.complexGain().getImaginary()));
    String lag = "-" + product(Stream.of(number(g.delay()), "s"));
    String delay = g.delay() == 0 ? "" : this == TEXT ? "exp(" + lag + ")" : "e^{" + lag + "}";
    String top =
        product(
            Stream.of(List.of(gain), factors(g.zeros(), g), List.of(delay)).flatMap(List::stream));
    List<String> poles = factors(g.poles(), g);
    String bottom = product(poles.stream());
    if (this == LATEX) {
      return latexFraction(top, bottom) + sampling(g);
    }
    return top
        + (poles.isEmpty() ? "" : poles.size() == 1 ? "/" + bottom : "/(" + bottom + ")")
        + sampling(g);
  }

  /** A pair of a real system is one quadratic, and a repeated root is a power. */
  private List<String> factors(List<Complex> roots, ZeroPoleGain g) {
    String x = g.timeBase().variable();
    Map<Complex, Long> counts =
        roots.stream()
            .filter(root -> !g.isReal() || root.getImaginary() >= 0)
            .collect(
                Collectors.groupingBy(root -> root, LinkedHashMap::new, Collectors.counting()));
    List<String> factors = new ArrayList<>();
    counts.forEach(
        (root, count) -> {
          String factor =
              g.isReal() && root.getImaginary() > 0
                  ? quadratic(x, 1, -2 * root.getReal(), root.norm())
                  : sum(
                      new double[] {1, -root.getReal(), -root.getImaginary()}, x, "", number(0, 1));
          factors.add(power(grouped(factor), count));
        });
    return factors;
  }

  String of(SecondOrderSections g) {
    String x = g.timeBase().variable();
    StringJoiner sections = new StringJoiner(this == TEXT ? "\n* " : " \\cdot ");
    for (double[] row : g.rows()) {
      String top = quadratic(x, row[0], row[1], row[2]);
      String bottom = quadratic(x, row[3], row[4], row[5]);
      sections.add(
          this == TEXT
              ? grouped(top) + "/(" + bottom + ")"
              : "\\frac{" + top + "}{" + bottom + "}");
    }
    return sections + sampling(g);
  }

  String of(StateSpace g) {
    Quadruple m = g.matrices();
    String delays =
        Arrays.stream(g.delays()).mapToObj(this::number).collect(Collectors.joining(", "));
    if (this == LATEX) {
      String layout = "r".repeat(m.order()) + (m.order() > 0 ? "|" : "") + "r".repeat(m.inputs());
      return "\\left["
          + latexTable(layout, cells(m.joined()), m.order())
          + "\\right]"
          + (delays.isEmpty() ? "" : ",\\quad \\tau = " + delays)
          + sampling(g);
    }
    StringJoiner lines = new StringJoiner("\n");
    lines.add(Numerals.count(g.order(), "state") + ", " + ports(g) + ", " + g.timeBase());
    List<DMatrixRMaj> parts = List.of(m.a(), m.b(), m.c(), m.d());
    for (int k = m.order() == 0 ? 3 : 0; k < 4; k++) {
      lines.add("ABCD".charAt(k) + " =").add(textTable(cells(parts.get(k))));
    }
    if (!delays.isEmpty()) {
      lines.add("The last outputs return to the last inputs after delays of " + delays + ".");
    }
    return lines.toString();
  }

  String of(FrequencyResponseData g) {
    double[] w = g.frequencies();
    List<String> head = new ArrayList<>(List.of(this == TEXT ? "rad/s" : "\\omega"));
    for (int i = 0; i < g.outputs(); i++) {
      for (int j = 0; j < g.inputs(); j++) {
        head.add(this == TEXT ? "G[" + i + "][" + j + "]" : "G_{" + i + "," + j + "}");
      }
    }
    List<List<String>> rows = new ArrayList<>(List.of(head));
    for (int k = 0; k < w.length; k++) {
      int at = k;
      if (k < MAX_ROWS / 2 || k >= w.length - MAX_ROWS / 2) {
        Stream<String> values =
            Arrays.stream(g.entries())
                .flatMap(Arrays::stream)
                .map(v -> number(v.re()[at], v.im()[at]));
        rows.add(Stream.concat(Stream.of(number(w[k])), values).toList());
      } else if (k == MAX_ROWS / 2) {
        rows.add(Collections.nCopies(head.size(), this == TEXT ? "..." : "\\vdots"));
      }
    }
    return this == LATEX
        ? latexTable("r|" + "r".repeat(head.size() - 1), rows, 1) + sampling(g)
        : Numerals.count(w.length, "point")
            + ", "
            + ports(g)
            + ", "
            + g.timeBase()
            + "\n"
            + textTable(rows);
  }

  static String ports(LinearModel g) {
    return Numerals.count(g.inputs(), "input") + " and " + Numerals.count(g.outputs(), "output");
  }

  private String sampling(LinearModel g) {
    var time = g.timeBase().samplingTime();
    return time.isEmpty()
        ? ""
        : (this == TEXT ? ", dt = " : ",\\quad \\Delta t = ") + number(time.getAsDouble());
  }

  private List<List<String>> cells(DMatrixRMaj m) {
    return Arrays.stream(Matrices.rows(m))
        .map(row -> Arrays.stream(row).mapToObj(this::number).toList())
        .toList();
  }

  private static String textTable(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, j -> Math.max(widths[j], row.get(j).length())));
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(j -> " ".repeat(2 + widths[j] - row.get(j).length()) + row.get(j))
                    .collect(Collectors.joining()))
        .collect(Collectors.joining("\n"));
  }

  private static String latexTable(String layout, List<List<String>> rows, int rule) {
    return IntStream.range(0, rows.size())
        .mapToObj(i -> (i == rule && i > 0 ? "\\hline " : "") + String.join(" & ", rows.get(i)))
        .collect(Collectors.joining(" \\\\ ", "\\begin{array}{" + layout + "} ", " \\end{array}"));
  }
}
