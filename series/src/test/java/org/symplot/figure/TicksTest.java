package org.symplot.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.symplot.mark.Limits;
import org.symplot.scene.Tick;

class TicksTest {
  @ParameterizedTest
  @CsvSource({
    "-1, 1, −1.0 −0.5 0.0 0.5 1.0",
    "0.1, 0.3, 0.10 0.15 0.20 0.25 0.30",
    "0, 4e-9, 0 1×10⁻⁹ 2×10⁻⁹ 3×10⁻⁹ 4×10⁻⁹",
    "1e12, 2e12, 1.0×10¹² 1.2×10¹² 1.4×10¹² 1.6×10¹² 1.8×10¹² 2.0×10¹²",
    "1000000, 1000000.0002, 1000000.00000 1000000.00005 1000000.00010 1000000.00015 1000000.00020",
    "-1.79e308, 1.79e308, −1×10³⁰⁸ 0 1×10³⁰⁸"
  })
  void labelsAreRoundAndComplete(double low, double high, String expected) {
    assertThat(Ticks.of(new Limits(low, high), new Ticks.Run(220, 38, 0)))
        .extracting(tick -> tick.label().text())
        .containsExactly(expected.split(" "));
  }

  @Test
  void everyLabelReadsBackAsItsTickAtAnyMagnitudeAndOffset() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      double low = random.nextGaussian() * Math.pow(10, random.nextInt(600) - 300);
      Limits limits =
          new Limits(low, low + Math.abs(low) * Math.pow(10, 2 - 15 * random.nextDouble()));
      List<Tick> ticks = Ticks.of(limits, Ticks.Run.sideBySide(50 + random.nextInt(900), 12));
      assertThat(ticks).as("%s", limits).hasSizeBetween(2, 16);
      assertThat(ticks).extracting(Tick::value).isSorted().doesNotHaveDuplicates();
      for (Tick tick : ticks) {
        assertThat(tick.value()).isBetween(limits.low(), limits.high()).isEqualTo(read(tick));
      }
    }
  }

  private static double read(Tick tick) {
    String plain =
        java.text.Normalizer.normalize(tick.label().text(), java.text.Normalizer.Form.NFKC);
    return Double.parseDouble(plain.replace("×10", "e").replace('−', '-'));
  }
}
