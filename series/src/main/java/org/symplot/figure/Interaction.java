package org.symplot.figure;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.symplot.backend.Backends;
import org.symplot.backend.Display;
import org.symplot.backend.Server;
import org.symplot.mark.Label;
import org.symplot.mark.TextMark;
import org.symplot.numeric.InputException;
import org.symplot.scene.Dashboard;
import org.symplot.scene.Scene;

/**
 * A Java function of some controls' values, with those controls. A result that is a {@link Figure}
 * is drawn, and any other is shown as text. The function is called off the thread of any window.
 *
 * @param <R> what the function returns
 */
public final class Interaction<R> {
  /** The values of the controls at one call. */
  public static final class Arguments {
    private final Map<String, String> states;

    private Arguments(Map<String, String> states) {
      this.states = states;
    }

    /** The value of one of the interaction's controls. */
    public <T> T get(Control<T> control) {
      return control.valueIn(states);
    }
  }

  private final Controls controls;
  private final Function<Arguments, R> function;
  private final AtomicReference<Optional<R>> last;

  private Interaction(
      Controls controls, Function<Arguments, R> function, AtomicReference<Optional<R>> last) {
    this.controls = controls;
    this.function = function;
    this.last = last;
  }

  /** For any number of controls, whose names must differ. */
  public static <R> Interaction<R> of(
      List<? extends Control<?>> controls, Function<Arguments, R> function) {
    if (controls.stream().map(Control::name).distinct().count() < controls.size()) {
      throw new InputException("Two controls have the same name. Give each its own.");
    }
    return new Interaction<>(
        new Controls(List.copyOf(controls), Optional.empty()),
        function,
        new AtomicReference<>(Optional.empty()));
  }

  /** With the controls on another side, in so many columns. */
  public Interaction<R> controlsAt(Dashboard.Side side, int columns) {
    return new Interaction<>(controls.placed(side, columns), function, last);
  }

  /** With changes that take effect on release, or when a button is pressed. */
  public Interaction<R> update(Dashboard.Update when) {
    return new Interaction<>(controls.updating(when), function, last);
  }

  /** What the function returned last; nothing before its first call. */
  public Optional<R> result() {
    return Objects.requireNonNull(last.get());
  }

  /** Calls the function with the starting values. */
  public Scene scene() {
    return call(Optional.empty(), Map.of());
  }

  /** Opens a window, and returns at once. */
  public Display show() {
    return Backends.AUTOMATIC.show(scene());
  }

  /** Serves a page on this machine, at a port that is free. */
  public Server serve() {
    return Backends.AUTOMATIC.serve(scene(), 0);
  }

  private LiveScene call(Optional<ResolvedScene> before, Map<String, String> states) {
    R result = function.apply(new Arguments(states));
    last.set(Optional.ofNullable(result));
    Optional<String> text =
        result instanceof Figure ? Optional.empty() : Optional.of(String.valueOf(result));
    Figure figure =
        result instanceof Figure drawn
            ? drawn
            : Figure.of(view -> Layer.of(TextMark.of(0, 0, Label.of(text.orElseThrow()))))
                .axes(false);
    ResolvedScene fresh = figure.live().shown();
    return new LiveScene(
        before.map(fresh::seenAs).orElse(fresh),
        text,
        controls,
        states,
        (present, changed) -> call(Optional.of(present.shown()), changed));
  }
}
