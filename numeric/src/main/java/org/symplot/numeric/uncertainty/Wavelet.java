package org.symplot.numeric.uncertainty;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.internal.Sequences;

/**
 * An orthogonal wavelet, and its discrete transform with every correlation kept. Beyond its ends a
 * signal holds its first and last sample. Immutable.
 */
public final class Wavelet {
  private final double[] scaling;

  private Wavelet(double[] scaling) {
    this.scaling = scaling;
  }

  private static int checked(int order, int most) {
    if (order < 1 || order > most) {
      throw new InputException(
          "The wavelet cannot have order " + order + ". Give 1 to " + most + ".");
    }
    return order;
  }

  /** With 1 to 20 vanishing moments, and the least phase. The first is Haar's. */
  public static Wavelet daubechies(int moments) {
    return new Wavelet(WaveletFilters.daubechies(checked(moments, 20)));
  }

  /** With 1 to 20 vanishing moments, and a phase as nearly linear as can be. */
  public static Wavelet symlet(int moments) {
    double[] taps = WaveletFilters.symlet(checked(moments, 20));
    // A symlet's mirror image is one too. The published tables lean late at these orders.
    boolean late = Set.of(4, 5, 6, 8, 9, 10, 17, 18).contains(moments);
    double lean =
        IntStream.range(0, taps.length).mapToDouble(k -> taps[k] * (k - moments + 0.5)).sum();
    return new Wavelet(lean > 0 == late ? taps : Sequences.reversed(taps));
  }

  /** Of order 1 to 5, with twice as many vanishing moments in both of its functions. */
  public static Wavelet coiflet(int order) {
    return new Wavelet(WaveletFilters.coiflet(checked(order, 5)));
  }

  /** The low-pass filter of the reconstruction. That of the decomposition is its reverse. */
  public double[] scalingFilter() {
    return scaling.clone();
  }

  /** The deepest level at which some coefficient of so many samples is clear of the ends. */
  public int deepestLevel(int samples) {
    return 31 - Integer.numberOfLeadingZeros(Math.max(1, samples / (scaling.length - 1)));
  }

  private double tap(int k, boolean detail) {
    return detail ? (k % 2 == 0 ? 1 : -1) * scaling[scaling.length - 1 - k] : scaling[k];
  }

  private int shorter(int length) {
    return (length + scaling.length - 1) / 2;
  }

  private Sparse analysis(int length, boolean detail) {
    return Sparse.of(
        shorter(length),
        length,
        i -> {
          Map<Integer, Double> row = new HashMap<>();
          for (int k = 0; k < scaling.length; k++) {
            row.merge(
                Math.max(0, Math.min(length - 1, 2 * i + 2 - scaling.length + k)),
                tap(k, detail),
                Double::sum);
          }
          return Sparse.Row.of(row);
        });
  }

  /** The coefficients of 1 to 20 levels. */
  public Levels decompose(Estimate samples, int levels) {
    List<Integer> lengths = new ArrayList<>(List.of(samples.size()));
    List<Sparse.Row> rows = new ArrayList<>();
    Sparse smooth = Sparse.selecting(samples.size(), samples.size(), i -> i);
    for (int level = 0; level < checked(levels, 20); level++) {
      rows.addAll(analysis(lengths.get(level), true).times(smooth).rows());
      smooth = analysis(lengths.get(level), false).times(smooth);
      lengths.add(smooth.rows().size());
    }
    rows.addAll(smooth.rows());
    return new Levels(samples.through(new Sparse(rows, samples.size())), List.copyOf(lengths));
  }

  /** A transform that takes a signal block by block. */
  public Blocks inBlocks(int levels) {
    return new Blocks(checked(levels, 20), Optional.empty());
  }

  /** The details of each level from the finest, and then the last approximation. */
  public final class Levels {
    private final Estimate all;
    private final List<Integer> lengths;

    private Levels(Estimate all, List<Integer> lengths) {
      this.all = all;
      this.lengths = lengths;
    }

    private int start(int level) {
      return lengths.subList(1, level).stream().mapToInt(Integer::intValue).sum();
    }

    private Estimate part(int from, int count) {
      return all.select(IntStream.range(from, from + count).toArray());
    }

    /** Of one level, counted from 1. */
    public Estimate details(int level) {
      return part(start(checked(level, lengths.size() - 1)), lengths.get(level));
    }

    /** What is left after the last level. */
    public Estimate approximation() {
      return part(start(lengths.size()), lengths.get(lengths.size() - 1));
    }

    /** With the details that fail a test set to 0, as for denoising. */
    public Levels keeping(DoublePredicate kept) {
      double[] values = all.values();
      int details = start(lengths.size());
      return new Levels(
          all.through(
              Sparse.selecting(
                  values.length,
                  values.length,
                  i -> i >= details || kept.test(values[i]) ? i : -1)),
          lengths);
    }

    /** The samples that have these coefficients. */
    public Estimate reconstruct() {
      int last = lengths.size() - 1;
      Sparse smooth = Sparse.selecting(lengths.get(last), all.size(), i -> start(last + 1) + i);
      for (int level = last; level > 0; level--) {
        int count = lengths.get(level);
        int from = start(level);
        List<Sparse.Row> both = new ArrayList<>(smooth.rows());
        both.addAll(Sparse.selecting(count, all.size(), i -> from + i).rows());
        smooth =
            Sparse.of(lengths.get(level - 1), 2 * count, n -> synthesis(n, count))
                .times(new Sparse(both, all.size()));
      }
      return all.through(smooth);
    }

    private Sparse.Row synthesis(int sample, int count) {
      Map<Integer, Double> row = new HashMap<>();
      for (int k = sample % 2; k < scaling.length; k += 2) {
        int i = (sample + scaling.length - 2 - k) / 2;
        row.put(i, tap(k, false));
        row.put(count + i, tap(k, true));
      }
      return Sparse.Row.of(row);
    }
  }

  /**
   * A running transform. Each block gives the coefficients that it completes, which are those of
   * the whole signal. Immutable.
   */
  public final class Blocks {
    private final int levels;
    private final Optional<Estimate> past;

    private Blocks(int levels, Optional<Estimate> past) {
      this.levels = levels;
      this.past = past;
    }

    /** Takes the next block, whose length is a multiple of 2^levels. */
    public Step next(Estimate block) {
      if (block.size() % (1 << levels) != 0) {
        throw new InputException(
            "A block of "
                + block.size()
                + " does not halve "
                + levels
                + " times. Give a multiple of "
                + (1 << levels)
                + ".");
      }
      Estimate all =
          past.map(
                  earlier ->
                      earlier.followedBy(Math.min(earlier.size(), scaling.length << levels), block))
              .orElse(block);
      Levels whole = decompose(all, levels);
      IntFunction<int[]> fresh =
          level ->
              IntStream.range((all.size() - block.size()) >> level, all.size() >> level).toArray();
      return new Step(
          IntStream.rangeClosed(1, levels)
              .mapToObj(level -> whole.details(level).select(fresh.apply(level)))
              .toList(),
          whole.approximation().select(fresh.apply(levels)),
          new Blocks(levels, Optional.of(all)));
    }
  }

  /**
   * The new details from the finest level, the new approximation, and the transform to go on with.
   */
  public record Step(List<Estimate> details, Estimate approximation, Blocks next) {}

  @Override
  public String toString() {
    return "Wavelet" + Numerals.list(scaling);
  }
}
