package org.symplot.symbolic.lti;

import java.util.Map;
import org.symplot.numeric.InputException;
import org.symplot.symbolic.Expr;

/**
 * The usual controllers, in continuous time; {@code discretize} samples them. Frequencies are in
 * rad/s.
 */
public final class Controllers {
  private Controllers() {}

  /** kp + ki/s + kd s. With kd it is improper, and has a time response only inside a loop. */
  public static TransferFunction pid(double kp, double ki, double kd) {
    return pid(kp, ki, kd, 0);
  }

  /** kp + ki/s + kd s/(1 + filterTime s). */
  public static TransferFunction pid(double kp, double ki, double kd, double filterTime) {
    require(Double.isFinite(kp + ki + kd), "A gain is not finite. Give three numbers.");
    require(
        filterTime >= 0 && Double.isFinite(filterTime),
        "The filter time is " + filterTime + ". Give a positive one, or 0 for no filter.");
    return pid(Expr.number(kp), Expr.number(ki), Expr.number(kd), Expr.number(filterTime));
  }

  /**
   * As {@link #pid(double, double, double, double)}, with formulas whose variables become
   * parameters.
   */
  public static TransferFunction pid(Expr kp, Expr ki, Expr kd, Expr filterTime) {
    Expr s = Expr.symbol("s");
    Expr zero = Expr.number(0);
    Expr derivative = kd.times(s);
    if (!filterTime.equals(zero)) {
      derivative = derivative.dividedBy(filterTime.times(s).plus(1));
    }
    // Terms without a gain are left out, so that the formula reads as PI or PD.
    Expr sum = kp;
    sum = ki.equals(zero) ? sum : sum.plus(ki.dividedBy(s));
    return TransferFunction.of(kd.equals(zero) ? sum : sum.plus(derivative));
  }

  /**
   * The standard form, gain (1 + 1/(Ti s) + Td s/(1 + Td s/n)). An infinite integral time leaves
   * the integral out, and an infinite n the filter.
   */
  public static TransferFunction standardPid(
      double gain, double integralTime, double derivativeTime, double n) {
    require(
        Double.isFinite(gain + derivativeTime) && integralTime > 0 && derivativeTime >= 0 && n > 0,
        "The standard form needs a finite gain, a positive integral time and n, and a derivative time of 0 or more. Check their order.");
    Expr k = Expr.number(gain);
    Expr td = Expr.number(derivativeTime);
    return pid(
        k,
        Double.isInfinite(integralTime) ? Expr.number(0) : k.dividedBy(integralTime),
        derivativeTime == 0 ? td : k.times(td),
        Double.isInfinite(n) ? Expr.number(0) : td.dividedBy(n));
  }

  /** The lead of DC gain 1 whose phase is greatest at a frequency, where it is so many degrees. */
  public static TransferFunction lead(double degrees, double frequency) {
    require(
        degrees > 0 && degrees < 90,
        "One lead cannot add "
            + degrees
            + " degrees. Give between 0 and 90, or put two in series.");
    double spread = Math.tan(Math.toRadians(45 + degrees / 2));
    return leadLag(positive(frequency) / spread, frequency * spread);
  }

  /**
   * The lag (s + frequency)/(s + frequency/ratio). It raises the DC gain by the ratio, and leaves
   * the gain well above the frequency as it is.
   */
  public static TransferFunction lag(double ratio, double frequency) {
    require(
        ratio > 1 && Double.isFinite(ratio),
        "A lag cannot raise the gain by a ratio of " + ratio + ". Give one above 1.");
    return of("(s + a)/(s + a/b)", positive(frequency), ratio);
  }

  /** (1 + s/zero)/(1 + s/pole) for two corner frequencies: a lead if the zero's is the lower. */
  public static TransferFunction leadLag(double zero, double pole) {
    return of("(1 + s/a)/(1 + s/b)", positive(zero), positive(pole));
  }

  private static TransferFunction of(String form, double a, double b) {
    return TransferFunction.of(
        Expr.parse(form).substitute(Map.of("a", Expr.number(a), "b", Expr.number(b))));
  }

  private static double positive(double frequency) {
    require(
        frequency > 0 && Double.isFinite(frequency),
        "The frequency is " + frequency + ". Give a positive one, in rad/s.");
    return frequency;
  }

  private static void require(boolean holds, String refusal) {
    if (!holds) {
      throw new InputException(refusal);
    }
  }
}
