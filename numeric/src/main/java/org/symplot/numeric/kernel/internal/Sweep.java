package org.symplot.numeric.kernel.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a tape over all points, block by block, and a second tape where the first gives NaN. */
final class Sweep {
  /** The registers in use at one time should fit in the first-level cache. */
  private static final int BLOCK = 1024;

  private static final double[] ZEROS = new double[LanePool.LONGEST];

  private static final int SHORT_BLOCK = 32;

  /** Blocks end with the rows of a grid if those are at least this long. */
  private static final int MIN_ALIGNED_ROW = 192;

  /** Waking a thread takes some tens of microseconds; a job must be several times that. */
  private static final double MIN_THREADED_NANOS = 300_000;

  private static final double MAX_BLOCK_NANOS = 1_000_000;

  /** Loading and storing a point takes about this long. */
  private static final double MEMORY_NANOS = 1;

  /** A tape with the sources of its leaves. */
  record Pass(Tape tape, List<Source> leaves) {}

  private final Pass first;
  private final @Nullable Memo<Pass> second;
  private final Route route;
  private final Cancellation cancellation;

  Sweep(Pass first, @Nullable Memo<Pass> second, Route route, Cancellation cancellation) {
    this.first = first;
    this.second = second;
    this.route = route;
    this.cancellation = cancellation;
  }

  /** Fills {@code into[output][point]} for {@code size} points, in rows of {@code rowLength}. */
  void run(int size, int rowLength, double[][] into) {
    double cost = first.tape().cost + MEMORY_NANOS;
    Engine engine = Engine.choose(route, size, cost * size);
    int longest =
        route == Route.THREADED
            ? SHORT_BLOCK
            : (int) Math.max(SHORT_BLOCK, Math.min(BLOCK, MAX_BLOCK_NANOS / cost));
    int row = rowLength >= MIN_ALIGNED_ROW ? rowLength : size;
    int length = Math.min(row, blockLength(rowLength, longest));
    int blocksPerRow = (row - 1) / length + 1;
    boolean threaded =
        route == Route.THREADED || (route == Route.AUTOMATIC && cost * size >= MIN_THREADED_NANOS);
    Workers.share(
        size / row * blocksPerRow,
        threaded,
        cancellation,
        () -> new Worker(engine, row, blocksPerRow, length, into));
  }

  /** Blocks of whole rows all have the same values along the row, which are then loaded once. */
  private static int blockLength(int rowLength, int longest) {
    if (rowLength <= longest) {
      return longest - longest % rowLength;
    }
    return longest == BLOCK && rowLength <= LanePool.LONGEST ? rowLength : longest;
  }

  /** One thread's registers. */
  private final class Worker implements Workers.Worker {
    private final Engine engine;
    private final int row;
    private final int blocksPerRow;
    private final int length;
    private final double[][] into;
    private final BlockEvaluator evaluator;
    private final double[] scratch;
    private @Nullable BlockEvaluator secondEvaluator;
    private int previousStart;
    private int previousLength;

    Worker(Engine engine, int row, int blocksPerRow, int length, double[][] into) {
      this.engine = engine;
      this.row = row;
      this.blocksPerRow = blocksPerRow;
      this.length = length;
      this.into = into;
      scratch = LanePool.take(second == null ? 0 : length);
      evaluator = new BlockEvaluator(first.tape(), length, engine, cancellation);
    }

    @Override
    public void accept(int block) {
      int column = block % blocksPerRow * length;
      int start = block / blocksPerRow * row + column;
      int n = Math.min(length, row - column);
      for (int k = 0; k < first.leaves().size(); k++) {
        Source source = first.leaves().get(k);
        if (n != previousLength || !source.repeats(previousStart, start)) {
          source.load(start, n, evaluator.leaf(k));
        }
      }
      previousStart = start;
      previousLength = n;
      for (int k = 0; k < into.length; k++) {
        evaluator.output(k).sendTo(into[k], start);
      }
      evaluator.run(n);
      boolean doubtful = false;
      for (int k = 0; k < into.length; k++) {
        Register output = evaluator.output(k);
        output.deliver(into[k], start, n);
        doubtful = doubtful || (second != null && !isFinite(output.read(), n));
      }
      if (doubtful && second != null) {
        retry(second, start, n);
      }
    }

    @Override
    public void finish() {
      LanePool.give(scratch);
      evaluator.release();
      if (secondEvaluator != null) {
        secondEvaluator.release();
      }
    }

    /** Two vectorised passes, which beat one that tests each value: x - x is 0 if x is finite. */
    private boolean isFinite(double[] values, int n) {
      PlainLoops.subtract(values, values, scratch, n);
      return Arrays.equals(scratch, 0, n, ZEROS, 0, n);
    }

    private void retry(Memo<Pass> memo, int start, int n) {
      int[] points = new int[n];
      int count = 0;
      for (int point = start; point < start + n; point++) {
        for (double[] output : into) {
          if (Double.isNaN(output[point])) {
            points[count++] = point;
            break;
          }
        }
      }
      if (count == 0) {
        return;
      }
      Pass pass = memo.get();
      if (secondEvaluator == null) {
        secondEvaluator = new BlockEvaluator(pass.tape(), length, engine, cancellation);
      }
      for (int k = 0; k < pass.leaves().size(); k++) {
        pass.leaves().get(k).gather(points, count, secondEvaluator.leaf(k));
      }
      secondEvaluator.run(count);
      for (int k = 0; k < into.length; k++) {
        Register output = secondEvaluator.output(k);
        for (int i = 0; i < count; i++) {
          into[k][points[i]] = output.get(i);
        }
      }
    }
  }
}
