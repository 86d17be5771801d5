package org.symplot.symbolic.locus.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** Groups of roots that are linked, directly or through others. */
final class Clusters {
  /** Whether the roots with two indices are linked. */
  interface Link {
    boolean joins(int i, int j);
  }

  private Clusters() {}

  /** The groups with at least two members. */
  static List<int[]> of(int count, Link link) {
    int[] group = IntStream.range(0, count).toArray();
    Set<Integer> joined = new TreeSet<>();
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < i; j++) {
        if (group[i] != group[j] && link.joins(i, j)) {
          int old = group[i];
          int kept = group[j];
          Arrays.setAll(group, k -> group[k] == old ? kept : group[k]);
          joined.remove(old);
          joined.add(kept);
        }
      }
    }
    return joined.stream()
        .map(name -> IntStream.range(0, count).filter(k -> group[k] == name).toArray())
        .toList();
  }

  static Complex mean(Complex[] roots, int[] cluster) {
    Complex first = roots[cluster[0]];
    return Arrays.stream(cluster)
        .mapToObj(k -> roots[k].subtract(first))
        .reduce(Complex.ZERO, Complex::add)
        .divide(cluster.length)
        .add(first);
  }
}
