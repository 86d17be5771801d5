package org.symplot.numeric.table;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Numerals;
import org.symplot.numeric.kernel.ComplexArray;
import org.symplot.numeric.lti.FrequencyResponseData;
import org.symplot.numeric.signal.Signal;

/** Columns of numbers from a file, in which NaN is a gap. Columns of words are left out. */
public final class Table {
  /** One column. Immutable. */
  public static final class Column {
    private final int number;
    private final String name;
    private final String unit;
    private final double[] values;

    Column(int number, String name, String unit, double[] values) {
      this.number = number;
      this.name = name;
      this.unit = unit;
      this.values = values;
    }

    /** Its place in the file, counted from 1. */
    public int number() {
      return number;
    }

    /** Its heading without the unit, or "column 2". */
    public String name() {
      return name;
    }

    /** The unit in its heading; empty if there is none. */
    public String unit() {
      return unit;
    }

    /** The name, with any unit in brackets. */
    public String label() {
      return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** Its values as times in seconds, if its unit is ms, µs, ns, ps, min or h. Others stay. */
    public double[] seconds() {
      double each =
          switch (unit.toLowerCase(Locale.ROOT).replaceFirst("sec(ond)?s?$", "s")) {
            case "ms", "millis" -> 1e-3;
            case "µs", "μs", "us", "micros" -> 1e-6;
            case "ns", "nanos" -> 1e-9;
            case "ps", "picos" -> 1e-12;
            case "min", "mins", "minute", "minutes" -> 60;
            case "h", "hr", "hrs", "hour", "hours" -> 3600;
            default -> 1;
          };
      return Arrays.stream(values).map(time -> each * time).toArray();
    }

    /** A copy of its values. Dates and times are seconds since the first row. */
    public double[] values() {
      return values.clone();
    }

    @Override
    public String toString() {
      return label() + " " + Numerals.list(values);
    }
  }

  /** What the two columns after the frequency hold in the file of a frequency response. */
  public enum Form {
    /** The real and the imaginary part. */
    REAL_IMAGINARY,
    /** The amplitude as a ratio, and the phase in radians. */
    AMPLITUDE_RADIANS,
    /** The amplitude as a ratio, and the phase in degrees. */
    AMPLITUDE_DEGREES,
    /** The amplitude in dB, and the phase in degrees. */
    DECIBELS_DEGREES
  }

  private final List<Column> columns;
  private final Optional<Instant> origin;
  private final List<String> warnings;

  Table(List<Column> columns, Optional<Instant> origin, List<String> warnings) {
    if (columns.isEmpty()) {
      throw new InputException(
          "No column holds numbers. Give the lines to pass over with --skip (skip in Java).");
    }
    this.columns = List.copyOf(columns);
    this.origin = origin;
    this.warnings = warnings;
  }

  /** Reads a file, whose format is worked out. {@link TableReader} has the options. */
  public static Table read(Path file) {
    return TableReader.AUTOMATIC.read(file);
  }

  /** The columns of numbers, from the left. */
  public List<Column> columns() {
    return columns;
  }

  /** The column with a name, in any case and with or without its unit, or else with a number. */
  public Column column(String name) {
    return Stream.<Predicate<Column>>of(
            column -> column.name.equals(name) || column.label().equals(name),
            column -> column.name.equalsIgnoreCase(name),
            column -> String.valueOf(column.number).equals(name))
        .flatMap(test -> columns.stream().filter(test))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The table has no column '"
                        + name
                        + "' of numbers. Choose from "
                        + columns.stream()
                            .limit(20)
                            .map(c -> c.number + " (" + c.name + ")")
                            .collect(Collectors.joining(", "))
                        + "."));
  }

  /** The column at a place in the file, counted from 1. */
  public Column column(int number) {
    return columns.stream()
        .filter(column -> column.number == number)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The table has no column " + number + " of numbers. Give a file with one."));
  }

  /** The number of rows. */
  public int size() {
    return columns.get(0).values.length;
  }

  /** The instant of the first row, if the first column has dates. Without a zone they are UTC. */
  public Optional<Instant> origin() {
    return origin;
  }

  /** What was left out. */
  public List<String> warnings() {
    return warnings;
  }

  /** A column as a signal, with the first as its evenly spaced {@link Column#seconds}. */
  public Signal signal(Column values) {
    return Signal.of(columns.get(0).seconds(), values.values);
  }

  /** The second column as a signal. */
  public Signal signal() {
    return signal(nth(1));
  }

  private Column nth(int index) {
    if (index >= columns.size()) {
      throw new InputException(
          "The table has "
              + columns.size()
              + " columns of numbers. Give one with at least "
              + (index + 1)
              + ".");
    }
    return columns.get(index);
  }

  /**
   * The first three columns as a system. Frequencies are in Hz, or in the unit of their heading.
   */
  public FrequencyResponseData frequencyResponse(Form form) {
    return frequencyResponse(nth(1), nth(2), form);
  }

  /** As {@link #frequencyResponse(Form)}, with two other columns for the values. */
  public FrequencyResponseData frequencyResponse(Column first, Column second, Form form) {
    ComplexArray values = new ComplexArray(first.values(), second.values());
    for (int i = 0; form != Form.REAL_IMAGINARY && i < size(); i++) {
      double amplitude =
          form == Form.DECIBELS_DEGREES ? Math.pow(10, first.values[i] / 20) : first.values[i];
      double phase =
          form == Form.AMPLITUDE_RADIANS ? second.values[i] : Math.toRadians(second.values[i]);
      values.re()[i] = amplitude * Math.cos(phase);
      values.im()[i] = amplitude * Math.sin(phase);
    }
    return FrequencyResponseData.of(
        Arrays.stream(hertz()).map(f -> 2 * Math.PI * f).toArray(), values);
  }

  /** The first column as frequencies in Hz, from the unit of its heading if it has one. */
  public double[] hertz() {
    double factor =
        switch (nth(0).unit) {
          case "rad/s" -> 0.5 / Math.PI;
          case "", "Hz", "hz", "HZ", "1/s" -> 1;
          case "kHz" -> 1e3;
          case "MHz" -> 1e6;
          case "GHz" -> 1e9;
          case "THz" -> 1e12;
          default ->
              throw new InputException(
                  "'" + nth(0).unit + "' is no known unit of frequency. Give Hz to THz, or rad/s.");
        };
    return Arrays.stream(nth(0).values).map(f -> factor * f).toArray();
  }

  /** The form that the headings of the second and third columns tell, if they do. */
  public Optional<Form> form() {
    String first = nth(1).label().toLowerCase(Locale.ROOT);
    String second = nth(2).label().toLowerCase(Locale.ROOT);
    if (first.startsWith("re") && second.startsWith("im")) {
      return Optional.of(Form.REAL_IMAGINARY);
    }
    if (second.contains("deg") || second.contains("°")) {
      return Optional.of(first.contains("db") ? Form.DECIBELS_DEGREES : Form.AMPLITUDE_DEGREES);
    }
    return second.contains("rad") && !first.contains("db")
        ? Optional.of(Form.AMPLITUDE_RADIANS)
        : Optional.empty();
  }

  @Override
  public String toString() {
    return "Table of "
        + Numerals.count(size(), "row")
        + ": "
        + columns.stream().map(Column::label).toList();
  }
}
