package org.symplot.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.symplot.Symplot.expr;
import static org.symplot.Symplot.figure;
import static org.symplot.Symplot.line;
import static org.symplot.Symplot.range;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.figure.Channel;
import org.symplot.figure.Figure;
import org.symplot.mark.Coordinates;
import org.symplot.mark.Limits;
import org.symplot.numeric.InputException;
import org.symplot.scene.Panel;

class RangeTest {
  private static Panel panel(Figure figure) {
    return figure.scene().panels().get(0);
  }

  private static String complete(String formula, String given, String usual) {
    List<Range> ranges =
        given == null ? List.of() : Stream.of(given.split(" ")).map(v -> range(v, 0, 1)).toList();
    return Range.complete(List.of(expr(formula)), ranges, usual.split(" ")).stream()
        .map(range -> range.variable() + (range.high() == 1 ? "" : "?"))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "sin(x), , x, x?",
    "sin(q), , x, q?",
    "a sin(x), , x, x?",
    "3, , x, x?",
    "y x, , x y, x? y?",
    "v + u, , x y, u? v?",
    "y^2, , x y, x? y?",
    "x t, , x y, x? t?",
    "x y, y, x y, x? y",
    "v + u, u, x y, u v?",
    "x t, t, x y, x? t",
    "x y, y x, x y, y x"
  })
  void aMissingRangeGoesToTheVariableThatIsMeant(
      String formula, String given, String usual, String expected) {
    assertThat(complete(formula, given, usual)).isEqualTo(expected);
  }

  @Test
  void aVariableIsNotGuessedAmongSeveral() {
    assertThatThrownBy(() -> complete("a sin(q)", null, "x"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("which of a, q");
  }

  @Test
  void anEndFollowsItsParameter() {
    Figure figure = figure(line("a x", range("x", "-a", "a pi")));
    for (double a : new double[] {1, 3}) {
      Panel panel = panel(figure.with("a", a));
      assertThat(panel.axes().get(0).limits()).isEqualTo(new Limits(-a, a * Math.PI));
      assertThat(panel.marks().get(0).points().y().min()).isEqualTo(-a * a);
    }
    assertThatThrownBy(figure::scene).hasMessageContaining("'a'");
    assertThatThrownBy(() -> figure.with("a", -1).scene()).hasMessageContaining("lower one first");
  }

  @Test
  void aParameterMayBeCalledLikeAConstant() {
    Figure figure = figure(line("e x", range("x", 0, 1)).samples(2));
    assertThat(panel(figure).marks().get(0).points().y().max()).isEqualTo(Math.E);
    assertThat(panel(figure.with("e", 5)).marks().get(0).points().y().max()).isEqualTo(5);
  }

  @Test
  void aLogarithmicRangeIsSampledInEqualRatios() {
    Coordinates points =
        panel(figure(line("x", range("x", 0.01, 100).logarithmic()).samples(5)))
            .marks()
            .get(0)
            .points();
    assertThat(points.x().toArray()).containsExactly(0.01, 0.1, 1, 10, 100);
    assertThatThrownBy(() -> range("x", 0, 1).logarithmic()).hasMessageContaining("positive");
  }

  @Test
  void theFiguresLimitsApplyAfterATransform() {
    LineSeries sine = line("sin(x)", range("x", "0", "2pi")).transform(Channel.X, Math::toDegrees);
    assertThat(panel(figure(sine)).axes().get(0).limits()).isEqualTo(new Limits(0, 360));
    Coordinates points = panel(figure(sine).xLimits(3, 200)).marks().get(0).points();
    assertThat(points.x().min()).isLessThanOrEqualTo(3);
    assertThat(points.x().max()).isGreaterThanOrEqualTo(200);
  }
}
