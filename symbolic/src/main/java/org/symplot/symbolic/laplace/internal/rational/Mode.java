package org.symplot.symbolic.laplace.internal.rational;

import java.util.List;
import java.util.function.Function;

/**
 * What a real pole or a conjugate pair adds to a closed form: exp(rate t) times the sum over k of
 * t^k (cosine[k] cos(frequency t) + sine[k] sin(frequency t)).
 *
 * @param <T> the kind of number: exact, decimal or written
 */
public record Mode<T>(T rate, T frequency, List<T> cosine, List<T> sine) {
  public <U> Mode<U> map(Function<T, U> convert) {
    return new Mode<>(
        convert.apply(rate),
        convert.apply(frequency),
        cosine.stream().map(convert).toList(),
        sine.stream().map(convert).toList());
  }
}
