package org.symplot.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.figure.Layer;
import org.symplot.mark.Dash;
import org.symplot.mark.Label;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Marker;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.mark.TextMark;
import org.symplot.series.internal.control.Captions;
import org.symplot.series.internal.control.SystemPath;
import org.symplot.symbolic.lti.Damping;
import org.symplot.symbolic.lti.LocusBranch;
import org.symplot.symbolic.lti.LocusPoint;
import org.symplot.symbolic.lti.RootLocus;

/** Draws one root locus. */
final class LocusPicture {
  private static final double DOT = 6;
  private static final double MARKED = 9;
  private static final List<Marker> MARKERS =
      List.of(Marker.SQUARE, Marker.DIAMOND, Marker.TRIANGLE);

  /** Words about a point. */
  private record Note(Complex point, String words) {}

  private final LocusSource.Part part;
  private final RootLocus locus;
  private final LocusWindow window;
  private final Set<RootLocusSeries.Extra> extras;
  private final Style style;

  LocusPicture(
      LocusSource.Part part, LocusWindow window, Set<RootLocusSeries.Extra> extras, Style style) {
    this.part = part;
    this.locus = part.locus();
    this.window = window;
    this.extras = extras;
    this.style = style;
  }

  Layer layer(Label name, double[] gains, double ringSize) {
    List<LocusBranch> branches = window.branches(locus);
    Label label = SystemPath.qualified(name, part.name());
    List<Mark> lines =
        branches.stream()
            .map(b -> LineMark.of(b.re(), b.im()).withLabel(label).withStyle(style))
            .toList();
    Layer layer = Layer.of(lines).withWarnings(warnings(branches));
    if (extras.contains(RootLocusSeries.Extra.ASYMPTOTES)) {
      layer = layer.withOverlay(this::asymptotes);
    }
    layer = layer.withOverlay(this::rim).plus(ends(ringSize));
    List<Note> notes = new ArrayList<>();
    for (int k = 0; k < gains.length; k++) {
      List<Damping> poles = locus.polesAt(gains[k]);
      Style marker = solid().withMarker(MARKERS.get(k % MARKERS.size())).withMarkerSize(MARKED);
      Mark marks = points(poles.stream().map(Damping::pole).toList(), marker);
      layer =
          layer.plus(
              Layer.of(
                  marks.withLabel(
                      SystemPath.qualified(
                          Label.of(gain(gains[k])), part.paired() ? "" : part.name()))));
      notes.addAll(dampings(poles));
    }
    List<Complex> taken = new ArrayList<>(locus.starts());
    taken.addAll(locus.ends());
    taken.addAll(locus.fixedPoles());
    Arrays.stream(gains).forEach(gain -> locus.polesAt(gain).forEach(p -> taken.add(p.pole())));
    boolean annotated = extras.contains(RootLocusSeries.Extra.LABELS);
    List<LocusPoint> events =
        Stream.concat(locus.crossings().stream(), locus.breakPoints().stream()).distinct().toList();
    if (annotated && !events.isEmpty()) {
      List<Complex> places = events.stream().map(LocusPoint::position).toList();
      taken.addAll(places);
      Mark dots = points(places, solid().withMarker(Marker.CIRCLE).withMarkerSize(DOT));
      layer = layer.plus(Layer.of(dots.withRole(Role.GUIDE)));
      events.forEach(event -> notes.add(new Note(event.position(), gain(event.gain()))));
    }
    return layer.withOverlay(
        frame -> guides(frame, branches, taken, annotated ? notes : List.of()));
  }

  private List<Mark> guides(
      Frame frame, List<LocusBranch> branches, List<Complex> taken, List<Note> notes) {
    LocusGuides guides = new LocusGuides(frame, branches, taken);
    List<Mark> marks =
        new ArrayList<>(
            extras.contains(RootLocusSeries.Extra.ARROWS) ? guides.arrows(style) : List.of());
    List<Note> written = new ArrayList<>();
    // Of two mirror images the upper is written, or the lower if that finds no room.
    for (Note note :
        notes.stream().sorted(Comparator.comparing(n -> n.point.getImaginary() < 0)).toList()) {
      if (written.stream().noneMatch(other -> mirrors(note, other))) {
        guides
            .caption(note.point, note.words, solid())
            .ifPresent(
                caption -> {
                  marks.add(caption);
                  written.add(note);
                });
      }
    }
    return marks;
  }

  private static boolean mirrors(Note one, Note other) {
    return one.words.equals(other.words)
        && one.point.conj().subtract(other.point).abs() <= 1e-9 * one.point.abs();
  }

  private Style solid() {
    return style.withDash(Dash.SOLID);
  }

  private String gain(double value) {
    return locus.parameter() + " = " + Captions.number(value);
  }

  /** A pole that does not ring has nothing to add to its place. */
  private static List<Note> dampings(List<Damping> poles) {
    List<Note> notes = new ArrayList<>();
    for (Damping pole : poles) {
      if (Math.abs(pole.ratio()) < 1 && pole.naturalFrequency() > 0) {
        String ratio = "ζ = " + Captions.number(pole.ratio());
        notes.add(
            0, new Note(pole.pole(), ratio + ", ωn = " + Captions.number(pole.naturalFrequency())));
      }
    }
    return notes;
  }

  /** A mode that cancels is both a pole and a zero. */
  private Layer ends(double ringSize) {
    if (part.isSecond()) {
      return Layer.of();
    }
    Style bold = solid().withWidth(Math.min(100, 1.2 * style.width()));
    Style ring = bold.withMarkerSize(ringSize);
    List<Complex> fixed = locus.fixedPoles();
    Layer crosses =
        RootPlane.poles(
            Stream.concat(locus.starts().stream(), fixed.stream()).toList(), Label.NONE, bold);
    if (part.sign() == 0) {
      Style square = ring.withMarker(Marker.HOLLOW_SQUARE).withBackgroundFill();
      return Layer.of(points(locus.ends(), square)).plus(crosses);
    }
    return RootPlane.zeros(locus.ends(), Label.NONE, ring.withBackgroundFill())
        .plus(RootPlane.zeros(fixed, Label.NONE, ring))
        .plus(crosses);
  }

  private static Mark points(List<Complex> points, Style style) {
    return PointsMark.of(
            points.stream().mapToDouble(Complex::getReal).toArray(),
            points.stream().mapToDouble(Complex::getImaginary).toArray())
        .withStyle(style);
  }

  private List<Mark> asymptotes(Frame frame) {
    List<Mark> rays = new ArrayList<>();
    for (RootLocus.Asymptotes lines : locus.asymptotes().stream().toList()) {
      Complex from = lines.centroid();
      for (double angle : lines.angles()) {
        Complex to = from.add(Complex.ofPolar(from.abs() + corner(frame), Math.toRadians(angle)));
        rays.add(
            guide(
                new double[] {from.getReal(), to.getReal()},
                new double[] {from.getImaginary(), to.getImaginary()}));
      }
    }
    return rays;
  }

  /** The circle at which the branches of a loop with a delay are cut off, if it can be seen. */
  private List<Mark> rim(Frame frame) {
    double radius = locus.radius();
    if (radius >= corner(frame)) {
      return List.of();
    }
    double[] angles = IntStream.rangeClosed(0, 720).mapToDouble(k -> k * Math.PI / 360).toArray();
    List<Mark> marks = new ArrayList<>();
    marks.add(
        guide(
            Arrays.stream(angles).map(angle -> radius * Math.cos(angle)).toArray(),
            Arrays.stream(angles).map(angle -> radius * Math.sin(angle)).toArray()));
    List<TextMark> choices =
        IntStream.range(0, 72)
            .mapToObj(k -> Complex.ofPolar(radius, Math.PI / 2 + k * Math.PI / 36))
            .map(at -> TextMark.of(at.getReal(), at.getImaginary(), Label.of("not traced beyond")))
            .toList();
    Captions.firstThatFits(frame, solid().withTextSize(LocusGuides.TEXT), choices)
        .ifPresent(marks::add);
    return marks;
  }

  private Mark guide(double[] x, double[] y) {
    return LineMark.of(x, y)
        .withStyle(style.withDash(Dash.DOTTED).withWidth(1.2).behind())
        .withRole(Role.GUIDE);
  }

  private static double corner(Frame frame) {
    return LocusWindow.corner(frame.axis(Channel.X).limits(), frame.axis(Channel.Y).limits());
  }

  private List<String> warnings(List<LocusBranch> branches) {
    List<String> warnings = new ArrayList<>(locus.warnings());
    if (locus.radius() < LocusWindow.corner(window.x(), window.y())) {
      warnings.add(
          "The delay gives the locus endless branches, which are drawn only within "
              + Captions.number(locus.radius())
              + " of the origin. Set limits inside the dotted circle.");
    }
    if (branches.isEmpty()) {
      warnings.add(
          "The locus has no branch, since no pole lies on the principal sheet or moves smoothly."
              + " Try the other sign of the gain, or another range.");
    }
    return warnings;
  }
}
