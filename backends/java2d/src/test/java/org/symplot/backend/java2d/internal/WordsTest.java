package org.symplot.backend.java2d.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Font;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.mark.Label;

class WordsTest {
  @ParameterizedTest
  @ValueSource(strings = {"word ", "exp(-4*t)+", "W", "a\n", "∈😀"})
  void longTextStaysWithinItsWidthAndLines(String piece) {
    Font font = Typefaces.regular(13);
    Words words = Words.wrapped(Label.of(piece.repeat(5000)), font, 200, 3);
    assertThat(words.width()).isPositive().isLessThanOrEqualTo(200.01);
    assertThat(words.height()).isCloseTo(3 * Words.of(Label.of("a"), font).height(), within(1e-9));
  }
}
