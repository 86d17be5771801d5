package org.symplot.figure;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.scene.Camera;
import org.symplot.scene.Size;

/** What the user has chosen for a figure. What is absent is automatic. */
record Settings(
    Label title,
    Map<Channel, Label> labels,
    Map<Channel, Limits> limits,
    Optional<Size> size,
    Optional<Boolean> legend,
    boolean colourBar,
    Camera camera) {
  static final Settings AUTOMATIC =
      new Settings(
          Label.NONE, Map.of(), Map.of(), Optional.empty(), Optional.empty(), true, Camera.DEFAULT);

  static <T> Map<Channel, T> put(Map<Channel, T> map, Channel channel, T value) {
    Map<Channel, T> copy = new HashMap<>(map);
    copy.put(channel, value);
    return Map.copyOf(copy);
  }

  Settings withTitle(Label chosen) {
    return new Settings(chosen, labels, limits, size, legend, colourBar, camera);
  }

  Settings withLabel(Channel channel, Label chosen) {
    return new Settings(
        title, put(labels, channel, chosen), limits, size, legend, colourBar, camera);
  }

  Settings withLimits(Channel channel, Limits chosen) {
    return new Settings(
        title, labels, put(limits, channel, chosen), size, legend, colourBar, camera);
  }

  Settings withSize(Size chosen) {
    return new Settings(title, labels, limits, Optional.of(chosen), legend, colourBar, camera);
  }

  Settings withLegend(boolean shown) {
    return new Settings(title, labels, limits, size, Optional.of(shown), colourBar, camera);
  }

  Settings withColourBar(boolean shown) {
    return new Settings(title, labels, limits, size, legend, shown, camera);
  }

  Settings withCamera(Camera chosen) {
    return new Settings(title, labels, limits, size, legend, colourBar, chosen);
  }
}
