package org.symplot.figure;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.symplot.mark.Limits;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scale;
import org.symplot.scene.Scene;
import org.symplot.scene.Widget;

/**
 * A widget that gives a value: to the parameter of its name in a figure, or to the function of an
 * {@link Interaction}. Immutable.
 *
 * @param <T> the type of the value
 */
public final class Control<T> {
  private static final int LONGEST_TEXT = 1000;

  /** How a state becomes a value, and a value parameters. */
  private record Meaning<T>(
      BiFunction<Dial, String, T> reader, Function<T, Map<String, Double>> parameters) {}

  private record Face(
      Widget.Kind kind, String name, String label, String format, List<String> choices) {}

  private final Face face;
  private final Dial dial;
  private final Meaning<T> meaning;
  private final String start;

  private Control(Face face, Dial dial, Meaning<T> meaning, String start) {
    this.face = face;
    this.dial = dial;
    this.meaning = meaning;
    this.start = start;
    Objects.requireNonNull(meaning.reader.apply(dial, start));
  }

  private static Face face(Widget.Kind kind, String name) {
    return new Face(kind, name, name, "", List.of());
  }

  private static Control<Double> number(Widget.Kind kind, String name, double value, Dial dial) {
    return new Control<>(
        face(kind, name),
        dial,
        new Meaning<>((d, state) -> d.read(name, state), v -> Map.of(name, v)),
        String.valueOf(value));
  }

  /** A slider of 200 steps that starts at a value. */
  public static Control<Double> slider(String name, double value, double low, double high) {
    return number(Widget.Kind.SLIDER, name, value, Dial.of(low, high, Scale.LINEAR));
  }

  /** A slider whose steps are equal ratios. */
  public static Control<Double> logSlider(String name, double value, double low, double high) {
    return number(Widget.Kind.SLIDER, name, value, Dial.of(low, high, Scale.LOG));
  }

  /** A slider of whole numbers. */
  public static Control<Integer> integerSlider(String name, int value, int low, int high) {
    return new Control<>(
        face(Widget.Kind.SLIDER, name),
        new Dial(new Limits(low, high), 1, Scale.LINEAR, true)
            .stepping(Math.ceil((high - (double) low) / 1_000_000)),
        new Meaning<>((d, state) -> (int) d.read(name, state), v -> Map.of(name, (double) v)),
        String.valueOf(value));
  }

  /** A number to type, or to step with arrows. */
  public static Control<Double> spinner(String name, double value, double low, double high) {
    return number(Widget.Kind.SPINNER, name, value, Dial.of(low, high, Scale.LINEAR));
  }

  /** Two parameters, the first below the second. Its name is theirs with a comma between them. */
  public static Control<Limits> rangeSlider(String from, String to, Limits start, Limits within) {
    String name = from + "," + to;
    return new Control<>(
        new Face(Widget.Kind.RANGE, name, from + " to " + to, "", List.of()),
        Dial.of(within.low(), within.high(), Scale.LINEAR),
        new Meaning<>(
            (d, state) -> {
              int comma = state.indexOf(',');
              return new Limits(
                  d.read(from, state.substring(0, Math.max(0, comma))),
                  d.read(to, state.substring(comma + 1)));
            },
            ends -> Map.of(from, ends.low(), to, ends.high())),
        start.low() + "," + start.high());
  }

  /** A box to tick. As a parameter it is 1 or 0. */
  public static Control<Boolean> checkbox(String name, boolean ticked) {
    return new Control<>(
        face(Widget.Kind.CHECKBOX, name),
        Dial.NONE,
        new Meaning<>(
            (d, state) -> {
              if (!state.equals("true") && !state.equals("false")) {
                throw new InputException(name + " cannot be " + state + ". Give true or false.");
              }
              return state.equals("true");
            },
            value -> parameter(name, value)),
        String.valueOf(ticked));
  }

  /** A choice among labelled values, which starts at the first. Parameters need numbers. */
  public static <T> Control<T> dropdown(
      String name, List<? extends Map.Entry<String, ? extends T>> choices) {
    List<T> values = choices.stream().<T>map(Map.Entry::getValue).toList();
    if (values.isEmpty()) {
      throw new InputException("The dropdown " + name + " has no choice. Give at least one.");
    }
    return new Control<>(
        new Face(
            Widget.Kind.DROPDOWN, name, name, "", choices.stream().map(Map.Entry::getKey).toList()),
        new Dial(new Limits(0, Math.max(0.5, values.size() - 1.0)), 1, Scale.LINEAR, true),
        new Meaning<>((d, state) -> values.get((int) d.read(name, state)), v -> parameter(name, v)),
        "0");
  }

  /** A line of up to 1000 characters. As a parameter it is the number that a function reads. */
  public static Control<String> text(String name, String start, ToDoubleFunction<String> asNumber) {
    return new Control<>(
        face(Widget.Kind.TEXT, name),
        Dial.NONE,
        new Meaning<>(
            (d, state) -> {
              if (state.length() > LONGEST_TEXT) {
                throw new InputException(
                    name + " is too long. Keep it within " + LONGEST_TEXT + " characters.");
              }
              return state;
            },
            text -> Map.of(name, asNumber.applyAsDouble(text))),
        start);
  }

  /** A value without a widget. */
  public static <T> Control<T> fixed(String name, T value) {
    return new Control<>(
        face(Widget.Kind.FIXED, name),
        Dial.NONE,
        new Meaning<>(
            (d, state) -> {
              if (!state.isEmpty()) {
                throw new InputException(name + " is fixed. Give it a widget to change it.");
              }
              return value;
            },
            v -> parameter(name, v)),
        "");
  }

  private static <T> Map<String, Double> parameter(String name, T value) {
    if (value instanceof Boolean ticked) {
      return Map.of(name, ticked ? 1.0 : 0.0);
    }
    if (value instanceof Number number) {
      return Map.of(name, number.doubleValue());
    }
    throw new InputException(
        "The parameter " + name + " cannot be " + value + ". Give it numbers, or use interact.");
  }

  /** With other words beside it than its name. */
  public Control<T> label(String text) {
    return new Control<>(
        new Face(face.kind, face.name, text, face.format, face.choices), dial, meaning, start);
  }

  /** With its numbers written by a pattern of {@link String#format}, such as {@code "%.1f Hz"}. */
  public Control<T> format(String pattern) {
    Control<T> formatted =
        new Control<>(
            new Face(face.kind, face.name, face.label, pattern, face.choices),
            dial,
            meaning,
            start);
    try {
      formatted.written(1);
    } catch (IllegalArgumentException malformed) {
      throw new InputException(
          "'" + pattern + "' cannot write a number. Give a pattern such as %.2f.");
    }
    return formatted;
  }

  /** With steps of this size. */
  public Control<T> step(double size) {
    return new Control<>(face, dial.stepping(size), meaning, start);
  }

  /** With this many steps. */
  public Control<T> steps(int count) {
    return dial.whole()
        ? step(Math.ceil((dial.limits().high() - dial.limits().low()) / count))
        : new Control<>(face, new Dial(dial.limits(), count, dial.scale(), false), meaning, start);
  }

  /** Starting in another state; see {@link Widget}. */
  public Control<T> startingAt(String state) {
    return new Control<>(face, dial, meaning, state);
  }

  /** What it is known by. */
  public String name() {
    return face.name;
  }

  /** Its value in a scene that has it, such as that of an open window. */
  public T valueIn(Scene scene) {
    return valueIn(scene.dashboard().states());
  }

  T valueIn(Map<String, String> states) {
    return meaning.reader.apply(dial, states.getOrDefault(face.name, start));
  }

  Map<String, Double> parametersIn(Map<String, String> states) {
    return meaning.parameters.apply(valueIn(states));
  }

  /** The state that is nearest to a number, if it takes any. */
  Optional<String> stateNear(double value) {
    double held = Math.max(dial.limits().low(), Math.min(dial.limits().high(), value));
    return face.kind == Widget.Kind.SLIDER || face.kind == Widget.Kind.SPINNER
        ? Optional.of(String.valueOf(dial.whole() ? Math.rint(held) : held))
        : Optional.empty();
  }

  Widget widget(Map<String, String> states) {
    String state = states.getOrDefault(face.name, start);
    String shown =
        face.kind == Widget.Kind.SLIDER || face.kind == Widget.Kind.RANGE
            ? Stream.of(state.split(",", -1))
                .map(n -> written(Double.parseDouble(n)))
                .collect(Collectors.joining(" to "))
            : "";
    return new ResolvedWidget(
        face.kind,
        face.name,
        face.label,
        dial.limits(),
        dial.steps(),
        dial.scale(),
        face.choices,
        state,
        shown);
  }

  private String written(double value) {
    if (face.format.isEmpty()) {
      return dial.whole() ? String.valueOf((long) value) : Titles.number(value);
    }
    return face.format.matches("(?s).*%[-+ 0,\\d]*d.*")
        ? String.format(Locale.ROOT, face.format, Math.round(value))
        : String.format(Locale.ROOT, face.format, value);
  }

  @Override
  public String toString() {
    return face.kind + " " + face.name + " = " + start;
  }
}
