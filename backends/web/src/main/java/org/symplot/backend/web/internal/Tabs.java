package org.symplot.backend.web.internal;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;
import org.symplot.scene.Scene;

/**
 * The scene of each browser tab. A tab sends all its states every time, so one that has been
 * forgotten is only slower once.
 */
final class Tabs {
  private static final int MOST = 16;

  private final Map<String, Scene> scenes = new LinkedHashMap<>();
  private Scene start;
  private Scene latest;
  private int revision;

  Tabs(Scene start) {
    this.start = start;
    this.latest = start;
  }

  synchronized Scene start() {
    return start;
  }

  synchronized Scene latest() {
    return latest;
  }

  /** Counts the changes that the program has made, which every tab then takes over. */
  synchronized int revision() {
    return revision;
  }

  void set(String name, String state) {
    Scene moved = latest().moved(Map.of(name, state));
    synchronized (this) {
      start = moved;
      latest = moved;
      scenes.clear();
      revision++;
    }
  }

  /** The form has a tab, perhaps a click as panel,x,y, and a state for each set.NAME. */
  Scene revised(String form) {
    Map<String, String> states = new HashMap<>();
    Map<String, String> rest = new HashMap<>();
    for (String field : form.split("&", -1)) {
      String[] pair = Stream.of(field.split("=", 2)).map(Tabs::decoded).toArray(String[]::new);
      if (pair.length < 2 || !pair[0].matches("(?s)tab|click|set\\..*")) {
        throw malformed();
      }
      boolean state = pair[0].startsWith("set.");
      (state ? states : rest).put(pair[0].substring(state ? "set.".length() : 0), pair[1]);
    }
    String tab = rest.getOrDefault("tab", "");
    if (!tab.matches("[\\w-]{1,64}")) {
      throw malformed();
    }
    Scene scene = sceneOf(tab);
    scene =
        scene.dashboard().states().entrySet().containsAll(states.entrySet())
            ? scene
            : scene.moved(states);
    String click = rest.get("click");
    if (click != null) {
      if (!click.matches("\\d{1,3}(,-?\\d{1,30}(\\.\\d{1,30})?(e[-+]\\d{1,2})?){2}")) {
        throw malformed();
      }
      double[] at = Stream.of(click.split(",")).mapToDouble(Double::parseDouble).toArray();
      scene = scene.clicked((int) at[0], at[1], at[2]);
    }
    keep(tab, scene);
    return scene;
  }

  private synchronized Scene sceneOf(String tab) {
    return scenes.getOrDefault(tab, start);
  }

  private synchronized void keep(String tab, Scene scene) {
    scenes.remove(tab);
    scenes.put(tab, scene);
    if (scenes.size() > MOST) {
      scenes.remove(scenes.keySet().iterator().next());
    }
    latest = scene;
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw malformed();
    }
  }

  private static InputException malformed() {
    return new InputException("The request is malformed. Reload the page.");
  }
}
