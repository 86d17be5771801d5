package org.symplot.symbolic.internal.symja;

import java.math.BigDecimal;
import java.time.Duration;
import org.symplot.numeric.InputException;

/** A job for Symja was stopped because it ran past its deadline. */
public final class DeadlineException extends InputException {
  private static final long serialVersionUID = 1L;

  DeadlineException(String task, Duration deadline) {
    super(
        task
            + " was stopped at its time limit of "
            + BigDecimal.valueOf(deadline.toMillis(), 3).stripTrailingZeros().toPlainString()
            + " s. Try a smaller or simpler expression.");
  }
}
