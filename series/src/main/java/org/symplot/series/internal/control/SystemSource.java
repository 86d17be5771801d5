package org.symplot.series.internal.control;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.symplot.mark.Label;
import org.symplot.symbolic.Expr;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * A system whose parameters get their values from a figure, and something worked out from it. The
 * result for the latest values is kept, since the range and each panel of a plot ask for it.
 *
 * @param <T> what is worked out; it must be safe to share between threads
 */
public final class SystemSource<T> {
  private record Result<T>(Map<String, Expr> values, T value) {}

  private final TransferFunction system;
  private final Set<String> names;
  private final List<String> further;
  private final BiFunction<TransferFunction, Map<String, Expr>, T> work;
  private volatile @Nullable Result<T> latest;

  public SystemSource(TransferFunction system, Function<TransferFunction, T> work) {
    this(system, List.of(), (given, values) -> work.apply(given));
  }

  /** For work that has further parameters, and is handed the values of all. */
  public SystemSource(
      TransferFunction system,
      Collection<String> further,
      BiFunction<TransferFunction, Map<String, Expr>, T> work) {
    Set<String> all = new LinkedHashSet<>(system.names());
    all.addAll(further);
    this.system = system;
    this.further = List.copyOf(further);
    this.names = Collections.unmodifiableSet(all);
    this.work = work;
  }

  /** The system as it was given. */
  public TransferFunction system() {
    return system;
  }

  /** The names that can be given values. */
  public Set<String> parameters() {
    return names;
  }

  /** The formula of a system with one input and one output. A matrix is too long for a name. */
  public Label label() {
    return system.inputs() * system.outputs() == 1
        ? Label.of(system.toString(), system.toLatex())
        : Label.NONE;
  }

  /** The result with these values put in. Other parameters stay open; other names are ignored. */
  public T at(Map<String, Double> parameters) {
    Map<String, Expr> values = new HashMap<>();
    for (String name : names) {
      Double value = parameters.get(name);
      if (value != null) {
        values.put(name, Expr.number(value));
      }
    }
    Result<T> result = latest;
    if (result == null || !result.values().equals(values)) {
      result =
          new Result<>(
              values, work.apply(values.isEmpty() ? system : system.substitute(values), values));
      latest = result;
    }
    return result.value();
  }

  /** The same system, with the result worked on further. */
  public <R> SystemSource<R> map(Function<T, R> more) {
    return new SystemSource<>(system, further, work.andThen(more));
  }

  /** The same work on another system. */
  public SystemSource<T> on(TransferFunction other) {
    return new SystemSource<>(other, further, work);
  }

  /** Whether the work itself has a parameter. */
  public boolean isFurther(String name) {
    return further.contains(name);
  }
}
