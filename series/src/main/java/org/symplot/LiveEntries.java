package org.symplot;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.symplot.figure.Control;
import org.symplot.figure.Interaction;

/**
 * The entry points of {@link Symplot} for controls. The shorthands choose a widget from the type of
 * a value.
 */
public abstract class LiveEntries extends AnalysisEntries {
  LiveEntries() {}

  /** A checkbox. As a parameter it is 1 or 0. */
  public static Control<Boolean> control(String name, boolean value) {
    return Control.checkbox(name, value);
  }

  /** A text box. As a figure's parameter it holds a formula, such as {@code pi/2}. */
  public static Control<String> control(String name, String text) {
    return Control.text(name, text, typed -> expr(typed).evaluate().toDouble());
  }

  /** A slider of whole numbers from −value to 3 value, or from 0 to 1. */
  public static Control<Integer> control(String name, int value) {
    int far = value == 0 ? 1 : Math.multiplyExact(3, value);
    return Control.integerSlider(name, value, Math.min(-value, far), Math.max(-value, far));
  }

  /** A slider from −value to 3 value, or from 0 to 1. */
  public static Control<Double> control(String name, double value) {
    double far = value == 0 ? 1 : 3 * value;
    return Control.slider(name, value, Math.min(0 - value, far), Math.max(0 - value, far));
  }

  /** A slider of whole numbers that starts in the middle. */
  public static Control<Integer> control(String name, int low, int high) {
    return control(name, low, high, 1);
  }

  /** A slider of whole numbers in steps of a size, which starts near the middle. */
  public static Control<Integer> control(String name, int low, int high, int step) {
    long half = ((long) high - low) / 2;
    return Control.integerSlider(name, (int) (low + half - half % Math.max(1, step)), low, high)
        .step(step);
  }

  /** A slider that starts in the middle. */
  public static Control<Double> control(String name, double low, double high) {
    return Control.slider(name, low / 2 + high / 2, low, high);
  }

  /**
   * A slider in steps of a size, which starts near the middle. For a start of your own, see {@link
   * Control#slider}.
   */
  public static Control<Double> control(String name, double low, double high, double step) {
    return Control.slider(name, low + step * Math.floor((high - low) / 2 / step + 1e-9), low, high)
        .step(step);
  }

  /** A dropdown whose choices are labelled as they print. */
  public static <T> Control<T> control(String name, List<T> choices) {
    return Control.dropdown(
        name, choices.stream().map(choice -> Map.entry(String.valueOf(choice), choice)).toList());
  }

  /** A function of one control. It returns a figure, or anything else to be shown as text. */
  public static <A, R> Interaction<R> interact(Control<A> control, Function<A, R> function) {
    return Interaction.of(List.of(control), values -> function.apply(values.get(control)));
  }

  /** A function of two controls. */
  public static <A, B, R> Interaction<R> interact(
      Control<A> first, Control<B> second, BiFunction<A, B, R> function) {
    return Interaction.of(
        List.of(first, second), values -> function.apply(values.get(first), values.get(second)));
  }

  /** A function of any number of controls, which asks for the value of each. */
  public static <R> Interaction<R> interact(
      List<? extends Control<?>> controls, Function<Interaction.Arguments, R> function) {
    return Interaction.of(controls, function);
  }
}
