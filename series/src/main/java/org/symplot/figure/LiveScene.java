package org.symplot.figure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.symplot.mark.Limits;
import org.symplot.scene.Camera;
import org.symplot.scene.Dashboard;
import org.symplot.scene.Layout;
import org.symplot.scene.Scene;
import org.symplot.scene.Size;
import org.symplot.scene.Theme;

/** A scene with controls. What a move does to it is up to a driver. */
record LiveScene(
    ResolvedScene shown,
    Optional<String> text,
    Controls controls,
    Map<String, String> states,
    Driver driver)
    implements Scene {
  /** Makes the scene for new states from the present one. */
  @FunctionalInterface
  interface Driver {
    LiveScene moved(LiveScene present, Map<String, String> states);
  }

  /** The controls give values to the plan's parameters. */
  static LiveScene of(Plan plan, Controls controls) {
    Map<String, Double> values = controls.parameters(Map.of());
    Settings settings = plan.settings();
    for (Map.Entry<String, Double> value : values.entrySet()) {
      settings = settings.withParameter(value.getKey(), value.getValue());
    }
    return new LiveScene(
        ResolvedScene.of(plan.with(settings), Revisions.NONE.with(values)),
        Optional.empty(),
        controls,
        Map.of(),
        (present, states) ->
            new LiveScene(
                present.shown.with(controls.parameters(states)),
                Optional.empty(),
                controls,
                states,
                present.driver));
  }

  LiveScene showing(ResolvedScene other) {
    return new LiveScene(other, text, controls, states, driver);
  }

  @Override
  public Dashboard dashboard() {
    return controls.dashboard(states);
  }

  @Override
  public Scene moved(Map<String, String> changes) {
    return driver.moved(this, controls.changed(states, changes));
  }

  @Override
  public Scene clicked(int panel, double x, double y) {
    return with(shown.picked(panel, x, y));
  }

  /** A value that has a slider moves it, as far as it goes. */
  @Override
  public Scene with(Map<String, Double> parameters) {
    parameters.forEach(Settings::requireFinite);
    Map<String, String> changes = new HashMap<>();
    Map<String, Double> rest = new HashMap<>();
    parameters.forEach(
        (name, value) ->
            controls
                .named(name)
                .flatMap(control -> control.stateNear(value))
                .ifPresentOrElse(state -> changes.put(name, state), () -> rest.put(name, value)));
    LiveScene revised = rest.isEmpty() ? this : showing(shown.with(rest));
    return changes.isEmpty() ? revised : revised.moved(changes);
  }

  @Override
  public Size size() {
    return shown.size();
  }

  @Override
  public double scale() {
    return shown.scale();
  }

  @Override
  public Layout layout() {
    return shown.layout();
  }

  @Override
  public Theme theme() {
    return shown.theme();
  }

  @Override
  public List<String> warnings() {
    return shown.warnings();
  }

  @Override
  public Scene resized(Size size, double scale) {
    return showing(shown.resized(size, scale));
  }

  @Override
  public Scene zoomed(int panel, Limits x, Limits y) {
    return showing(shown.zoomed(panel, x, y));
  }

  @Override
  public Scene turned(int panel, Camera camera) {
    return showing(shown.turned(panel, camera));
  }

  @Override
  public Scene restored() {
    return showing(shown.restored());
  }
}
