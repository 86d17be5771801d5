package org.symplot.series;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.symplot.series.internal.source.Sampling;

/**
 * The options of a plot of a frequency response. Without a range, it covers every pole, zero and
 * delay, and a discrete system ends at its Nyquist frequency. Measured data is drawn at its own
 * frequencies.
 *
 * @param <S> the series' own type
 */
public abstract class FrequencySeries<S extends FrequencySeries<S>> extends StrokedSeries<S> {
  final FrequencyPlan plan;

  FrequencySeries(FrequencyPlan plan, Look look) {
    super(look);
    this.plan = plan;
  }

  /** The same series at other frequencies. */
  abstract S at(FrequencyPlan changed);

  /** Over these frequencies: in rad/s, or in Hz with {@link #hertz}. */
  public final S over(Range range) {
    return at(new FrequencyPlan(plan.source(), range, plan.count(), plan.hertz(), plan.linear()));
  }

  /** As {@link #over(Range)}, from one frequency to another. */
  public final S over(double from, double to) {
    return over(Range.of("w", from, to));
  }

  /**
   * At exactly this many frequencies in equal ratios, from 2 to 10,000,000. They can miss a
   * resonance, which the automatic ones do not. The phase stays on its branch.
   */
  public final S samples(int count) {
    Sampling.checkCounts(count);
    return at(new FrequencyPlan(plan.source(), plan.range(), count, plan.hertz(), plan.linear()));
  }

  /** With the range given, and every frequency shown, in Hz. */
  public final S hertz() {
    return at(new FrequencyPlan(plan.source(), plan.range(), plan.count(), true, plan.linear()));
  }

  final S linear() {
    return at(new FrequencyPlan(plan.source(), plan.range(), plan.count(), plan.hertz(), true));
  }

  @Override
  public Set<String> parameters() {
    Set<String> names = new LinkedHashSet<>(plan.source().parameters());
    Range range = plan.range();
    names.addAll(range == null ? Set.of() : range.parameters());
    return Collections.unmodifiableSet(names);
  }
}
