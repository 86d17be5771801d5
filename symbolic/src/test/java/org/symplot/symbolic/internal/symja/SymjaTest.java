package org.symplot.symbolic.internal.symja;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.internal.Progress;
import org.symplot.symbolic.Expr;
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
  void aJobThatIgnoresInterruptsForLongerThanItsCallerWaitsIsStillStopped()
      throws InterruptedException {
    CountDownLatch callerHasLeft = new CountDownLatch(1);
    CountDownLatch ended = new CountDownLatch(1);
    assertThatThrownBy(
            () ->
                Symja.algebra(
                    "Testing",
                    Duration.ofMillis(1),
                    () -> {
                      Uninterruptibles.awaitUninterruptibly(callerHasLeft);
                      Thread.interrupted();
                      while (!Thread.interrupted()) {
                        LockSupport.park();
                      }
                      ended.countDown();
                      return 0;
                    }))
        .isInstanceOf(DeadlineException.class);
    callerHasLeft.countDown();
    assertThat(ended.await(30, TimeUnit.SECONDS)).as("the job has ended").isTrue();
  }

  /** The terms from the fourth on are below 1e-12. */
  @Test
  void aHarmonicNumberOfAHighPowerIsSummedInDoubles() {
    assertThat(Expr.parse("harmonic(999, 20)").evaluate().re())
        .isCloseTo(1 + 1 / 1048576.0 + 1 / 3486784401.0, within(1e-12));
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
