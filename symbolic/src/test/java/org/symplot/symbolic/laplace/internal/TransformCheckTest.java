package org.symplot.symbolic.laplace.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.symplot.numeric.polynomial.internal.BigComplex;
import org.symplot.symbolic.internal.syntax.Parser;
import org.symplot.symbolic.internal.tree.Sym;
import org.symplot.symbolic.laplace.internal.rational.Polynomial;
import org.symplot.symbolic.laplace.internal.rational.RationalReader;

class TransformCheckTest {
  private static final String SUM = "1/(s+1) + 1e-6/(s+1e8)";

  private static ComplexMode mode(String pole, String weight) {
    return new ComplexMode(
        BigComplex.of(new BigDecimal(pole)), List.of(BigComplex.of(new BigDecimal(weight))));
  }

  private static boolean holds(String transform, ComplexMode... modes) {
    return TransformCheck.holds(
        RationalReader.read(Parser.parse(transform), new Sym("s")),
        Polynomial.ZERO,
        List.of(modes));
  }

  @Test
  void theRightModesPass() {
    assertThat(holds(SUM, mode("-1", "1"), mode("-1e8", "1e-6"))).isTrue();
  }

  @Test
  void aSlightlyWrongPoleOrWeightFails() {
    assertThat(holds(SUM, mode("-1.000000000000001", "1"), mode("-1e8", "1e-6"))).isFalse();
    assertThat(holds(SUM, mode("-1", "1"), mode("-1e8", "1.000000000001e-6"))).isFalse();
  }

  @Test
  void aMissingModeOrImpulseFails() {
    assertThat(holds(SUM, mode("-1", "1"))).isFalse();
    assertThat(holds("1 + 1/(s+1)", mode("-1", "1"))).isFalse();
  }
}
