package org.symplot.symbolic.internal.symja;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.internal.Progress;
import org.symplot.symbolic.internal.syntax.FunctionNames;

class SymjaTest {
  /** Each runs for minutes or more, in the evaluator, in JAS and in Apfloat. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Do(Do(Do(Sin(a+b+c), {a, 10000}), {b, 10000}), {c, 10000})",
        "Factor(x^720 + 3*x^360 + 17*x^31 - 1)",
        "N(Zeta(1/3 + 1000*I), 20000)"
      })
  void aJobPastItsDeadlineIsStoppedAndTheNextOneRuns(String endless) throws InterruptedException {
    CountDownLatch ended = new CountDownLatch(1);
    assertThatThrownBy(
            () ->
                Symja.evaluate(
                    "Testing",
                    Duration.ofMillis(300),
                    engine -> {
                      try {
                        return engine.evaluate(endless);
                      } finally {
                        ended.countDown();
                      }
                    }))
        .isInstanceOf(DeadlineException.class)
        .hasMessageContaining("time limit of 0.3 s");
    assertThat(ended.await(30, TimeUnit.SECONDS)).as("the job has ended").isTrue();
    assertThat(
            Symja.<String>evaluate(
                "Testing", Symja.DEADLINE, e -> e.evaluate("Factor(x^2-1)").toString()))
        .isEqualTo("(-1+x)*(1+x)");
  }

  @Test
  void interruptingTheCallerCancelsTheJob() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(
            () ->
                Symja.algebra(
                    "Testing",
                    Duration.ofMinutes(5),
                    () -> {
                      while (true) {
                        Progress.checkCancelled();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void everyFunctionThatTheParserLeavesToSymjaExistsThere() {
    Symja.start();
    assertThat(FunctionNames.foreign().keySet())
        .hasSizeGreaterThan(100)
        .allSatisfy(head -> assertThat(Heads.symbol(head)).as(head.text()).isNotNull());
  }
}
