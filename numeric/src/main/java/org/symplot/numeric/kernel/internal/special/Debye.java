package org.symplot.numeric.kernel.internal.special;

import org.apache.commons.numbers.complex.Complex;

/**
 * Debye's expansions (DLMF 10.19, 10.41), written in powers of 1/s, where s^2 = order^2 + z^2 for I
 * and K and order^2 - z^2 for J and Y. In this form they hold when either the order or the argument
 * is large, except near the turning point s = 0, and their cost does not grow with the order.
 */
final class Debye {
  private static final int TERMS = 22;

  /** Row k holds U_k(p) / p^k as a polynomial in p^2 (DLMF 10.41.9). */
  private static final double[][] POLYNOMIALS = new double[TERMS][];

  static {
    POLYNOMIALS[0] = new double[] {1};
    for (int k = 0; k + 1 < TERMS; k++) {
      double[] next = new double[k + 2];
      for (int j = 0; j <= k; j++) {
        double power = k + 2 * j;
        next[j] += POLYNOMIALS[k][j] * (power / 2 + 0.125 / (power + 1));
        next[j + 1] -= POLYNOMIALS[k][j] * (power / 2 + 0.625 / (power + 3));
      }
      POLYNOMIALS[k + 1] = next;
    }
  }

  private Debye() {}

  /** Tells whether the terms fall to the rounding error, given the modulus of s. */
  static boolean converges(double order, double s) {
    return s >= 26 + 80 * (order / s) * (order / s);
  }

  /** Sums the terms of one parity: U_k(p) / p^k times ratio^(k/2), with k/2 rounded down. */
  static double sum(int parity, double pSquared, double ratio) {
    double sum = 0;
    double power = 1;
    double previous = 1;
    for (int k = parity; k < TERMS; k += 2) {
      double[] row = POLYNOMIALS[k];
      double term = 0;
      for (int j = k; j >= 0; j--) {
        term = term * pSquared + row[j];
      }
      term *= power;
      sum += term;
      // One small term may be a zero of its polynomial.
      if (Math.abs(term) < 1e-16 && Math.abs(previous) < 1e-12) {
        break;
      }
      previous = term;
      power *= ratio;
    }
    return sum;
  }

  /** Sums U_k(p) / order^k, where p = order / s; negating s alternates the signs. */
  static double series(double order, double s) {
    double inverse = 1 / s;
    double p = order * inverse;
    double ratio = inverse * inverse;
    return sum(0, p * p, ratio) + inverse * sum(1, p * p, ratio);
  }

  static Complex series(double order, Complex s) {
    Complex inverse = Complex.ONE.divide(s);
    Complex pSquared = inverse.multiply(inverse).multiply(order * order);
    Complex sum = Complex.ONE;
    Complex power = Complex.ONE;
    double previous = 1;
    for (int k = 1; k < TERMS; k++) {
      double re = 0;
      double im = 0;
      for (int j = k; j >= 0; j--) {
        double next = re * pSquared.real() - im * pSquared.imag() + POLYNOMIALS[k][j];
        im = re * pSquared.imag() + im * pSquared.real();
        re = next;
      }
      power = power.multiply(inverse);
      Complex term = power.multiply(Complex.ofCartesian(re, im));
      sum = sum.add(term);
      if (term.norm() + previous < 1e-31) {
        break;
      }
      previous = term.norm();
    }
    return sum;
  }

  /** Returns factor times exp(a + b), without rounding the sum or overflowing early. */
  static double timesExp(double factor, double a, double b) {
    double sum = a + b;
    double root = Math.exp(0.5 * sum);
    double part = sum - a;
    double error = Math.abs(sum) < 2000 ? (a - (sum - part)) + (b - part) : 0;
    return factor * (1 + error) * root * root;
  }
}
