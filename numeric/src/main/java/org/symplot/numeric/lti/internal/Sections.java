package org.symplot.numeric.lti.internal;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.symplot.numeric.polynomial.internal.BigComplex;

/**
 * Poles and zeros grouped into real first- and second-order sections, in the order of the cascade.
 *
 * @param spareZeros the zeros for which no section had room
 */
record Sections(List<Section> chain, List<BigComplex> spareZeros) {
  /** A zero this near a pole, in decades of the pole's size, nearly cancels it. */
  private static final double NEAR = -1;

  /** One real pole, a conjugate pair, or two real poles with the faster first; and their zeros. */
  record Section(List<BigComplex> poles, List<BigComplex> zeros) {
    int room() {
      return RootModel.count(poles) - RootModel.count(zeros);
    }

    BigComplex lead() {
      return poles.get(0);
    }
  }

  private record Match(Section section, int zero, double distance) {}

  /**
   * A zero that nearly cancels a pole joins it, so that the small weight of that mode is a
   * coefficient and not a difference of states. The other zeros go to the slowest poles that have
   * room, because a section whose zero is slower than its pole subtracts nearly equal signals.
   */
  static Sections of(List<BigComplex> zeros, List<BigComplex> poles) {
    List<Section> sections = new ArrayList<>();
    for (BigComplex pole : bySize(poles)) {
      sections.add(new Section(new ArrayList<>(List.of(pole)), new ArrayList<>()));
    }
    List<BigComplex> spare = new ArrayList<>();
    for (BigComplex zero : placeNearPoles(bySize(zeros), sections)) {
      if (!(zero.isReal() ? placeReal(zero, sections) : placePair(zero, sections))) {
        spare.add(zero);
      }
    }
    return new Sections(interleaved(sections), spare);
  }

  private static List<BigComplex> bySize(List<BigComplex> roots) {
    return roots.stream().sorted(Comparator.comparingDouble(BigComplex::decades)).toList();
  }

  /** Returns the zeros that are near no pole. */
  private static List<BigComplex> placeNearPoles(List<BigComplex> zeros, List<Section> sections) {
    List<Match> matches = new ArrayList<>();
    for (Section section : sections) {
      BigComplex pole = section.lead();
      for (int k = 0; k < zeros.size(); k++) {
        double distance =
            pole.minus(zeros.get(k), MathContext.DECIMAL64).decades() - pole.decades();
        if (distance < NEAR && pole.isReal() == zeros.get(k).isReal()) {
          matches.add(new Match(section, k, distance));
        }
      }
    }
    matches.sort(Comparator.comparingDouble(Match::distance));
    boolean[] placed = new boolean[zeros.size()];
    for (Match match : matches) {
      if (!placed[match.zero] && match.section.zeros.isEmpty()) {
        placed[match.zero] = true;
        match.section.zeros.add(zeros.get(match.zero));
      }
    }
    return IntStream.range(0, placed.length).filter(k -> !placed[k]).mapToObj(zeros::get).toList();
  }

  private static boolean placeReal(BigComplex zero, List<Section> sections) {
    for (Section section : sections) {
      if (section.room() > 0) {
        section.zeros.add(zero);
        return true;
      }
    }
    return false;
  }

  /** A pair of zeros needs a pair of poles, or two real poles joined into one section. */
  private static boolean placePair(BigComplex zero, List<Section> sections) {
    int single = -1;
    for (int k = 0; k < sections.size(); k++) {
      Section section = sections.get(k);
      if (!section.zeros.isEmpty()) {
        continue;
      }
      if (section.room() == 1 && single < 0) {
        single = k;
        continue;
      }
      if (section.room() == 1) {
        section.poles.add(sections.remove(single).lead());
      }
      section.zeros.add(zero);
      return true;
    }
    return false;
  }

  /**
   * Takes the sections in bit-reversed order of frequency. Every stretch of the chain then has an
   * even share of the resonances, and no inner signal of a high-order filter dwarfs its output.
   */
  private static List<Section> interleaved(List<Section> sections) {
    sections.sort(Comparator.comparing(section -> section.lead().im()));
    return IntStream.range(0, sections.size())
        .boxed()
        .sorted(Comparator.comparingInt(k -> Integer.reverse(k) >>> 1))
        .map(sections::get)
        .toList();
  }
}
