package org.symplot.numeric.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class TimeBaseTest {
  private static final TimeBase FAST = TimeBase.sampled(0.1);

  @Test
  void anUnspecifiedSamplingTimeTakesOnTheOthers() {
    assertThat(TimeBase.DISCRETE.sharedWith(FAST)).isEqualTo(FAST);
    assertThat(FAST.sharedWith(TimeBase.DISCRETE)).isEqualTo(FAST);
  }

  @Test
  void differentTimeBasesDoNotMix() {
    assertThatThrownBy(() -> FAST.sharedWith(TimeBase.sampled(0.2)))
        .hasMessageContaining("dt = 0.2");
    assertThatThrownBy(() -> TimeBase.CONTINUOUS.sharedWith(TimeBase.DISCRETE))
        .hasMessageContaining("continuous");
    assertThatThrownBy(() -> TimeBase.sampled(0)).hasMessageContaining("positive");
  }
}
