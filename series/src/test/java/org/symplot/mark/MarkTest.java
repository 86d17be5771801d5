package org.symplot.mark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.InputException;

class MarkTest {
  private static final double GAP = Double.NaN;
  private static final double[] UNIT = {0, 1};

  @Test
  void changingTheArraysAfterwardsLeavesAMarkAlone() {
    double[] y = {3, 4};
    Mark line = LineMark.of(UNIT, y);
    y[0] = 9;
    line.points().y().toArray()[1] = 9;
    assertThat(line.points().y().toArray()).containsExactly(3, 4);
    assertThat(line.withLabel("named").points()).isSameAs(line.points());
  }

  @Test
  void aBandIsOneRingForEachStretchBetweenGaps() {
    BandMark band =
        BandMark.between(
            new double[] {0, 1, 2, 3, 4},
            new double[] {10, 11, GAP, 13, 14},
            new double[] {20, 21, 22, 23, 24});
    assertThat(band.points().y().toArray())
        .isEqualTo(new double[] {10, 11, 21, 20, GAP, 13, 14, 24, 23});
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void aGridCellWithOneGapKeepsItsOtherThreeCorners(int gap) {
    double[] z = {1, 2, 3, 5};
    z[gap] = GAP;
    MeshMark mesh = MeshMark.grid(UNIT, UNIT, z);
    assertThat(mesh.triangleCount()).isEqualTo(1);
    assertThat(List.of(mesh.vertex(0, 0), mesh.vertex(0, 1), mesh.vertex(0, 2), gap))
        .containsExactlyInAnyOrder(0, 1, 2, 3);
  }

  @Test
  void malformedMarksAreRefused() {
    assertThatThrownBy(() -> LineMark.of(UNIT, new double[3]))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("y has 3");
    assertThatThrownBy(() -> MeshMark.of(UNIT, UNIT, new int[] {0, 1, 2}))
        .hasMessageContaining("vertex 2 of 2");
    assertThatThrownBy(() -> ImageMark.of(new Limits(0, 1), new Limits(0, 1), 2, new double[3]))
        .hasMessageContaining("whole rows");
    assertThatThrownBy(() -> Style.DEFAULT.withOpacity(GAP)).hasMessageContaining("opacity");
  }

  @Test
  void limitsMapTheWidestRangeOfDoubles() {
    Limits all = new Limits(-Double.MAX_VALUE, Double.MAX_VALUE);
    assertThat(all.fraction(Double.MAX_VALUE / 2)).isCloseTo(0.75, within(1e-15));
    assertThat(all.at(0.5)).isZero();
    assertThat(all.at(1)).isEqualTo(Double.MAX_VALUE);
  }

  @Test
  void viridisRunsBetweenItsPublishedEndColours() {
    assertThat(ColourMap.VIRIDIS.rgb(-3)).isEqualTo(0x440154);
    assertThat(ColourMap.VIRIDIS.rgb(0.5)).isEqualTo(0x21918c);
    assertThat(ColourMap.VIRIDIS.rgb(1)).isEqualTo(0xfde725);
  }
}
