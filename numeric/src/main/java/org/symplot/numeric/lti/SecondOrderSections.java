package org.symplot.numeric.lti;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.numeric.InputException;
import org.symplot.numeric.matrix.internal.Eigenvalues;

/**
 * A product of sections (b0 x² + b1 x + b2) / (a0 x² + a1 x + a2), where x is s or z. Each is a row
 * {b0, b1, b2, a0, a1, a2}, as in SciPy; in discrete time those are also the coefficients of 1, 1/z
 * and 1/z². Immutable.
 */
public final class SecondOrderSections implements LinearModel {
  private final double[][] rows;
  private final ZeroPoleGain roots;

  private SecondOrderSections(double[][] rows, TimeBase timeBase) {
    this.rows = rows;
    List<Complex> zeros = new ArrayList<>();
    List<Complex> poles = new ArrayList<>();
    List<Complex> tops = new ArrayList<>();
    List<Complex> bottoms = new ArrayList<>();
    for (double[] row : rows) {
      // A discrete section of lower order ends in zeros, which stand for no roots.
      int length = 3;
      while (timeBase.isDiscrete() && length > 1 && row[length - 1] == 0 && row[length + 2] == 0) {
        length--;
      }
      tops.add(factor(Coefficients.trimmed(Arrays.copyOfRange(row, 0, length)), zeros));
      bottoms.add(factor(Coefficients.denominator(Arrays.copyOfRange(row, 3, 3 + length)), poles));
    }
    double gain = RootProduct.ratio(Complex.ONE, tops, bottoms).getReal();
    if (Math.abs(gain) < Double.MIN_NORMAL && !tops.contains(Complex.ZERO)) {
      throw new InputException(
          "The product of the sections' gains is below the range of doubles. Scale a section up.");
    }
    roots = ZeroPoleGain.of(zeros, poles, gain, timeBase);
  }

  /** Adds the roots of a polynomial of degree 2 or less, and returns its leading coefficient. */
  private static Complex factor(double[] p, List<Complex> roots) {
    if (p.length == 3) {
      roots.addAll(Eigenvalues.ofPair(-p[1] / p[0], -p[2] / p[0], 1, 0));
    } else if (p.length == 2) {
      roots.add(Complex.ofCartesian(-p[1] / p[0], 0));
    }
    return Complex.ofCartesian(p.length == 0 ? 0 : p[0], 0);
  }

  /** The system with these rows, which are kept as they are. */
  public static SecondOrderSections of(double[][] rows, TimeBase timeBase) {
    if (rows.length == 0 || Arrays.stream(rows).anyMatch(row -> row.length != 6)) {
      throw new InputException(
          "The sections are not rows of six numbers. Give at least one row b0, b1, b2, a0, a1, a2.");
    }
    return new SecondOrderSections(copy(rows), timeBase);
  }

  /** The ratio of two polynomials in s or z, whose coefficients start at the highest power. */
  public static SecondOrderSections fromCoefficients(
      double[] numerator, double[] denominator, TimeBase timeBase) {
    return ZeroPoleGain.fromCoefficients(numerator, denominator, timeBase).toSecondOrderSections();
  }

  private static double[][] copy(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  /** A copy of the rows. */
  public double[][] rows() {
    return copy(rows);
  }

  @Override
  public TimeBase timeBase() {
    return roots.timeBase();
  }

  @Override
  public int inputs() {
    return 1;
  }

  @Override
  public int outputs() {
    return 1;
  }

  /** The product of the numerators, with two coefficients for each section and one more. */
  public double[] numerator() {
    return expanded(0);
  }

  /** The product of the denominators, as long as that of the numerators. */
  public double[] denominator() {
    return expanded(3);
  }

  private double[] expanded(int from) {
    return Arrays.stream(rows)
        .map(row -> Arrays.copyOfRange(row, from, from + 3))
        .reduce(new double[] {1}, Coefficients::product);
  }

  /** The roots of all sections. */
  public ZeroPoleGain toZeroPoleGain() {
    return roots;
  }

  /** A cascade with one state for each pole. */
  public StateSpace toStateSpace() {
    return roots.toStateSpace();
  }

  /** These sections, and then the others. */
  public SecondOrderSections series(SecondOrderSections next) {
    return new SecondOrderSections(
        Stream.of(rows, next.rows).flatMap(Arrays::stream).toArray(double[][]::new),
        timeBase().sharedWith(next.timeBase()));
  }

  @Override
  public Complex[][] at(Complex point) {
    return roots.at(point);
  }

  @Override
  public FrequencyResponseData frequencyResponse(double... frequencies) {
    return roots.frequencyResponse(frequencies);
  }

  @Override
  public String toLatex() {
    return Notation.LATEX.of(this);
  }

  @Override
  public String toString() {
    return Notation.TEXT.of(this);
  }
}
