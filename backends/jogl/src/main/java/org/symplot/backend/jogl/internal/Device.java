package org.symplot.backend.jogl.internal;

import com.jogamp.nativewindow.NativeWindowFactory;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLProfile;
import java.awt.image.BufferedImage;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.symplot.numeric.InputException;

/** The one OpenGL context, and the thread that owns it. Both are made on first use. */
final class Device {
  private static final ExecutorService THREAD =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "symplot-opengl");
            thread.setDaemon(true);
            return thread;
          });

  private static final CompletableFuture<Device> DEVICE =
      CompletableFuture.supplyAsync(Device::new, THREAD);

  private final GLAutoDrawable drawable;
  private final Renderer renderer;

  private Device() {
    if (System.getProperty("os.name", "").contains("Linux") && System.getenv("DISPLAY") == null) {
      throw new IllegalStateException("there is no display");
    }
    GLProfile profile = GLProfile.get(GLProfile.GL3);
    GLCapabilities capabilities = new GLCapabilities(profile);
    drawable =
        GLDrawableFactory.getFactory(profile)
            .createDummyAutoDrawable(null, true, capabilities, null);
    // JOGL reports a connection to the display that is still open when the program ends.
    NativeWindowFactory.addCustomShutdownHook(true, drawable::destroy);
    drawable.display();
    renderer = current(() -> new Renderer(drawable.getGL().getGL3()));
  }

  private <T> T current(Supplier<T> work) {
    GLContext context = drawable.getContext();
    if (context.makeCurrent() == GLContext.CONTEXT_NOT_CURRENT) {
      throw new IllegalStateException("the context is lost");
    }
    try {
      return work.get();
    } finally {
      context.release();
    }
  }

  /** Why there is no usable context, in one line. */
  static Optional<String> obstacle() {
    return DEVICE
        .handle(
            (device, failure) ->
                Optional.ofNullable(failure)
                    .map(
                        wrapped ->
                            String.valueOf(
                                Objects.requireNonNullElse(wrapped.getCause(), wrapped)
                                    .getMessage()))
                    .map(why -> why.lines().findFirst().orElse("").replaceAll("(?<=.{80}).+", "…"))
                    .map(why -> "OpenGL 3.3 is not available (" + why + ")."))
        .join();
  }

  static BufferedImage draw(Shot shot) {
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      throw new InputException(obstacle.get() + " Use the back end software, or run under Xvfb.");
    }
    return DEVICE
        .thenApplyAsync(device -> device.current(() -> device.renderer.draw(shot)), THREAD)
        .join();
  }
}
