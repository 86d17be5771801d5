package org.symplot.numeric.matrix.internal;

import static org.symplot.numeric.matrix.internal.Matrices.block;
import static org.symplot.numeric.matrix.internal.Matrices.pick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * A similarity without rounding error: a permutation to block upper triangular form, and a scaling
 * of each diagonal block by powers of two.
 *
 * <p>The blocks are the strongly connected components of the matrix's graph. Working block by block
 * keeps the structure of cascades, whose repeated or widely spread poles a reduction of the whole
 * matrix would scatter.
 */
public final class Balancing {
  private static final int MAX_SWEEPS = 200;

  private final List<int[]> blocks;
  private final int[] order;
  private final double[] scales;

  public Balancing(DMatrixRMaj a) {
    blocks = components(reach(a));
    order = blocks.stream().flatMapToInt(Arrays::stream).toArray();
    scales =
        blocks.stream().map(k -> scales(pick(a, k, k))).flatMapToDouble(Arrays::stream).toArray();
  }

  /** For each index, itself and those to which entries that are not zero lead from its row. */
  public static BitSet[] reach(DMatrixRMaj a) {
    BitSet[] reach = new BitSet[a.numRows];
    for (int i = 0; i < reach.length; i++) {
      reach[i] = new BitSet();
      for (int j = 0; j < reach.length; j++) {
        reach[i].set(j, i == j || a.get(i, j) != 0);
      }
    }
    for (int k = 0; k < reach.length; k++) {
      for (BitSet row : reach) {
        if (row.get(k)) {
          row.or(reach[k]);
        }
      }
    }
    return reach;
  }

  private static List<int[]> components(BitSet[] reach) {
    List<int[]> components = new ArrayList<>();
    for (int i = 0; i < reach.length; i++) {
      int node = i;
      int[] members = reach[i].stream().filter(j -> reach[j].get(node)).toArray();
      if (members[0] == i) {
        components.add(members);
      }
    }
    components.sort(Comparator.comparingInt(members -> -reach[members[0]].cardinality()));
    return components;
  }

  /** Osborne's iteration: d such that the rows and columns of a(i, j) d(j) / d(i) weigh alike. */
  public static double[] scales(DMatrixRMaj a) {
    double[] d = new double[a.numRows];
    Arrays.fill(d, 1);
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MAX_SWEEPS; sweep++) {
      changed = false;
      for (int i = 0; i < d.length; i++) {
        double row = 0;
        double column = 0;
        for (int j = 0; j < d.length; j++) {
          if (j != i) {
            double ratio = d[j] / d[i];
            row += Math.abs(a.unsafe_get(i, j)) * ratio;
            column += Math.abs(a.unsafe_get(j, i)) / ratio;
          }
        }
        int shift = (int) Math.round((Math.log(row) - Math.log(column)) / Math.log(4));
        double factor = Math.scalb(1.0, shift);
        if (row > 0
            && column > 0
            && row / factor + column * factor < 0.95 * (row + column)
            && Math.abs(Math.getExponent(d[i] * factor)) < 500) {
          d[i] *= factor;
          changed = true;
        }
      }
    }
    return d;
  }

  /** The original indices in each block. The caller must not modify them. */
  public List<int[]> members() {
    return blocks;
  }

  /** The diagonal blocks of T⁻¹ m T. */
  public List<DMatrixRMaj> blocks(DMatrixRMaj m) {
    DMatrixRMaj balanced = apply(m);
    List<DMatrixRMaj> parts = new ArrayList<>();
    int from = 0;
    for (int[] members : blocks) {
      parts.add(block(balanced, from, from, members.length, members.length));
      from += members.length;
    }
    return parts;
  }

  /** T⁻¹ m. */
  public DMatrixRMaj rows(DMatrixRMaj m) {
    return Matrices.of(m.numRows, m.numCols, (i, j) -> m.get(order[i], j) / scales[i]);
  }

  /** m T. */
  public DMatrixRMaj columns(DMatrixRMaj m) {
    return Matrices.of(m.numRows, m.numCols, (i, j) -> m.get(i, order[j]) * scales[j]);
  }

  /** T⁻¹ m T. */
  public DMatrixRMaj apply(DMatrixRMaj m) {
    return Matrices.of(
        m.numRows, m.numCols, (i, j) -> m.get(order[i], order[j]) * (scales[j] / scales[i]));
  }

  /** T m T⁻¹. */
  public DMatrixRMaj undo(DMatrixRMaj m) {
    DMatrixRMaj original = m.createLike();
    for (int i = 0; i < order.length; i++) {
      for (int j = 0; j < order.length; j++) {
        original.set(order[i], order[j], m.get(i, j) * (scales[i] / scales[j]));
      }
    }
    return original;
  }
}
