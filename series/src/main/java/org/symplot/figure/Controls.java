package org.symplot.figure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.symplot.numeric.InputException;
import org.symplot.scene.Dashboard;

/** The controls of a figure, with the layout of an empty dashboard if one was chosen. */
record Controls(List<Control<?>> all, Optional<Dashboard> layout) {
  static final Controls NONE = new Controls(List.of(), Optional.empty());

  private static final int MOST = 100;

  Controls {
    if (all.size() > MOST) {
      throw new InputException("There are " + all.size() + " controls. Give at most " + MOST + ".");
    }
  }

  /** Where both have a control of one name, this one's wins. */
  Controls or(Controls other) {
    return new Controls(
        Stream.concat(all.stream(), other.all.stream().filter(c -> named(c.name()).isEmpty()))
            .toList(),
        layout.or(other::layout));
  }

  /** A control takes the place of one with its name. */
  Controls with(Control<?> control) {
    return named(control.name()).isEmpty()
        ? or(new Controls(List.of(control), layout))
        : new Controls(
            all.stream()
                .<Control<?>>map(old -> old.name().equals(control.name()) ? control : old)
                .toList(),
            layout);
  }

  Optional<Control<?>> named(String name) {
    return all.stream().filter(control -> control.name().equals(name)).findFirst();
  }

  Controls placed(Dashboard.Side side, int columns) {
    return new Controls(
        all,
        Optional.of(
            new ResolvedDashboard(
                List.of(), side, columns, layout.orElse(ResolvedDashboard.NONE).update())));
  }

  Controls updating(Dashboard.Update update) {
    Dashboard was = layout.orElse(ResolvedDashboard.NONE);
    return new Controls(
        all, Optional.of(new ResolvedDashboard(List.of(), was.side(), was.columns(), update)));
  }

  Dashboard dashboard(Map<String, String> states) {
    Dashboard chosen = layout.orElse(ResolvedDashboard.NONE);
    return new ResolvedDashboard(
        all.stream().map(control -> control.widget(states)).toList(),
        chosen.side(),
        chosen.columns(),
        chosen.update());
  }

  Map<String, Double> parameters(Map<String, String> states) {
    Map<String, Double> values = new HashMap<>();
    all.forEach(control -> values.putAll(control.parametersIn(states)));
    return values;
  }

  /** The states after some changes, each of which must suit a control. */
  Map<String, String> changed(Map<String, String> states, Map<String, String> changes) {
    for (String name : changes.keySet()) {
      named(name)
          .orElseThrow(
              () ->
                  new InputException(
                      "No control is named "
                          + name
                          + ". Use one of "
                          + all.stream().map(Control::name).toList()
                          + "."))
          .valueIn(changes);
    }
    Map<String, String> both = new HashMap<>(states);
    both.putAll(changes);
    return Map.copyOf(both);
  }
}
