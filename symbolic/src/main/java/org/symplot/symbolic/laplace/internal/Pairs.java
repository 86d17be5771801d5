package org.symplot.symbolic.laplace.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.symplot.symbolic.laplace.internal.rational.Field;
import org.symplot.symbolic.laplace.internal.rational.Mode;

/** Complex numbers over another kind of number. */
record Pairs<T>(Field<T> parts) implements Field<Pairs.Pair<T>> {
  record Pair<T>(T re, T im) {}

  Pair<T> pole(Mode<T> mode) {
    return new Pair<>(mode.rate(), mode.frequency());
  }

  /** The mode is the real part of Σ weights[k] t^k exp(pole t). */
  List<Pair<T>> weights(Mode<T> mode) {
    return IntStream.range(0, mode.cosine().size())
        .mapToObj(k -> new Pair<>(mode.cosine().get(k), parts.negate(mode.sine().get(k))))
        .toList();
  }

  T norm(Pair<T> z) {
    return parts.plus(parts.times(z.re, z.re), parts.times(z.im, z.im));
  }

  Pair<T> conjugate(Pair<T> z) {
    return new Pair<>(z.re, parts.negate(z.im));
  }

  @Override
  public Pair<T> of(long value) {
    return new Pair<>(parts.of(value), parts.of(0));
  }

  @Override
  public Pair<T> plus(Pair<T> a, Pair<T> b) {
    return new Pair<>(parts.plus(a.re, b.re), parts.plus(a.im, b.im));
  }

  @Override
  public Pair<T> times(Pair<T> a, Pair<T> b) {
    return new Pair<>(
        parts.minus(parts.times(a.re, b.re), parts.times(a.im, b.im)),
        parts.plus(parts.times(a.re, b.im), parts.times(a.im, b.re)));
  }

  @Override
  public Pair<T> divide(Pair<T> a, Pair<T> b) {
    Pair<T> scaled = times(a, conjugate(b));
    T norm = norm(b);
    return new Pair<>(parts.divide(scaled.re, norm), parts.divide(scaled.im, norm));
  }

  @Override
  public Pair<T> negate(Pair<T> a) {
    return new Pair<>(parts.negate(a.re), parts.negate(a.im));
  }
}
