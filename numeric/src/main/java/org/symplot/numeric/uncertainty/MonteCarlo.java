package org.symplot.numeric.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.filter.DigitalFilter;
import org.symplot.numeric.internal.Heap;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.signal.Signal;

/**
 * Propagation by seeded random trials. Each trial has its own stream of numbers and results are
 * gathered in order, so they do not depend on the number of threads. Models are called in parallel.
 * Interrupting the thread cancels a run. Immutable.
 */
public final class MonteCarlo {
  private static final int BATCH_VALUES = 1 << 20;
  private static final int STRETCH = 64;

  private final int runs;
  private final long seed;
  private final DoubleConsumer progress;

  private MonteCarlo(int runs, long seed, DoubleConsumer progress) {
    this.runs = runs;
    this.seed = seed;
    this.progress = progress;
  }

  /** With 2 to 100 million trials. */
  public static MonteCarlo of(int runs, long seed) {
    if (runs < 2 || runs > 100_000_000) {
      throw new InputException("There cannot be " + runs + " runs. Give 2 to 100000000.");
    }
    return new MonteCarlo(runs, seed, Progress.onTerminal("Monte Carlo"));
  }

  /** Reports the share that is done to a function, in place of the terminal. */
  public MonteCarlo progress(DoubleConsumer listener) {
    return new MonteCarlo(runs, seed, listener);
  }

  /** The streams of the first trials. */
  Stream<RandomGenerator> streams(int most) {
    return IntStream.range(0, Math.min(runs, most)).mapToObj(this::stream);
  }

  private RandomGenerator stream(int run) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + run).split();
  }

  /** Keeps every trial, for exact coverage intervals and the full covariance. */
  public Outcome plain(Function<RandomGenerator, double[]> trial) {
    int size = trial.apply(stream(0)).length;
    Heap.require(
        16.0 * runs * (size + 2),
        runs + " trials of " + size + " values",
        "Use updating, which keeps none");
    List<double[]> all = new ArrayList<>();
    each(trial, size, all::addAll);
    return Outcome.of(all);
  }

  /** Keeps moments and a histogram of each value, in memory that does not grow with the trials. */
  public Outcome updating(Function<RandomGenerator, double[]> trial) {
    int size = trial.apply(stream(0)).length;
    Tally tally = new Tally(size);
    each(trial, size, tally::add);
    return tally.outcome();
  }

  private void each(
      Function<RandomGenerator, double[]> trial, int size, Consumer<List<double[]>> gather) {
    int batch = Math.max(50, Math.min(2000, BATCH_VALUES / Math.max(1, size)));
    for (int from = 0; from < runs; from += batch) {
      Progress.checkCancelled();
      progress.accept((double) from / runs);
      gather.accept(
          IntStream.range(from, Math.min(runs, from + batch))
              .parallel()
              .mapToObj(run -> trial.apply(stream(run)))
              .toList());
    }
    progress.accept(1);
  }

  /** One trial of a filter on a signal, from rest, for {@link #plain} or {@link #updating}. */
  public static Function<RandomGenerator, double[]> filtering(
      UncertainFilter filter, UncertainSignal input) {
    return random -> filter.draw(random).apply(input.estimate().draw(random));
  }

  /**
   * Runs all trials of a filter side by side through time, from rest, so that memory does not grow
   * with their product. Intervals are exact, for one probability. The noise is white noise of a
   * deviation after a colouring filter, which may be {@code DigitalFilter.ofTaps(1)}.
   */
  public Outcome sequential(
      UncertainFilter filter,
      Signal input,
      double deviation,
      DigitalFilter colour,
      double probability) {
    Heap.require(32.0 * STRETCH * runs, runs + " trials side by side", "Take fewer");
    RandomGenerator[] streams =
        IntStream.range(0, runs).mapToObj(this::stream).toArray(RandomGenerator[]::new);
    DigitalFilter[] filters = Stream.of(streams).map(filter::draw).toArray(DigitalFilter[]::new);
    DigitalFilter[] colours =
        Stream.of(streams).map(random -> colour).toArray(DigitalFilter[]::new);
    double[] x = input.values();
    double[][] columns = new double[4][x.length];
    for (int from = 0; from < x.length; from += STRETCH) {
      Progress.checkCancelled();
      progress.accept((double) from / x.length);
      double[] clean = Arrays.copyOfRange(x, from, Math.min(x.length, from + STRETCH));
      Outcome part =
          Outcome.of(
              IntStream.range(0, runs)
                  .parallel()
                  .mapToObj(
                      run -> {
                        DigitalFilter.Run noise =
                            colours[run].run(
                                LinearMap.table(
                                    clean.length, i -> deviation * streams[run].nextGaussian()));
                        DigitalFilter.Run out = filters[run].run(Sum.of(clean, noise.output()));
                        colours[run] = noise.next();
                        filters[run] = out.next();
                        return out.output();
                      })
                  .toList());
      double[][] found = {
        part.estimate().values(),
        part.estimate().uncertainties(),
        part.low(probability),
        part.high(probability)
      };
      for (int k = 0; k < found.length; k++) {
        System.arraycopy(found[k], 0, columns[k], from, clean.length);
      }
    }
    progress.accept(1);
    return new Outcome(
        Estimate.of(columns[0], Covariance.independent(columns[1])),
        share -> {
          if (Math.abs(Math.abs(2 * share - 1) - probability) > 1e-12) {
            throw new InputException(
                "A sequential run keeps only its interval of "
                    + probability
                    + ". Run it again for another.");
          }
          return columns[share < 0.5 ? 2 : 3].clone();
        });
  }

  @Override
  public String toString() {
    return runs + " Monte Carlo trials with seed " + seed;
  }
}
