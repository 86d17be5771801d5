package org.symplot.series.internal.volume;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.symplot.series.internal.volume.Octree.Leaf;

/**
 * Looks for what the signs on a grid do not show: parts thinner than a cell, and zeros without a
 * change of sign. Both need the field to turn back near zero, so branch and bound with interval
 * slopes discards almost all of a regular surface at once. It is scratch space for one thread.
 */
final class HiddenZeros {
  /** A zero this many cells from a change of sign is taken for a detail of what is drawn. */
  private static final int NEAR = 2;

  /** After this many halvings of a cell, a zero that cannot be excluded counts as one. */
  private static final int DEPTH = 34;

  private static final int BOUNDS_IN_CELL = 12 * DEPTH;
  private static final int LEAST_BOUNDS_IN_LEAF = 1500;
  private static final int BOUNDS_IN_ALL = 300_000;

  /**
   * Cells with a hidden zero.
   *
   * @param where a point near it, for a warning
   * @param crosses whether the sign changes there
   */
  record Spot(Box box, String where, boolean crosses) {}

  private final Field field;
  private final Grid grid;
  private final Set<Box> cut;
  private final Bounds bounds;
  private final Spares spares;
  private int boundsLeft;
  private int cellLimit;
  private @Nullable Spot found;

  private HiddenZeros(Field field, Pass pass) {
    this.field = field;
    this.grid = pass.grid();
    this.cut = pass.cut();
    this.bounds = field.bounds().orElseThrow();
    this.spares = new Spares(field, grid);
  }

  /** One spot at most for each leaf. */
  static List<Spot> in(Field field, Pass pass, List<Leaf> leaves) {
    List<Box> boxes = leaves.stream().filter(Leaf::mayTurn).map(Leaf::box).toList();
    int budget = Math.max(LEAST_BOUNDS_IN_LEAF, BOUNDS_IN_ALL / Math.max(1, boxes.size()));
    List<Optional<Spot>> spots =
        Tasks.map(
            boxes,
            true,
            () -> {
              HiddenZeros search = new HiddenZeros(field, pass);
              return box -> search.leaf(box, budget);
            });
    return spots.stream().flatMap(Optional::stream).toList();
  }

  private Optional<Spot> leaf(Box box, int budget) {
    boundsLeft = budget;
    found = null;
    box.split(1).forEach(this::descend);
    return Optional.ofNullable(found);
  }

  private void descend(Box box) {
    Spot known = found;
    if (known != null && (!known.crosses || known.box.holds(box))) {
      return;
    }
    if (boundsLeft <= 0) {
      // What is left unsearched beside a hidden part may hold more of it.
      found = known == null ? null : new Spot(known.box.with(box), known.where, true);
    } else if (isCandidate(grid.low(box), grid.high(box))) {
      if (!box.fits(1)) {
        box.split(1).forEach(this::descend);
      } else if (isSearchable() && !cut.contains(box)) {
        cell(box);
      }
    }
  }

  private void cell(Box box) {
    boolean positive = false;
    boolean negative = false;
    Leaf around = new Leaf(box.grown(NEAR, grid.whole), Octree.Kind.WHOLE, true);
    for (double value : new Block(field, grid, around, spares).values) {
      positive |= value >= 0;
      negative |= value < 0;
    }
    if ((positive && negative) || (!cut.isEmpty() && holdsCut(around.box()))) {
      return;
    }
    Spot known = found;
    if (known != null) {
      found = new Spot(known.box.with(box), known.where, true);
    } else {
      cellLimit = Math.max(0, boundsLeft - BOUNDS_IN_CELL);
      found = dive(box, grid.low(box), grid.high(box), negative, 0);
    }
  }

  private boolean holdsCut(Box box) {
    return box.fits(1) ? cut.contains(box) : box.split(1).stream().anyMatch(this::holdsCut);
  }

  /** Depth first, until a point has the other sign or a tiny box still holds zero. */
  private @Nullable Spot dive(Box cell, double[] low, double[] high, boolean negative, int depth) {
    double[] middle = new double[3];
    Arrays.setAll(middle, axis -> (low[axis] + high[axis]) / 2);
    if (depth == DEPTH) {
      boolean touches = bounds.isContinuous() && !field.isSolid();
      return touches ? new Spot(cell, grid.describe(middle), false) : null;
    }
    bounds.bound(middle, middle, false);
    if (bounds.low() <= bounds.high()
        && (negative ? bounds.low() > 0 : bounds.high() < -Double.MIN_NORMAL)) {
      return new Spot(cell, grid.describe(middle), true);
    }
    for (int corner = 0; corner < Cube.CORNERS && boundsLeft > cellLimit; corner++) {
      double[] from = low.clone();
      double[] to = high.clone();
      for (int axis = 0; axis < 3; axis++) {
        (((corner >> axis) & 1) == 0 ? to : from)[axis] = middle[axis];
      }
      Spot spot =
          isCandidate(from, to) && isSearchable()
              ? dive(cell, from, to, negative, depth + 1)
              : null;
      if (spot != null) {
        return spot;
      }
    }
    return null;
  }

  private boolean isCandidate(double[] low, double[] high) {
    boundsLeft--;
    return bounds.mayHoldSurface(low, high, true) && bounds.mayTurn();
  }

  /** Across a jump or an odd pole the other sign proves nothing, but round an even pole it does. */
  private boolean isSearchable() {
    return bounds.isContinuous() || Double.isFinite(bounds.low()) != Double.isFinite(bounds.high());
  }
}
