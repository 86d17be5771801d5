package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.symplot.Symplot.controlAxes;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.poleZeroMap;
import static org.symplot.Symplot.sGrid;
import static org.symplot.Symplot.tf;
import static org.symplot.Symplot.zGrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.symplot.figure.Figure;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.PointsMark;
import org.symplot.mark.TextMark;
import org.symplot.scene.Panel;

class PoleZeroSeriesTest {
  private static Panel panel(Figure figure) {
    assertThat(figure.scene().warnings()).isEmpty();
    return figure.scene().panels().get(0);
  }

  private static List<Complex> points(Figure figure, Class<? extends Mark> kind, String label) {
    List<Complex> points = new ArrayList<>();
    for (Mark mark : panel(figure).marks()) {
      for (int i = 0; i < mark.points().size(); i++) {
        if (kind.isInstance(mark)
            && !mark.points().isGap(i)
            && mark.label().text().contains(label)) {
          points.add(Complex.ofCartesian(mark.points().x().get(i), mark.points().y().get(i)));
        }
      }
    }
    return points;
  }

  private static List<String> words(Figure figure) {
    return panel(figure).marks().stream()
        .filter(TextMark.class::isInstance)
        .map(mark -> ((TextMark) mark).text().text())
        .toList();
  }

  /** The roots, multiplied out, give these coefficients, from the highest power down. */
  private static void assertRootsOf(Figure figure, String label, Complex... coefficients) {
    List<Complex> product = new ArrayList<>(List.of(Complex.ONE));
    for (Complex root : points(figure, PointsMark.class, label)) {
      product.add(Complex.ZERO);
      for (int k = product.size() - 1; k > 0; k--) {
        product.set(k, product.get(k).subtract(product.get(k - 1).multiply(root)));
      }
    }
    assertThat(product).hasSameSizeAs(coefficients);
    for (int k = 0; k < coefficients.length; k++) {
      assertThat(product.get(k).subtract(coefficients[k]).abs()).isLessThan(1e-12);
    }
  }

  private static Complex[] real(double... values) {
    return Arrays.stream(values).mapToObj(v -> Complex.ofCartesian(v, 0)).toArray(Complex[]::new);
  }

  private static void assertConstant(Figure figure, ToDoubleFunction<Complex> of, double value) {
    List<Complex> points = points(figure, LineMark.class, "");
    points.removeIf(point -> point.abs() == 0 || point.equals(Complex.ONE));
    assertThat(points).hasSizeGreaterThan(50);
    points.stream()
        .mapToDouble(of)
        .filter(found -> !Double.isNaN(found))
        .forEach(found -> assertThat(found).isCloseTo(value, within(1e-9)));
  }

  @Test
  void theMarkersAreTheRootsOfNumeratorAndDenominator() {
    Figure map = figure(poleZeroMap("(s^2+1)/(s^4+4s^3+6s^2+5s+2)").dampingGrid());
    assertRootsOf(map, "poles", real(1, 4, 6, 5, 2));
    assertRootsOf(map, "zeros", real(1, 0, 1));
    Figure complex = figure(controlAxes(), poleZeroMap("(s+2)/(s^2+(2+i)s+10)"));
    assertRootsOf(
        complex, "poles", Complex.ONE, Complex.ofCartesian(2, 1), Complex.ofCartesian(10, 0));
  }

  @Test
  void theRootsFollowTheFiguresParameters() {
    Figure map =
        figure(poleZeroMap("(s^2+b)/(s^4+a s^3+b s^2+c s+d)"))
            .with("a", 3)
            .with("b", 5)
            .with("c", 4)
            .with("d", 3);
    assertRootsOf(map, "poles", real(1, 3, 5, 4, 3));
    assertRootsOf(map.with("b", 2), "zeros", real(1, 0, 2));
  }

  @Test
  void aMatrixShowsItsTransmissionZerosOrEachPath() {
    // The determinant is (1 - s)/((s + 1)^2 (s + 3)), though no entry has a zero.
    PoleZeroSeries map = poleZeroMap("[[1/(s+1), 2/(s+3)], [1/(s+1), 1/(s+1)]]");
    assertRootsOf(figure(map), "zeros", real(1, -1));
    assertRootsOf(figure(map.paths()), "zeros", real(1));
    assertRootsOf(figure(map.paths()), "poles of y1 from u2", real(1, 3));
  }

  @Test
  void rootsThatCoincideAreCountedAndThoseThatOnlySeemToAreToldApart() {
    assertThat(words(figure(poleZeroMap("(s+2)^2/((s+1)^3 (s+5)(s+5.0001))"))))
        .containsExactlyInAnyOrder("2", "3", "2 close");
  }

  @Test
  void aDiscreteMapShowsTheWholeUnitCircle() {
    Panel panel = panel(figure(poleZeroMap(tf("1/(z-0.2)", 0.1))));
    assertThat(panel.axes().get(0).label().text()).isEqualTo("Re z");
    panel
        .axes()
        .forEach(
            axis -> assertThat(axis.limits().contains(-1) && axis.limits().contains(1)).isTrue());
  }

  @Test
  void eachLineOfTheSGridHoldsItsQuantityConstant() {
    DampingGrid bare = sGrid().withoutAxes();
    assertConstant(figure(bare.damping(0.85)), s -> -s.getReal() / s.abs(), 0.85);
    assertConstant(figure(bare.frequencies("w")).with("w", 4.5), Complex::abs, 4.5);
    assertConstant(figure(bare.peakTimes(2)), s -> Math.PI / Math.abs(s.getImaginary()), 2);
    assertConstant(figure(bare.settlingTimes(2)), s -> -4 / s.getReal(), 2);
  }

  @Test
  void eachLineOfTheZGridIsTheImageOfOneInS() {
    DampingGrid bare = zGrid(0.2).withoutAxes();
    assertConstant(figure(bare.damping(0.05)), z -> -z.log().getReal() / z.log().abs(), 0.05);
    assertConstant(figure(bare.frequencies(5)), z -> z.log().abs() / 0.2, 5);
    assertConstant(figure(bare.peakTimes(4)), z -> Math.PI * 0.2 / Math.abs(z.arg()), 4);
    assertConstant(figure(bare.settlingTimes(7)), z -> -4 * 0.2 / Math.log(z.abs()), 7);
  }

  @Test
  void anAutomaticGridIsLabelledAtAnyScaleAndShape() {
    for (double[] view : new double[][] {{1e-6, 1e-6}, {1e6, 1e6}, {1, 300}, {300, 1}}) {
      List<String> words =
          words(
              figure(sGrid())
                  .xLimits(-view[0], view[0] / 10)
                  .yLimits(-view[1], view[1])
                  .aspect(org.symplot.figure.Aspect.AUTOMATIC));
      assertThat(words)
          .filteredOn(text -> text.startsWith("ζ"))
          .hasSizeBetween(3, 14)
          .doesNotHaveDuplicates();
      assertThat(words).filteredOn(text -> text.endsWith("rad/s")).hasSizeBetween(2, 9);
    }
  }

  @Test
  void impossibleLinesAreRefused() {
    assertThatThrownBy(() -> sGrid().damping(1.2)).hasMessageContaining("from 0 to 1");
    assertThatThrownBy(() -> figure(sGrid().peakTimes("a")).with("a", -1).scene())
        .hasMessageContaining("positive");
    assertThatThrownBy(() -> zGrid().peakTimes(0.5)).hasMessageContaining("at least a sample");
  }
}
