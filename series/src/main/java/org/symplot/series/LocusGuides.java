package org.symplot.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.mark.Label;
import org.symplot.mark.Mark;
import org.symplot.mark.Style;
import org.symplot.mark.TextMark;
import org.symplot.series.internal.control.Captions;
import org.symplot.series.internal.data.Darts;
import org.symplot.symbolic.lti.LocusBranch;

/**
 * Places arrowheads and words on a root locus, clear of its markers and lines. Places on the
 * picture are complex numbers in points from its lower left corner.
 */
final class LocusGuides {
  /** The type size. */
  static final double TEXT = 11.5;

  /** A stretch between markers needs this many points to get an arrowhead. */
  private static final double SHORTEST = 42;

  /** The distance in points between the places at which a branch is looked at. */
  private static final double STRIDE = 3;

  /** Where words are tried, in eighths of a turn: aslant first, as branches often run straight. */
  private static final int[] DIRECTIONS = {1, 3, 7, 5, 0, 4, 2, 6};

  private final Frame frame;
  private final List<Complex> markers = new ArrayList<>();

  /** The visible parts of the branches between markers, each in even strides. */
  private final List<List<Complex>> stretches = new ArrayList<>();

  LocusGuides(Frame frame, List<LocusBranch> branches, List<Complex> marked) {
    this.frame = frame;
    marked.forEach(point -> markers.add(place(point.getReal(), point.getImaginary())));
    branches.forEach(this::follow);
  }

  private Complex place(double x, double y) {
    return Complex.ofCartesian(
        frame.axis(Channel.X).fraction(x) * frame.length(Channel.X),
        frame.axis(Channel.Y).fraction(y) * frame.length(Channel.Y));
  }

  private double[] point(Complex place) {
    return new double[] {
      frame.axis(Channel.X).value(place.getReal() / frame.length(Channel.X)),
      frame.axis(Channel.Y).value(place.getImaginary() / frame.length(Channel.Y))
    };
  }

  private void follow(LocusBranch branch) {
    double[] x = branch.re();
    double[] y = branch.im();
    double longest = 2 * (frame.length(Channel.X) + frame.length(Channel.Y));
    List<Complex> stretch = new ArrayList<>();
    double ahead = 0;
    for (int k = 1; k < x.length; k++) {
      Complex from = place(x[k - 1], y[k - 1]);
      Complex step = place(x[k], y[k]).subtract(from);
      // Chords near the view are far shorter than this.
      double length = step.abs() < longest ? step.abs() : 0;
      while (ahead < length) {
        Complex at = from.add(step.multiply(ahead / length));
        if (isOpen(at)) {
          stretch.add(at);
        } else if (!stretch.isEmpty()) {
          stretches.add(stretch);
          stretch = new ArrayList<>();
        }
        ahead += STRIDE;
      }
      ahead -= length;
    }
    stretches.add(stretch);
  }

  private boolean isOpen(Complex at) {
    return at.getReal() >= 0
        && at.getReal() <= frame.length(Channel.X)
        && at.getImaginary() >= 0
        && at.getImaginary() <= frame.length(Channel.Y)
        && markers.stream().noneMatch(marker -> isWithin(marker, at, STRIDE, STRIDE));
  }

  private static boolean isWithin(Complex at, Complex centre, double across, double up) {
    return Math.abs(at.getReal() - centre.getReal()) < across
        && Math.abs(at.getImaginary() - centre.getImaginary()) < up;
  }

  /** One in the middle of each stretch that is long enough. */
  List<Mark> arrows(Style style) {
    Darts heads = new Darts(frame, style);
    for (List<Complex> stretch : stretches) {
      if (stretch.size() * STRIDE >= SHORTEST) {
        Complex at = stretch.get(stretch.size() / 2);
        if (markers.stream().noneMatch(marker -> isWithin(marker, at, 10, 10))) {
          Complex way =
              stretch.get(stretch.size() / 2 + 1).subtract(stretch.get(stretch.size() / 2 - 1));
          heads.onCurve(point(at.subtract(way)), point(at), Double.NaN);
          markers.add(at);
        }
      }
    }
    return heads.marks();
  }

  /** Words beside a point, where they hide no marker and the least of the branches. */
  Optional<Mark> caption(Complex point, String words, Style style) {
    Complex at = place(point.getReal(), point.getImaginary());
    if (!isWithin(at, size().divide(2), size().getReal() / 2, size().getImaginary() / 2)) {
      return Optional.empty();
    }
    double across = 0.27 * TEXT * words.length();
    double up = 0.55 * TEXT;
    List<Complex> centres = new ArrayList<>();
    for (double gap : new double[] {6, 12}) {
      for (int direction : DIRECTIONS) {
        Complex way = Complex.ofCis(direction * Math.PI / 4);
        Complex half =
            Complex.ofCartesian(
                Math.rint(way.getReal()) * across, Math.rint(way.getImaginary()) * up);
        centres.add(at.add(half).add(way.multiply(direction % 2 == 0 ? gap + 3 : gap + 1)));
      }
    }
    List<TextMark> choices =
        centres.stream()
            .filter(c -> markers.stream().noneMatch(m -> isWithin(m, c, across + 4, up + 4)))
            .sorted(Comparator.comparingLong(centre -> hidden(centre, across + 1, up + 1)))
            .map(this::point)
            .map(centre -> TextMark.of(centre[0], centre[1], Label.of(words)))
            .toList();
    return Captions.firstThatFits(frame, style.withTextSize(TEXT), choices);
  }

  private Complex size() {
    return Complex.ofCartesian(frame.length(Channel.X), frame.length(Channel.Y));
  }

  private long hidden(Complex centre, double across, double up) {
    return stretches.stream()
        .flatMap(List::stream)
        .filter(at -> isWithin(at, centre, across, up))
        .count();
  }
}
