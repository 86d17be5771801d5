package org.symplot.numeric.kernel.internal;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.symplot.numeric.kernel.internal.Op.ABS;
import static org.symplot.numeric.kernel.internal.Op.ADD;
import static org.symplot.numeric.kernel.internal.Op.DIV;
import static org.symplot.numeric.kernel.internal.Op.IM;
import static org.symplot.numeric.kernel.internal.Op.LESS;
import static org.symplot.numeric.kernel.internal.Op.LOG;
import static org.symplot.numeric.kernel.internal.Op.MUL;
import static org.symplot.numeric.kernel.internal.Op.NEG;
import static org.symplot.numeric.kernel.internal.Op.POW;
import static org.symplot.numeric.kernel.internal.Op.SQRT;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.symplot.numeric.kernel.Kernel;

/** Which values count as real, on every route. */
class RealValueTest {
  private static final double[] BOTH_SIGNS = {-4, -1, -0.25, 0.25, 1, 9};

  private final Formulas f = new Formulas("x");
  private final Node x = f.x;
  private final Node root = f.of(SQRT, x);

  @Test
  void aValueThatIsNotRealIsAGap() {
    check(root, BOTH_SIGNS, Math::sqrt);
    check(f.of(ADD, x, f.of(MUL, f.i, f.number(1e-9))), BOTH_SIGNS, v -> NaN);
  }

  @Test
  void aRealValueIsFoundThroughComplexSteps() {
    check(f.of(MUL, root, root), BOTH_SIGNS, v -> v);
    check(f.of(IM, root), BOTH_SIGNS, v -> Math.sqrt(Math.max(0, -v)));
    check(
        f.of(ABS, f.of(LOG, x)),
        BOTH_SIGNS,
        v -> Math.hypot(Math.log(Math.abs(v)), v < 0 ? Math.PI : 0));
    check(
        f.of(Op.RE, f.of(ADD, x, f.of(MUL, f.i, root))),
        BOTH_SIGNS,
        v -> v - Math.sqrt(Math.max(0, -v)));
  }

  @Test
  void noOperationHidesThatItsArgumentIsNotReal() {
    check(f.of(Op.SIGN, root), BOTH_SIGNS, v -> v < 0 ? NaN : 1);
    check(f.of(Op.MAX, root, f.number(5)), BOTH_SIGNS, v -> v < 0 ? NaN : 5);
    check(f.of(LESS, root, f.number(5)), BOTH_SIGNS, v -> v < 0 ? NaN : 1);
    check(f.graph.power(f.of(Op.CBRT, root), 0), BOTH_SIGNS, v -> v < 0 ? NaN : 1);
    check(f.of(POW, f.number(1), f.of(Op.CBRT, root)), BOTH_SIGNS, v -> v < 0 ? NaN : 1);
  }

  @Test
  void conditionsAreThreeValued() {
    Node unknownIfNegative = f.of(LESS, root, f.number(2));
    Node negative = f.of(LESS, x, f.number(0));
    check(f.of(Op.OR, unknownIfNegative, negative), BOTH_SIGNS, v -> v < 4 ? 1 : 0);
    check(
        f.of(Op.AND, unknownIfNegative, f.of(Op.NOT, negative)),
        BOTH_SIGNS,
        v -> v > 0 && v < 4 ? 1 : 0);
    check(f.of(Op.AND, unknownIfNegative, negative), BOTH_SIGNS, v -> v < 0 ? NaN : 0);
    check(f.of(Op.SELECT, negative, x, root), BOTH_SIGNS, v -> v < 0 ? v : Math.sqrt(v));
  }

  @Test
  void aFunctionWithCancellingComplexTermsIsRealAtItsZeros() {
    double[] zeros = {Math.PI / 6, Math.PI / 2 + 1e-9, 5 * Math.PI / 6, 7 * Math.PI / 6};
    Node cube = f.graph.power(f.turn(x), 3);
    Node sum = f.of(ADD, cube, f.turn(f.of(MUL, f.number(-3), x)));
    check(f.of(DIV, sum, f.number(2)), zeros, v -> Math.cos(3 * v));
  }

  @Test
  void theDirichletKernelIsRealAtItsZeros() {
    Node sum = f.graph.sum(f.number(-7), f.number(7), n -> f.turn(f.of(MUL, n, x)));
    double[] zeros = Formulas.evenlySpaced(2 * Math.PI / 15, 28 * Math.PI / 15, 14);
    check(sum, zeros, v -> Math.sin(7.5 * v) / Math.sin(v / 2));
  }

  @Test
  void aLargeRealTermDoesNotExcuseAnImaginaryPart() {
    Node large = f.of(Op.EXP, f.of(MUL, x, x));
    check(f.of(Op.SUB, f.of(ADD, root, large), large), new double[] {-9}, v -> NaN);
  }

  @Test
  void powersOfMinusOneAndOfIAreExact() {
    double[] n = {-3, 0, 1, 2, 2.5, 1001, 1002, 1e15 + 1};
    check(f.of(POW, f.number(-1), x), n, v -> v % 1 != 0 ? NaN : v % 2 == 0 ? 1 : -1);
    check(f.of(POW, f.i, x), n, v -> v % 2 != 0 ? NaN : v % 4 == 0 ? 1 : -1);
  }

  @Test
  void negationAndConjugationDoNotCrossABranchCut() {
    double[] positive = {0.25, 4};
    Node complexX = f.of(ADD, x, f.of(MUL, f.i, f.of(Op.SUB, x, x)));
    check(f.of(IM, f.of(SQRT, f.of(NEG, complexX))), positive, Math::sqrt);
    check(f.of(Op.ARG, f.of(NEG, complexX)), positive, v -> Math.PI);
    check(f.of(IM, f.of(LOG, f.of(Op.CONJ, f.of(NEG, complexX)))), positive, v -> Math.PI);
  }

  @Test
  void complexDivisionAndModulusDoNotOverflowEarly() {
    double[] extreme = {1e-300, 1e-170, 1, 1e170, 1e300};
    Node z = f.of(MUL, x, f.graph.constant(3, 4));
    check(f.of(DIV, f.of(ABS, z), x), extreme, v -> 5);
    check(f.of(IM, f.of(DIV, z, f.of(MUL, x, f.graph.constant(1, 2)))), extreme, v -> -0.4);
    check(f.of(ABS, f.of(DIV, f.number(1), z)), new double[] {0}, v -> POSITIVE_INFINITY);
  }

  private void check(Node output, double[] points, DoubleUnaryOperator expected) {
    for (Route route : Route.values()) {
      Kernel kernel = route.force(f.compile(output));
      for (double[] values :
          new double[][] {kernel.apply(points), Arrays.stream(points).map(kernel::at).toArray()}) {
        for (int k = 0; k < points.length; k++) {
          double wanted = expected.applyAsDouble(points[k]);
          assertThat(Double.compare(values[k], wanted) == 0 || Math.abs(values[k] - wanted) < 1e-13)
              .as("%s at %s gives %s, not %s", route, points[k], values[k], wanted)
              .isTrue();
        }
      }
    }
  }
}
