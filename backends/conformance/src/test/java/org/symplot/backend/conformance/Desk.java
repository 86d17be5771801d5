package org.symplot.backend.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Cursor;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import org.symplot.backend.Display;
import org.symplot.scene.Panel;

/** A real mouse and keyboard on an open window. */
final class Desk implements AutoCloseable {
  final Robot robot;
  private final Display display;

  Desk(Display display) throws AWTException {
    this.display = display;
    robot = new Robot();
    robot.setAutoDelay(30);
    await(() -> find(JComponent.class, "figure").getCursor().getType() != Cursor.WAIT_CURSOR);
    robot.waitForIdle();
  }

  Display display() {
    return display;
  }

  private static Stream<Component> within(Component component) {
    return Stream.concat(
        Stream.of(component),
        component instanceof Container box
            ? Stream.of(box.getComponents()).flatMap(Desk::within)
            : Stream.empty());
  }

  static <C> Stream<C> all(Class<C> kind) {
    return Stream.of(Window.getWindows())
        .filter(Window::isShowing)
        .flatMap(Desk::within)
        .filter(kind::isInstance)
        .map(kind::cast);
  }

  <C extends Component> C find(Class<C> kind, String name) {
    await(() -> all(kind).anyMatch(part -> name.equals(part.getName())));
    return all(kind).filter(part -> name.equals(part.getName())).findFirst().orElseThrow();
  }

  void await(BooleanSupplier condition) {
    for (int tries = 0; tries < 1200 && !condition.getAsBoolean(); tries++) {
      robot.delay(50);
    }
    assertThat(condition.getAsBoolean()).as("what was waited for").isTrue();
  }

  /** Moves to shares of a component's width and height. */
  Point point(String name, double right, double down) {
    Component part = find(Component.class, name);
    Point at = part.getLocationOnScreen();
    at.translate((int) (right * part.getWidth()), (int) (down * part.getHeight()));
    robot.mouseMove(at.x, at.y);
    return at;
  }

  void click(String name, double right, double down) {
    point(name, right, down);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  /** Drags from the middle of a component. */
  void drag(String name, int button, int right, int down) {
    Point from = point(name, 0.5, 0.5);
    robot.mousePress(button);
    for (int step = 1; step <= 4; step++) {
      robot.mouseMove(from.x + right * step / 4, from.y + down * step / 4);
    }
    robot.mouseRelease(button);
  }

  int middlePixel() {
    Point at = point("figure", 0.5, 0.5);
    return robot.getPixelColor(at.x + 10, at.y + 10).getRGB() & 0xffffff;
  }

  Panel panel(int index) {
    return display.scene().panels().get(index);
  }

  @Override
  public void close() throws InterruptedException {
    display.close();
    display.await();
  }
}
