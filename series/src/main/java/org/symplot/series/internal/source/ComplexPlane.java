package org.symplot.series.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.mark.Label;
import org.symplot.symbolic.Expr;

/**
 * A complex function over the plane.
 *
 * @param parts the real and the imaginary part, as functions of the two real variables
 * @param xLabel the name of the real axis
 * @param yLabel the name of the imaginary axis
 */
public record ComplexPlane(Definition parts, Label label, Label xLabel, Label yLabel) {
  /**
   * A formula in the real variables x and y, or in a complex one that stands for x + iy. That one
   * is z, s or w, in this order, or else the only variable of a formula without x and y.
   */
  public static ComplexPlane of(Expr formula, String x, String y) {
    Optional<String> variable = complexVariable(formula, x, y);
    Expr point = Definition.fill("a + i*b", Expr.symbol(x), Expr.symbol(y));
    Expr value = variable.map(z -> formula.substitute(z, point)).orElse(formula);
    Definition parts =
        Definition.of(
            List.of(Definition.fill("re(a)", value), Definition.fill("im(a)", value)), x, y);
    return new ComplexPlane(
        parts,
        Label.of(formula.toString(), formula.toLatex()),
        variable.map(z -> part("Re", z)).orElse(Label.of(x, Expr.symbol(x).toLatex())),
        variable.map(z -> part("Im", z)).orElse(Label.of(y, Expr.symbol(y).toLatex())));
  }

  /** A Java function of x + iy. */
  public static ComplexPlane of(UnaryOperator<Complex> function, String x, String y) {
    Definition parts =
        Definition.ofLambdas(
            x,
            y,
            (re, im) -> function.apply(Complex.ofCartesian(re, im)).getReal(),
            (re, im) -> function.apply(Complex.ofCartesian(re, im)).getImaginary());
    return new ComplexPlane(parts, Label.NONE, part("Re", "z"), part("Im", "z"));
  }

  private static Optional<String> complexVariable(Expr formula, String x, String y) {
    List<String> others = new ArrayList<>(formula.variables());
    boolean hasParts = others.removeAll(List.of(x, y));
    return Stream.of("z", "s", "w")
        .filter(others::contains)
        .findFirst()
        .or(() -> others.stream().filter(name -> others.size() == 1 && !hasParts).findFirst());
  }

  private static Label part(String name, String variable) {
    return Label.of(
        name + " " + variable, "\\mathrm{" + name + "}\\," + Expr.symbol(variable).toLatex());
  }
}
