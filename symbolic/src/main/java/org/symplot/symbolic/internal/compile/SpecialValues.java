package org.symplot.symbolic.internal.compile;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.symplot.symbolic.internal.symja.SymjaFunction;
import org.symplot.symbolic.internal.tree.Call;
import org.symplot.symbolic.internal.tree.Const;
import org.symplot.symbolic.internal.tree.Fn;
import org.symplot.symbolic.internal.tree.Names;
import org.symplot.symbolic.internal.tree.Term;
import org.symplot.symbolic.internal.tree.Terms;

/** The special functions inside a precise evaluation. They have the digits of a double only. */
final class SpecialValues {
  private final Digits digits;
  private final boolean perturbed;
  private boolean used;

  /** With {@code perturbed}, each value is changed by about as much as it may be wrong. */
  SpecialValues(Digits digits, boolean perturbed) {
    this.digits = digits;
    this.perturbed = perturbed;
  }

  /** Whether any value so far was inexact. */
  boolean used() {
    return used;
  }

  @Nullable Apcomplex value(Call call, List<Apcomplex> precise) {
    List<Complex> args =
        precise.stream()
            .map(z -> new Complex(Digits.toDouble(z.real()), Digits.toDouble(z.imag())))
            .toList();
    if (call.is(Fn.ERF) && Math.abs(args.get(0).getReal()) > 1) {
      // Through erfc, which keeps the digits of the distance from ±1.
      Apfloat sign = exact(Math.signum(args.get(0).getReal()));
      Apcomplex rest =
          value((Call) Fn.ERFC.of(call.arg(0)), List.of(digits.multiply(sign, precise.get(0))));
      return rest == null ? null : digits.multiply(sign, digits.add(exact(1), rest.negate()));
    }
    SymjaFunction function = SymjaFunction.of(call);
    PreciseValue value = PreciseValue.inDoubles(withNumbers(function.shape(), args), List.of());
    if (Double.isNaN(value.re())) {
      return null;
    }
    double size = Math.hypot(value.re(), value.im());
    boolean beyond =
        Double.isInfinite(size)
            || (size < Double.MIN_NORMAL && !args.get(args.size() - 1).isZero());
    Apcomplex wide = beyond ? function.valueBeyondDoubles(args) : null;
    if (wide == null && Double.isInfinite(size)) {
      throw new PreciseEvaluator.OutOfReach();
    }
    Apcomplex result =
        wide != null
            ? digits.real().valueOf(wide)
            : new Apcomplex(exact(value.re()), exact(value.im()));
    if (wide == null
        && !(beyond && call.head().text().startsWith("bessel"))
        && value.re() == Math.rint(value.re())
        && args.stream().allMatch(Complex::isMathematicalInteger)
        && size < 0x1p53) {
      // A count such as binomial(4, 2) is exact.
      return result;
    }
    used = true;
    if (!perturbed) {
      return result;
    }
    double share = (1 + Math.floorMod(args.hashCode(), 64) / 32.0) * function.accuracy();
    double underflow = beyond && wide == null ? Double.MIN_NORMAL : 0;
    return digits.add(digits.add(result, exact(underflow)), digits.multiply(result, exact(share)));
  }

  private static Term withNumbers(Call shape, List<Complex> args) {
    Map<String, Term> numbers = new HashMap<>();
    for (Complex arg : args) {
      Term re = Terms.number(arg.getReal());
      Term im = Terms.times(Terms.number(arg.getImaginary()), Const.I);
      numbers.put(
          Integer.toString(numbers.size()), arg.getImaginary() == 0 ? re : Terms.plus(re, im));
    }
    return Names.substitute(shape, numbers);
  }

  private Apfloat exact(double value) {
    return digits.real().valueOf(new Apfloat(new BigDecimal(value)));
  }
}
