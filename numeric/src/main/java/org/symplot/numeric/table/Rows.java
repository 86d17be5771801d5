package org.symplot.numeric.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.symplot.numeric.InputException;
import org.symplot.numeric.internal.Heap;
import org.symplot.numeric.internal.Progress;
import org.symplot.numeric.table.RowReader.Slice;

/** Gathers the data lines of a file in batches, whose slices are read in parallel. */
final class Rows {
  private static final int SLICE = 4096;
  private static final long MOST_CELLS = 500_000_000;
  private static final double DAY = 86_400;

  private final RowReader reader;
  private final List<Slice> slices = new ArrayList<>();
  private Optional<String> footer = Optional.empty();
  private long rows;

  /** With the empty ones and comments, which take room too. */
  private long allLines;

  Rows(RowReader reader) {
    this.reader = reader;
  }

  /** Adds lines, the first of which has this number. The earliest fault is the one reported. */
  void add(List<String> lines, long number) {
    Progress.checkCancelled();
    allLines += lines.size();
    long width = reader.heading().numeric().stream().filter(numeric -> numeric).count();
    if (allLines * width > MOST_CELLS) {
      throw new InputException("The file has more than " + MOST_CELLS + " cells. Split it.");
    }
    // One more column is needed while the slices are joined.
    Heap.require(8.0 * allLines * (width + 1), "The table so far", "Split the file");
    List<Slice> read =
        IntStream.range(0, (lines.size() + SLICE - 1) / SLICE)
            .parallel()
            .mapToObj(
                k ->
                    reader.read(
                        lines.subList(k * SLICE, Math.min(lines.size(), (k + 1) * SLICE)),
                        number + (long) k * SLICE))
            .toList();
    for (Slice slice : read) {
      if (slice.fault().isPresent() || (footer.isPresent() && slice.rows() > 0)) {
        throw new InputException(footer.or(slice::fault).orElseThrow());
      }
      footer = footer.or(slice::words);
      slices.add(slice);
      rows += slice.rows();
    }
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
      System.arraycopy(slice.columns()[column], 0, values, at, slice.rows());
      slice.columns()[column] = new double[0];
      at += slice.rows();
    }
    double last = 0;
    for (int i = 0; timeOfDay && i < values.length; i++) {
      values[i] += DAY * Math.max(0, Math.rint((last - values[i]) / DAY));
      last = Double.isNaN(values[i]) ? last : values[i];
    }
    return values;
  }
}
