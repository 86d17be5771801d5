package org.symplot.symbolic.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Gauss-Legendre rules from Hipparchus, on the piece with the largest error first. Each end of the
 * range is reached by a square, which smooths a singularity there, and infinity by a reciprocal.
 */
final class Quadrature {
  private static final GaussIntegrator RULE =
      new GaussIntegratorFactory().legendreHighPrecision(12, 0, 1);

  /** Values at some places, and how far off each may be. */
  @FunctionalInterface
  interface Integrand {
    double[][] at(double[] x);
  }

  /** The largest size that the integrand may have between two places; infinite if unknown. */
  @FunctionalInterface
  interface Bound {
    double between(double low, double high);
  }

  /** x = origin + scale u^power for u from 0 to 1, where the power is 2 or −2. */
  private record Substitution(double origin, double scale, int power) {
    double at(double u) {
      return origin + (power > 0 ? scale * u * u : scale / (u * u));
    }

    double slope(double u) {
      return 2 * Math.abs(scale) * (power > 0 ? u : 1 / (u * u * u));
    }
  }

  private record Sum(double value, double size, double noise, double peak) {}

  private record Piece(
      Substitution map, double low, double high, Sum left, Sum right, double gap, double error) {}

  private final Integrand integrand;
  private final Bound bound;
  private final PriorityQueue<Piece> pieces =
      new PriorityQueue<>(Comparator.comparingDouble(piece -> -piece.error));
  private int pursuits = 1500;

  Quadrature(Integrand integrand, Bound bound) {
    this.integrand = integrand;
    this.bound = bound;
  }

  /** The integral, its error, and that of the integrand's size. The lower end comes first. */
  double[] over(double low, double high, double tolerance, int mostSplits) {
    List<Substitution> maps = new ArrayList<>();
    double from =
        Double.isFinite(low)
            ? low
            : Double.isFinite(high) ? high - Math.max(1, Math.abs(high)) : -1;
    double to =
        Double.isFinite(high) ? high : Double.isFinite(low) ? low + Math.max(1, Math.abs(low)) : 1;
    double half = to / 2 - from / 2;
    maps.addAll(List.of(new Substitution(from, half, 2), new Substitution(to, -half, 2)));
    maps.addAll(
        Double.isFinite(low) ? List.of() : List.of(new Substitution(from + half, -half, -2)));
    maps.addAll(Double.isFinite(high) ? List.of() : List.of(new Substitution(to - half, half, -2)));
    maps.forEach(map -> add(map, 0, 1, sum(map, 0, 1), Double.POSITIVE_INFINITY));
    double[] total = total();
    for (int split = 0; split < mostSplits && Double.isFinite(total[0]); split++) {
      if (total[3] <= Math.max(tolerance * Math.abs(total[0]), 1e-14 * total[2])) {
        break;
      }
      Piece worst = pieces.remove();
      double middle = (worst.low + worst.high) / 2;
      double near = worst.map.at(middle);
      if (Math.abs(worst.map.at(worst.high) - near) < 1e5 * Math.ulp(near) || middle < 1e-75) {
        pieces.add(worst);
        break;
      }
      add(worst.map, worst.low, middle, worst.left, worst.gap);
      add(worst.map, middle, worst.high, worst.right, worst.gap);
      total = split < 200 || split % 50 == 0 ? total() : total;
    }
    return total();
  }

  private double[] total() {
    double[] total = new double[4];
    for (Piece piece : pieces) {
      total[0] += piece.left.value + piece.right.value;
      total[2] += piece.left.size + piece.right.size;
      total[3] += piece.error;
      total[1] += piece.left.noise + piece.right.noise;
    }
    total[1] += total[3] + 4e-16 * total[2];
    return total;
  }

  private void add(Substitution map, double low, double high, Sum whole, double parentGap) {
    Sum left = sum(map, low, (low + high) / 2);
    Sum right = sum(map, (low + high) / 2, high);
    double gap = Math.abs(left.value + right.value - whole.value);
    // Where halving gains little, as at a singularity, the error is that of all halvings to come.
    double error = gap > 1e-13 * whole.size ? gap / (1 - Math.min(0.99, gap / parentGap)) : gap;
    double a = Math.min(map.at(low), map.at(high));
    double b = Math.max(map.at(low), map.at(high));
    double hidden = pursuits > 0 && a < 1e12 && b > -1e12 ? bound.between(a, b) : 0;
    if (Double.isFinite(hidden)
        && hidden > 10 * Math.max(left.peak, right.peak)
        && high - low > 1e-12) {
      // Bounds allow a spike that no sample has met.
      pursuits--;
      error = Math.max(error, hidden * Math.min(b - a, 1e12));
    }
    pieces.add(new Piece(map, low, high, left, right, gap, error));
  }

  private Sum sum(Substitution map, double low, double high) {
    double[] u = new double[RULE.getNumberOfPoints()];
    Arrays.setAll(u, i -> low + (high - low) * RULE.getPoint(i));
    double[][] values = integrand.at(Arrays.stream(u).map(map::at).toArray());
    double value = 0;
    double size = 0;
    double noise = 0;
    double peak = 0;
    for (int i = 0; i < u.length; i++) {
      double weight = (high - low) * RULE.getWeight(i) * map.slope(u[i]);
      value += weight * values[0][i];
      size += weight * Math.abs(values[0][i]);
      noise += weight * values[1][i];
      peak = Math.max(peak, Math.abs(values[0][i]));
    }
    return new Sum(value, size, noise, peak);
  }
}
