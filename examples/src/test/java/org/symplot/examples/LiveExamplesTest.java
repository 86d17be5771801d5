package org.symplot.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.symplot.backend.Backends;
import org.symplot.scene.Scene;
import org.symplot.scene.Widget;

class LiveExamplesTest {
  @Test
  void everyExampleFollowsEachOfItsSliders() {
    LiveExamples.scenes()
        .forEach(
            (name, example) -> {
              Scene start = example.get();
              assertThat(start.warnings()).as(name).isEmpty();
              for (Widget widget : start.dashboard().widgets()) {
                if (widget.kind() == Widget.Kind.SLIDER) {
                  Scene moved =
                      start.moved(
                          Map.of(
                              widget.name(), String.valueOf(widget.valueAt(widget.steps() - 1))));
                  assertThat(Backends.AUTOMATIC.bytes(moved, "csv"))
                      .as(name)
                      .isNotEqualTo(Backends.AUTOMATIC.bytes(start, "csv"));
                }
              }
            });
  }
}
