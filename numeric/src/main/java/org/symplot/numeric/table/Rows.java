package org.symplot.numeric.table;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Progress;

/** Reads the data lines of a file in batches, whose slices are parsed in parallel. */
final class Rows {
  private static final int SLICE = 4096;
  private static final long MOST_CELLS = 500_000_000;
  private static final double DAY = 86_400;

  /** The values of some lines by column, and the first line that is no data with its fault. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Slice(double[][] columns, int rows, Optional<String> words) {}

  private final Dialect dialect;
  private final Heading heading;
  private final Optional<Instant> origin;
  private final boolean dayFirst;
  private final List<Slice> slices = new ArrayList<>();
  private Optional<String> footer = Optional.empty();
  private long rows;

  Rows(Dialect dialect, Heading heading, Optional<Instant> origin, boolean dayFirst) {
    this.dialect = dialect;
    this.heading = heading;
    this.origin = origin;
    this.dayFirst = dayFirst;
  }

  /** Adds lines, the first of which has this number. The earliest fault is the one reported. */
  void add(List<String> lines, long number) {
    Progress.checkCancelled();
    List<CompletableFuture<Slice>> jobs = new ArrayList<>();
    IntStream.range(0, (lines.size() + SLICE - 1) / SLICE)
        .parallel()
        .mapToObj(
            k ->
                CompletableFuture.supplyAsync(
                    () ->
                        parse(
                            lines.subList(k * SLICE, Math.min(lines.size(), (k + 1) * SLICE)),
                            number + (long) k * SLICE),
                    Runnable::run))
        .forEachOrdered(jobs::add);
    for (CompletableFuture<Slice> job : jobs) {
      Slice slice;
      try {
        slice = job.join();
      } catch (CompletionException failure) {
        throw failure.getCause() instanceof InputException refusal ? refusal : failure;
      }
      if (footer.isPresent() && slice.rows > 0) {
        throw new InputException(footer.get());
      }
      footer = footer.or(slice::words);
      slices.add(slice);
      rows += slice.rows;
    }
    if (rows * heading.numeric().size() > MOST_CELLS) {
      throw new InputException("The file has more than " + MOST_CELLS + " cells. Split it.");
    }
  }

  private Slice parse(List<String> lines, long number) {
    Splitter splitter = new Splitter(dialect.separator());
    int width = heading.numeric().size();
    double[][] columns = new double[width][];
    Arrays.setAll(columns, k -> new double[heading.numeric().get(k) ? lines.size() : 0]);
    Optional<String> words = Optional.empty();
    int count = 0;
    for (int i = 0; i < lines.size(); i++) {
      String[] cells =
          Splitter.isComment(lines.get(i)) ? new String[0] : splitter.cells(lines.get(i));
      cells = heading.joined() ? Splitter.joined(cells) : cells;
      if (cells.length == 0) {
        continue;
      }
      Optional<String> fault = fill(cells, columns, count, number + i);
      if (fault.isPresent()
          && Stream.of(cells).noneMatch(dialect::isValue)
          && !cells[0].matches("[-+]?\\d.*")) {
        // Words are a footer if no data follows them.
        words = words.or(() -> fault);
      } else if (fault.isPresent() || words.isPresent()) {
        throw new InputException(words.or(() -> fault).orElseThrow());
      } else {
        count++;
      }
    }
    return new Slice(columns, count, words);
  }

  private Optional<String> fill(String[] cells, double[][] columns, int row, long line) {
    if (cells.length > columns.length
        || (dialect.separator() == ' '
            && cells.length < columns.length
            && !heading.numeric().contains(false))) {
      return Optional.of(
          "There are "
              + cells.length
              + " cells in line "
              + line
              + ", and "
              + columns.length
              + " in the others. Mend it, or start it with # to leave it out.");
    }
    for (int k = 0; k < columns.length; k++) {
      if (columns[k].length > 0) {
        String cell = k < cells.length ? cells[k] : "";
        columns[k][row] =
            k == 0 && origin.isPresent()
                ? seconds(cell, origin.get())
                : Cells.number(cell, dialect.decimal());
        if (Double.isNaN(columns[k][row]) && !Cells.isMissing(cell)) {
          String shown = cell.length() > 40 ? cell.substring(0, 40) + "…" : cell;
          return Optional.of(
              ("The cell '"
                      + shown.replaceAll("\\p{Cntrl}", "?")
                      + "' in line "
                      + line
                      + ", column "
                      + (k + 1)
                      + ", is not a ")
                  + (k == 0 && origin.isPresent() ? "date or time" : "number")
                  + ". Mend it, or empty it for a gap.");
        }
      }
    }
    return Optional.empty();
  }

  private double seconds(String cell, Instant from) {
    return Stamps.read(cell, dayFirst)
        .map(instant -> Duration.between(from, instant))
        .map(span -> span.getSeconds() + span.getNano() / 1e9)
        .orElse(Double.NaN);
  }

  List<String> warnings() {
    return footer.map(fault -> "Words at the end of the file are left out. " + fault).stream()
        .toList();
  }

  /** One column, which is let go of slice by slice. Times of day run on past midnight. */
  double[] take(int column, boolean timeOfDay) {
    double[] values = new double[(int) rows];
    int at = 0;
    for (Slice slice : slices) {
      System.arraycopy(slice.columns[column], 0, values, at, slice.rows);
      slice.columns[column] = new double[0];
      at += slice.rows;
    }
    double last = 0;
    for (int i = 0; timeOfDay && i < values.length; i++) {
      values[i] += DAY * Math.max(0, Math.rint((last - values[i]) / DAY));
      last = Double.isNaN(values[i]) ? last : values[i];
    }
    return values;
  }
}
