package org.symplot.symbolic.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.symbolic.lti.SystemAssertions.assertFormula;
import static org.symplot.symbolic.lti.TransferFunction.parse;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.symplot.numeric.lti.StateSpace;

class SymbolicStateSpaceTest {
  private static final TransferFunction HIDDEN = parse("ss([[a, 0], [0, -2]], [0, 1], [1, 1], 0)");

  private static SymbolicStateSpace states(TransferFunction system) {
    return system.realization().orElseThrow();
  }

  @Test
  void aHiddenModeSurvivesValuesAndFeedback() {
    assertThat(HIDDEN).hasToString("1/(s + 2)");
    assertThat(HIDDEN.parameters()).containsExactly("a");
    SymbolicStateSpace loop = states(HIDDEN.feedback(3).with("a", 1));
    assertFormula(TransferFunction.of(loop.characteristicPolynomial()), "(s - 1)(s + 5)");
    assertThat(loop.minimal()).hasToString("ss(-5, 1, 1, 0)");
  }

  @Test
  void theStatesHaveTheirOwnTransferMatrices() {
    SymbolicStateSpace model = states(parse("ss([[0, 1], [-k, 0]], [0, b], [c, 0], 0)"));
    assertFormula(model.inputsToStates(), "[[b/(s^2 + k)], [b s/(s^2 + k)]]");
    assertFormula(model.statesToOutputs(), "[[c s/(s^2 + k), c/(s^2 + k)]]");
    assertFormula(model.resolvent().times(parse("[[s, -1], [k, s]]")), "[[1, 0], [0, 1]]");
    assertThat(states(parse(model.toString()))).isEqualTo(model);
  }

  @Test
  void aMinimalRealisationHasTheMcMillanDegree() {
    String text = "[[1/(s + a), 2/(s + a)], [1/(s + a), 2/(s + a) + 1/s + 3]]";
    SymbolicStateSpace minimal = parse(text).minimalRealization();
    assertThat(minimal.order()).isEqualTo(2);
    assertFormula(minimal.transferFunction(), text);
    assertThat(parse("[[1/s, 0], [0, 1/s]]").minimalRealization().order()).isEqualTo(2);
    assertThat(parse("(s + b)/(s^2 + a s + 3)").minimalRealization())
        .hasToString("ss([[0, 1], [-3, -a]], [[0], [1]], [[b, 1]], 0)");
    assertThatThrownBy(() -> parse("s + a").minimalRealization()).hasMessageContaining("improper");
  }

  @Test
  void theRealisationOfAResultHasTheResultsTransferMatrix() {
    Random random = new Random(5);
    for (int round = 0; round < 3; round++) {
      TransferFunction g = model(random, 2, 3);
      TransferFunction h = model(random, 3, 2);
      TransferFunction scalar = model(random, 1, 1);
      for (TransferFunction result :
          List.of(
              g.times(h),
              g.series(h),
              g.minus(model(random, 2, 3)),
              g.feedback(h),
              g.positiveFeedback(h),
              scalar.times(g),
              g.append(h),
              g.select(1, 2))) {
        assertFormula(states(result).transferFunction(), result.toString());
      }
    }
  }

  private static TransferFunction model(Random random, int outputs, int inputs) {
    return TransferFunction.of(
        StateSpace.of(
            matrix(random, 2, 2),
            matrix(random, 2, inputs),
            matrix(random, outputs, 2),
            matrix(random, outputs, inputs)));
  }

  private static double[][] matrix(Random random, int rows, int columns) {
    return Stream.generate(() -> random.ints(columns, -30, 30).mapToDouble(k -> k / 10.0).toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }

  @Test
  void aDenseModelInDoublesHasTheValuesOfItsMatrices() {
    Random random = new Random(7);
    int n = 20;
    double[][] a =
        Stream.generate(() -> random.doubles(n, -1, 1).toArray()).limit(n).toArray(double[][]::new);
    double[][] b = matrix(random, n, 1);
    double[][] c = matrix(random, 1, n);
    TransferFunction system = TransferFunction.of(StateSpace.of(a, b, c, new double[1][1]));
    var shifted = MatrixUtils.createRealIdentityMatrix(n).subtract(MatrixUtils.createRealMatrix(a));
    double expected =
        MatrixUtils.inverse(shifted).multiply(MatrixUtils.createRealMatrix(b)).preMultiply(c[0])[0];
    assertThat(system.at(Complex.ONE).getReal() / expected).isCloseTo(1, within(1e-11));
    assertThat(system.toStateSpace().a()).isDeepEqualTo(a);
  }
}
