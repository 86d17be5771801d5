package org.symplot.numeric.kernel.internal.interval;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * Runs one routine on boxes. It skips the steps whose inputs are the same as in the box before.
 *
 * <p>Each step has a cell for the box and two for points in it, from which slopes tighten the
 * range: the ends if only one input varies, and else the centre.
 */
final class Machine {
  private static final double MAX_TERMS = 1e6;
  private static final int BOX = 0;
  private static final int FIRST = 1;
  private static final int LAST = 2;

  /** A step with its cells, and its body if it is a loop. */
  private static final class Line {
    final Cell box;
    final Cell first;
    final Cell last;
    final Line[] body;

    Line(Cell box, Cell first, Cell last, Line[] body) {
      this.box = box;
      this.first = first;
      this.last = last;
      this.body = body;
    }
  }

  private final Routine routine;
  private final Cell[][] cells;
  private final Line[] main;
  private final Slopes slopes = new Slopes();
  private final double[] reach;

  /** The bits of the inputs that vary. */
  private long wide;

  /** The input that varies, if just one does, and else -1. */
  private int only;

  private boolean withSlopes;

  /** Whether the cells hold the results of a run that was completed. */
  private boolean current;

  private double repeats;

  Machine(Routine routine) {
    this.routine = routine;
    int inputs = routine.inputs.size();
    reach = new double[inputs];
    cells = new Cell[3][routine.idLimit];
    int arity = routine.all.stream().mapToInt(step -> step.operands.size()).max().orElse(0);
    for (int view = BOX; view <= LAST; view++) {
      Cell[] own = cells[view];
      Scratch scratch = new Scratch(arity);
      for (Step step : routine.all) {
        Cell[] operands =
            step.operands.stream().map(operand -> own[operand.id]).toArray(Cell[]::new);
        own[step.id] = new Cell(step, operands, scratch, view == BOX ? inputs : 0);
      }
    }
    for (int k = 0; k < inputs; k++) {
      Arrays.fill(cells[BOX][k].slopes, 2 * k, 2 * k + 2, 1);
    }
    main = lines(routine.main);
  }

  private Line[] lines(List<Step> steps) {
    return steps.stream()
        .map(
            step ->
                new Line(
                    cells[BOX][step.id],
                    cells[FIRST][step.id],
                    cells[LAST][step.id],
                    lines(step.body == null ? List.of() : routine.body(step))))
        .toArray(Line[]::new);
  }

  Cell output(int index) {
    return cells[BOX][routine.outputs.get(index).id];
  }

  void run(double[] low, double[] high, boolean slopesWanted) {
    long changed = 0;
    long varying = 0;
    int count = 0;
    int before = only;
    for (int k = 0; k < reach.length; k++) {
      Cell input = cells[BOX][k];
      if (input.lo != low[k] || input.hi != high[k] || input.flags != 0) {
        changed |= Step.bit(k);
        input.fix(low[k]);
        input.set(low[k], high[k]);
      }
      if (low[k] < high[k]) {
        varying |= Step.bit(k);
        only = k;
        count++;
      }
    }
    only = count == 1 ? only : -1;
    if (!current || varying != wide || only != before || slopesWanted != withSlopes) {
      changed = -1;
    }
    wide = varying;
    withSlopes = slopesWanted;
    if (withSlopes) {
      placePoints();
    }
    current = false;
    repeats = 1;
    run(main, changed, false);
    current = true;
  }

  private void placePoints() {
    for (int k = 0; k < reach.length; k++) {
      Cell input = cells[BOX][k];
      double anchor = k == only ? input.lo : input.middle();
      cells[FIRST][k].fix(anchor);
      cells[LAST][k].fix(input.hi);
      reach[k] = Math.max(Rounding.sumUp(input.hi, -anchor), Rounding.sumUp(anchor, -input.lo));
    }
  }

  private void run(Line[] lines, long changed, boolean allFixed) {
    for (Line line : lines) {
      Cell y = line.box;
      if ((y.sources & changed) == 0 && changed != -1) {
        continue;
      }
      boolean fixed = allFixed || (y.sources & (wide == 0 ? Step.INPUTS : wide)) == 0;
      if (y.step.body != null) {
        loop(line, y.step.body, fixed);
      } else if (fixed) {
        fix(line);
      } else {
        y.bound();
        if (withSlopes) {
          tighten(line);
        }
      }
    }
  }

  /** A step that does not vary is the number that the kernel gets, so floor(10 a) is decided. */
  private void fix(Line line) {
    Cell y = line.box;
    if (withSlopes && (y.sources & Step.INPUTS) != 0) {
      y.bound();
      slopes.differentiate(y);
    }
    y.evaluate();
    y.noise = 0;
    if (withSlopes) {
      line.first.copy(y);
      line.last.copy(y);
    }
  }

  private void tighten(Line line) {
    Cell y = line.box;
    slopes.differentiate(y);
    if (wide == 0) {
      return;
    }
    line.first.bound();
    if (only >= 0) {
      line.last.bound();
      if (Slopes.isSmooth(y, line.first) && Slopes.isSmooth(y, line.last)) {
        slopes.tightenBetween(y, line.first, line.last, only, reach[only]);
      }
    } else if (Slopes.isSmooth(y, line.first)) {
      slopes.tightenAbout(y, line.first, reach);
    }
  }

  private void loop(Line line, Step.Body body, boolean fixed) {
    Cell from = line.box.a;
    Cell to = line.box.b;
    double start = Math.ceil(from.lo);
    double terms = Math.max(0, Math.floor(to.hi) - start + 1);
    double outer = repeats;
    copy(body.starts(), body.totals());
    boolean feasible = terms * outer <= MAX_TERMS && Math.abs(start) + terms <= 0x1p53;
    repeats = outer * terms;
    for (int k = 0; feasible && k < terms; k++) {
      if (k % 1024 == 1023 && Thread.currentThread().isInterrupted()) {
        throw new CancellationException("The evaluation was interrupted.");
      }
      for (Cell[] view : cells) {
        view[body.index().id].fix(start + k);
      }
      run(line.body, -1, fixed);
      copy(body.next(), body.totals());
    }
    repeats = outer;
    copy(body.totals(), body.results());
    for (int k = 0; k < body.results().size(); k++) {
      finish(body.results().get(k), from, to, feasible);
    }
  }

  /** Bounds that are not integers give NaN, and bounds that vary give jumps. */
  private void finish(Step result, Cell from, Cell to, boolean feasible) {
    Cell y = cells[BOX][result.id];
    y.flags |= from.flags | to.flags;
    if (y.has(Cell.EMPTY) || Math.ceil(from.lo) > from.hi || Math.ceil(to.lo) > to.hi) {
      y.empty();
    } else if (!feasible) {
      y.unknown();
    } else if (!from.isPoint() || !to.isPoint()) {
      y.suspectPole(y);
    }
  }

  private void copy(List<Step> from, List<Step> to) {
    for (int view = BOX; view <= (withSlopes ? LAST : BOX); view++) {
      for (int k = 0; k < from.size(); k++) {
        cells[view][to.get(k).id].copy(cells[view][from.get(k).id]);
      }
    }
  }
}
