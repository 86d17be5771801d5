package org.symplot.symbolic.internal.tree;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes out sums and products over an index. */
public final class Loops {
  /** The most terms that are written out. */
  public static final int MAX_TERMS = 1000;

  private Loops() {}

  /** Empty unless the ends are whole numbers that ascend and are near enough. */
  public static Optional<Term> unrolled(Call loop) {
    if (!(loop.arg(2) instanceof Num from && from.isSmallInteger())
        || !(loop.arg(3) instanceof Num to && to.isSmallInteger())
        || to.toDouble() - from.toDouble() >= MAX_TERMS
        || to.toDouble() < from.toDouble() - 1) {
      return Optional.empty();
    }
    List<Term> terms =
        IntStream.rangeClosed((int) from.toDouble(), (int) to.toDouble())
            .mapToObj(k -> Names.substitute(loop.arg(0), Map.of(Names.index(loop), Num.of(k))))
            .toList();
    return Optional.of(loop.is(Fn.SUM) ? Terms.plus(terms) : Terms.times(terms));
  }
}
