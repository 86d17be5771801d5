package org.symplot.numeric.response.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.core.DD;
import org.ejml.dense.row.NormOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.symplot.numeric.InputException;
import org.symplot.numeric.response.internal.LoopInput.Feed;

/**
 * The method of steps, for a core whose first outputs return to its input through delays, with a
 * minus sign. The core is propagated exactly, and its input and outputs are Chebyshev pieces. A
 * step ends at the echo of an earlier knot whenever one polynomial cannot span it, so jumps and
 * kinks are followed for as long as they matter. After that a step may be longer than the delays.
 * The steps never depend on the times that are asked for. Not thread-safe.
 */
final class Stepper {
  private static final int MAX_STEPS = 400_000;

  /** About the number of multiplications that may be spent. */
  private static final double MAX_WORK = 3e10;

  private static final double OVERFLOW = 1e290;

  private record Impulse(double time, double area) {}

  private final Core core;
  private final double[] delays;
  private final @Nullable Forcing forcing;
  private final double tolerance;
  private final List<Feed> feeds = new ArrayList<>();
  private final Pieces[] outputs;
  private final Kicks kicks = new Kicks();
  private final List<Impulse> impulses = new ArrayList<>();
  private final Map<Double, Step> steps = new HashMap<>();

  /** A step so short that the core does next to nothing in it. */
  private final double shortest;

  /** The integral of each output's size so far. Its mean is the scale of the tolerance. */
  private final double[] areas;

  private DD now = DD.ZERO;
  private double[] state;
  private double stride;
  private double work;
  private boolean overflowed;

  /** Without a forcing, the input is a unit impulse. */
  Stepper(Core core, double[] delays, @Nullable Forcing forcing, double tolerance) {
    this.core = core;
    this.delays = delays;
    this.forcing = forcing;
    this.tolerance = tolerance;
    outputs = new Pieces[core.outputs()];
    Arrays.setAll(outputs, output -> new Pieces());
    areas = new double[outputs.length];
    state = new double[core.order()];
    double rate = NormOps_DDRM.inducedPInf(core.a());
    for (int k = 0; k < delays.length; k++) {
      feeds.add(new Feed(outputs[k], delays[k], k));
      rate = Math.max(rate, 1 / delays[k]);
    }
    if (forcing == null) {
      kicks.add(DD.ZERO, 1);
    } else {
      feeds.add(new Feed(forcing.pieces, 0, -1));
    }
    stride = rate > 0 ? powerOfTwo(1 / rate) : 1;
    shortest = stride / 1024;
  }

  private static double powerOfTwo(double length) {
    return Math.scalb(1.0, Math.getExponent(length));
  }

  /** An output at ascending times after a delay: NaN once it has overflowed. */
  double[] at(int output, double[] t, double delay) {
    double[] y = new double[t.length];
    DD origin = DD.of(-delay);
    for (int i = 0; i < t.length; i++) {
      double nudge = Signal.ROUNDING * Math.max(Math.abs(t[i]), Math.abs(delay));
      y[i] = reach(t[i] - delay + nudge) ? outputs[output].value(origin, t[i], nudge) : Double.NaN;
    }
    return y;
  }

  DoubleStream knots(double end) {
    reach(end * (1 + Signal.ROUNDING));
    return outputs[0].knots(end);
  }

  /** The times at which the core's input has had a Dirac impulse that is not negligible. */
  DoubleStream impulses(double end) {
    double last = end * (1 + Signal.ROUNDING);
    reach(last);
    return Arrays.stream(
        impulses.stream()
            .filter(impulse -> impulse.time <= last && Math.abs(impulse.area) > 1e-12)
            .mapToDouble(Impulse::time)
            .toArray());
  }

  /** Steps past a time, and tells whether that was possible without overflow. */
  private boolean reach(double time) {
    while (!overflowed && now.hi() <= time) {
      if (outputs[0].count() >= MAX_STEPS || work > MAX_WORK || now.hi() >= Forcing.FOREVER) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "The simulation reaches its limit of work, at most %d steps, at t = %.6g: the"
                    + " response has too many jumps or periods. End the time range before that.",
                MAX_STEPS,
                now.hi()));
      }
      if (forcing != null) {
        forcing.extend(now.hi() + Math.min(stride, now.hi()));
        if (forcing.pieces.end() <= now.hi() * (1 + Signal.ROUNDING)) {
          if (time <= now.hi() * (1 + 1e-12) && time > 0) {
            return true;
          }
          throw forcing.obstacle();
        }
      }
      kick();
      advance();
    }
    return now.hi() > time;
  }

  private void kick() {
    double area = kicks.take(now.hi());
    if (area != 0) {
      impulses.add(new Impulse(now.hi(), area));
      Arrays.setAll(state, i -> state[i] + area * core.b().get(i));
      for (int k = 0; k < delays.length; k++) {
        kicks.add(now.add(delays[k]), -area * core.d().get(k));
      }
    }
  }

  /** Takes one step: the longest that passes, of those that halve or end at a knot. */
  private void advance() {
    DD limit = forcing == null ? kicks.next() : forcing.pieces.knot(forcing.pieces.count());
    boolean atKnot = limit.hi() <= (now.hi() + stride) * (1 + Signal.ROUNDING);
    DD end = atKnot ? limit : now.add(stride);
    while (true) {
      double length = end.subtract(now).hi();
      List<DD> knots = new ArrayList<>();
      if (tryStep(end, length, knots)) {
        stride = Math.max(atKnot ? stride / 2 : 0, 2 * powerOfTwo(length));
        return;
      }
      DD middle = null;
      double best = 0.5 * length;
      for (DD knot : knots) {
        double offset = knot.subtract(now).hi();
        if (offset >= length / 4 && Math.abs(offset - length / 2) < best) {
          best = Math.abs(offset - length / 2);
          middle = knot;
        }
      }
      atKnot = middle != null;
      end = middle != null ? middle : now.add(powerOfTwo(0.75 * length));
    }
  }

  /** Takes a step if it is accurate. If the input is at fault, adds its knots to the list. */
  private boolean tryStep(DD end, double length, List<DD> blamed) {
    LoopInput input = new LoopInput(feeds, now, length);
    boolean overlaps = input.overlaps();
    boolean last = length <= 16 * Signal.ROUNDING * now.hi();
    work += 2e3 * feeds.size();
    double[] polynomial = overlaps ? input.collocate(step(length), state) : input.interpolate();
    if (!overlaps) {
      // The outputs need a piece here, for the knot at which the first one starts.
      append(end, new double[outputs.length][1]);
      boolean fits = last || fits(input, polynomial, length, blamed);
      retract();
      if (!fits) {
        return false;
      }
    }
    Step step = step(length);
    double[] start = Arrays.copyOf(state, state.length + polynomial.length);
    System.arraycopy(polynomial, 0, start, state.length, polynomial.length);
    double[][] results = new double[outputs.length][];
    Arrays.setAll(results, output -> step.polynomial(output, start));
    double[] next = step.end(start);
    double[] errors = step.errors(results, start);
    double[] sizes = new double[outputs.length];
    Arrays.setAll(sizes, k -> Math.max(Chebyshev.size(results[k]), rounding(k, next, polynomial)));
    boolean finite = Arrays.stream(sizes).allMatch(size -> size < OVERFLOW);
    boolean accurate = finite;
    for (int k = 0; k < outputs.length; k++) {
      accurate &= errors[k] <= tolerance * Math.max(sizes[k], level(k, length)) + Double.MIN_NORMAL;
    }
    append(end, results);
    accurate &= !overlaps || fits(input, polynomial, length, blamed);
    if (!accurate && !last && (overlaps || length > shortest)) {
      retract();
      return false;
    }
    if (finite) {
      Arrays.setAll(areas, k -> areas[k] + sizes[k] * length);
      state = next;
      now = end;
    } else {
      retract();
      overflowed = true;
    }
    return true;
  }

  private boolean fits(LoopInput input, double[] polynomial, double length, List<DD> blamed) {
    List<DD> knots = input.knots();
    work += 4e2 * feeds.size() * knots.size();
    double level = 0;
    for (int k = 0; k < delays.length; k++) {
      level = Math.max(level, level(k, length));
    }
    if ((knots.isEmpty() && !input.overlaps())
        || input.fits(polynomial, knots, 8 * tolerance, level)) {
      return true;
    }
    blamed.addAll(knots);
    return false;
  }

  /** The mean size of an output up to the end of a step. */
  private double level(int output, double length) {
    return areas[output] / (now.hi() + length);
  }

  /** A size of an output for which the tolerance covers what cancels in it. */
  private double rounding(int output, double[] next, double[] input) {
    double sum = Math.abs(core.d().get(output)) * Chebyshev.size(input);
    for (int i = 0; i < next.length; i++) {
      sum += Math.abs(core.c().get(output, i)) * Math.max(Math.abs(state[i]), Math.abs(next[i]));
    }
    return sum * (1e-14 / tolerance);
  }

  private void append(DD end, double[][] polynomials) {
    for (int k = 0; k < outputs.length; k++) {
      outputs[k].add(end, polynomials[k]);
    }
  }

  private void retract() {
    Arrays.stream(outputs).forEach(Pieces::removeLast);
  }

  private Step step(double length) {
    double size = state.length + Chebyshev.SIZE;
    work += 20 * size * size;
    if (steps.size() * size * size > 2e6) {
      steps.clear();
    }
    return steps.computeIfAbsent(
        length,
        key -> {
          work += 60 * size * size * size;
          return new Step(core, length);
        });
  }
}
