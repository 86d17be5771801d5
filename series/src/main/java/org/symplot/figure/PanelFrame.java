package org.symplot.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.symplot.mark.TextMark;
import org.symplot.numeric.InputException;
import org.symplot.scene.Axis;
import org.symplot.scene.Direction;
import org.symplot.scene.Theme;

/** The frame that overlays see. It keeps the claims of one panel, and is used by one thread. */
final class PanelFrame implements Frame {
  private static final double LEADING = 1.3;
  private static final double PADDING = 1.5;

  /** A rectangle about a centre, turned anticlockwise, in points with y upwards. */
  private record Box(double x, double y, double halfWidth, double halfHeight, double angle) {
    /** Half the length of its shadow on a line at an angle. */
    double reach(double direction) {
      return halfWidth * Math.abs(Math.cos(direction - angle))
          + halfHeight * Math.abs(Math.sin(direction - angle));
    }

    /** Rectangles are apart exactly if their shadows along one of their sides are. */
    boolean overlaps(Box other) {
      if (Math.abs(other.x - x) + Math.abs(other.y - y)
          > 2 * (halfWidth + halfHeight + other.halfWidth + other.halfHeight)) {
        return false;
      }
      return DoubleStream.of(angle, angle + Math.PI / 2, other.angle, other.angle + Math.PI / 2)
          .allMatch(
              direction ->
                  Math.abs(
                          (other.x - x) * Math.cos(direction) + (other.y - y) * Math.sin(direction))
                      < reach(direction) + other.reach(direction));
    }
  }

  private final PanelAxes shape;
  private final Theme theme;
  private final List<Box> claims = new ArrayList<>();
  private final Set<String> keys = new HashSet<>();

  PanelFrame(PanelAxes shape, Theme theme) {
    this.shape = shape;
    this.theme = theme;
  }

  @Override
  public int dimensions() {
    return shape.dimensions();
  }

  @Override
  public Axis axis(Channel channel) {
    return shape.axes().get(index(channel));
  }

  @Override
  public double length(Channel channel) {
    return shape.lengths().get(index(channel));
  }

  private int index(Channel channel) {
    if (channel.index() >= dimensions()) {
      throw new InputException(
          "A "
              + dimensions()
              + "D panel has no "
              + channel
              + " axis. Use series of the same dimensions together.");
    }
    return channel.index();
  }

  @Override
  public boolean claim(TextMark text) {
    Optional<Box> box =
        box(text)
            .filter(this::isInside)
            .filter(wanted -> claims.stream().noneMatch(wanted::overlaps));
    box.ifPresent(claims::add);
    return box.isPresent();
  }

  @Override
  public boolean isFirst(String key) {
    return keys.add(key);
  }

  /** Reserves the box of a text that is drawn in any case. */
  void reserve(TextMark text) {
    box(text).ifPresent(claims::add);
  }

  private boolean isInside(Box box) {
    if (dimensions() == 3) {
      return true;
    }
    double width = length(Channel.X);
    double height = length(Channel.Y);
    double x = box.x() - width / 2;
    double y = box.y() - height / 2;
    return shape.polarGrid().isPresent()
        ? Math.hypot(x, y) + box.reach(Math.atan2(y, x)) <= width / 2
        : Math.abs(x) + box.reach(0) <= width / 2
            && Math.abs(y) + box.reach(Math.PI / 2) <= height / 2;
  }

  private Optional<Box> box(TextMark text) {
    if (text.points().dimensions() != dimensions()) {
      return Optional.empty();
    }
    double[] at = new double[dimensions()];
    Arrays.setAll(at, axis -> shape.axes().get(axis).fraction(text.points().along(axis).get(0)));
    if (!Arrays.stream(at).allMatch(fraction -> fraction >= 0 && fraction <= 1)) {
      return Optional.empty();
    }
    double x = shape.project(at.length == 3 ? shape.camera().right() : new Direction(1, 0, 0), at);
    double y = shape.project(at.length == 3 ? shape.camera().up() : new Direction(0, 1, 0), at);
    double size = text.style().textSize().orElse(theme.labelSize());
    double width = size * text.text().text().lines().mapToDouble(PanelFrame::ems).max().orElse(0);
    double height = size * LEADING * text.text().text().lines().count();
    double along = text.placement().shiftRight(width);
    double up = text.placement().shiftUp(height);
    double angle = Math.toRadians(text.rotation());
    return Optional.of(
        new Box(
            x + along * Math.cos(angle) - up * Math.sin(angle),
            y + along * Math.sin(angle) + up * Math.cos(angle),
            width / 2 + PADDING,
            height / 2,
            angle));
  }

  /** A generous estimate of a line's width in units of the type size, as no font is known here. */
  private static double ems(String line) {
    return line.codePoints()
        .mapToDouble(
            c ->
                " .,:;'|!iljtfr()[]".indexOf(c) >= 0
                    ? 0.36
                    : c >= 0x2e80 || "mwMW%@".indexOf(c) >= 0
                        ? 1
                        : Character.isUpperCase(c) ? 0.74 : 0.64)
        .sum();
  }
}
