package org.symplot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ReminderTest {
  private final StringWriter said = new StringWriter();
  private final Terminal terminal =
      new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(said), "symplot");

  @Test
  void itSpeaksAfterItsDelay() {
    new Reminder().set(terminal, Duration.ofMillis(1)).join();
    assertThat(said.toString()).startsWith("symplot: Still working.");
  }

  @Test
  void onceDismissedItSaysNothing() {
    Reminder reminder = new Reminder();
    CompletableFuture<Void> over = reminder.set(terminal, Duration.ofDays(1));
    reminder.dismiss();
    assertThat(over).isCompleted();
    assertThat(said.toString()).isEmpty();
  }
}
