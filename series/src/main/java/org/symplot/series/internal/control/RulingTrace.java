package org.symplot.series.internal.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.symplot.figure.Channel;
import org.symplot.figure.Frame;
import org.symplot.mark.Label;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.Role;
import org.symplot.mark.Style;
import org.symplot.mark.TextMark;

/**
 * A smooth grid line on a panel. It is halved into short pieces where it is in view, so it stays
 * smooth at any zoom, and every piece is a place where its label might go.
 */
public final class RulingTrace {
  /** How grid lines look unless the user says otherwise. */
  public static final Style STYLE = Style.DEFAULT.withWidth(0.7).withOpacity(0.45);

  private static final int START = 64;
  private static final int DEEPEST = 40;
  private static final double LONGEST_PIECE = 4;
  private static final double TYPE_SIZE = 10.5;

  /** A point of the line, with its place on the panel in points. */
  private record Node(double t, Complex value, double left, double up) {}

  private final Ruling ruling;
  private final Frame frame;
  private final double width;
  private final double height;
  private final List<Node> nodes = new ArrayList<>();

  public RulingTrace(Ruling ruling, Frame frame) {
    this.ruling = ruling;
    this.frame = frame;
    this.width = frame.length(Channel.X);
    this.height = frame.length(Channel.Y);
    nodes.add(node(0));
    for (int k = 1; k <= START; k++) {
      extend(node((double) k / START), 0);
    }
  }

  /** The lines, behind the data, and those of their labels that find room. */
  public static List<Mark> draw(List<Ruling> rulings, Frame frame, Style style) {
    List<Mark> marks = new ArrayList<>();
    List<Mark> labels = new ArrayList<>();
    for (Ruling ruling : rulings) {
      RulingTrace trace = new RulingTrace(ruling, frame);
      String key =
          style.width() + ruling.label() + ruling.path().apply(0.3) + ruling.path().apply(0.6);
      if (trace.entry().isPresent() && frame.isFirst(key)) {
        Optional<Mark> label = trace.label(style);
        marks.add(trace.line(label).withStyle(style.behind()).withRole(Role.GUIDE));
        label.ifPresent(labels::add);
      }
    }
    marks.addAll(labels);
    return marks;
  }

  /** Where the line is first in view, in points from the panel's lower left corner. */
  public Optional<Complex> entry() {
    return nodes.stream()
        .filter(this::isInView)
        .findFirst()
        .map(node -> Complex.ofCartesian(node.left, node.up));
  }

  /** The line, with a gap for its label. */
  private LineMark line(Optional<Mark> label) {
    double[] x = nodes.stream().mapToDouble(node -> node.value.getReal()).toArray();
    double[] y = nodes.stream().mapToDouble(node -> node.value.getImaginary()).toArray();
    label.ifPresent(
        words -> {
          Complex middle =
              Complex.ofCartesian(words.points().x().get(0), words.points().y().get(0));
          Node centre = node(0, middle);
          for (int i = 0; i < y.length; i++) {
            Node node = nodes.get(i);
            if (Math.hypot(node.left - centre.left, node.up - centre.up) < halfLabel() - 1) {
              y[i] = Double.NaN;
            }
          }
        });
    return LineMark.of(x, y);
  }

  /** About half the length of the label, in points. */
  private double halfLabel() {
    return 0.27 * TYPE_SIZE * ruling.label().length();
  }

  private Optional<Mark> label(Style line) {
    List<TextMark> choices = new ArrayList<>();
    // The words keep clear of the line's start, which is often on an axis.
    double clearance = halfLabel() + 9;
    for (int i = 1; i < nodes.size() && !ruling.label().isEmpty(); i++) {
      Node from = nodes.get(i - 1);
      Node to = nodes.get(i);
      double slope = Math.toDegrees(Math.atan((to.up - from.up) / (to.left - from.left)));
      clearance -= Math.hypot(to.up - from.up, to.left - from.left);
      if (clearance <= 0 && isInView(from) && isInView(to) && !Double.isNaN(slope)) {
        choices.add(
            TextMark.of(to.value.getReal(), to.value.getImaginary(), Label.of(ruling.label()))
                .rotated(slope < -89 ? 90 : slope));
      }
    }
    return Captions.firstThatFits(
        frame, line.withOpacity(1).withTextSize(TYPE_SIZE).behind(), choices);
  }

  private void extend(Node to, int depth) {
    Node from = nodes.get(nodes.size() - 1);
    double length = Math.hypot(to.left - from.left, to.up - from.up);
    // A smooth piece strays from its end by little more than its chord.
    if (depth < DEEPEST
        && length > LONGEST_PIECE
        && distance(to) < 1.5 * length
        && Double.isFinite(length)) {
      extend(node((from.t + to.t) / 2), depth + 1);
      extend(to, depth + 1);
    } else {
      nodes.add(to);
    }
  }

  private Node node(double t) {
    return node(t, ruling.path().apply(t));
  }

  private Node node(double t, Complex value) {
    return new Node(
        t,
        value,
        width * frame.axis(Channel.X).fraction(value.getReal()),
        height * frame.axis(Channel.Y).fraction(value.getImaginary()));
  }

  private boolean isInView(Node node) {
    return distance(node) == 0;
  }

  private double distance(Node node) {
    return Math.hypot(
        Math.max(0, Math.max(-node.left, node.left - width)),
        Math.max(0, Math.max(-node.up, node.up - height)));
  }
}
