package org.symplot.numeric.kernel.internal.vector;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.DoubleAdder;
import org.jspecify.annotations.Nullable;

/**
 * A recipe on its way to a fast loop. As in the ski-rental problem, plain loops do its work until
 * they have used about as much time as compiling would take. Then the loop is written and put on
 * {@link Trial}.
 */
public final class VectorLoop {
  private static final String MODULE = "jdk.incubator.vector";
  private static final int REMEMBERED = 256;
  private static final double START_NANOS = 10e6;
  private static final double START_NANOS_PER_STEP = 5e6;

  /** The recipes last used. Like the compiled code that they stand for, they belong to the JVM. */
  private static final Map<Recipe, VectorLoop> KNOWN = new LinkedHashMap<>(16, 0.75f, true);

  /** The number of doubles in a vector, or 0 without the Vector API. */
  public static final int LENGTH = length();

  private record Written(FusedLoop loop, Trial trial) {}

  private final Recipe recipe;
  private final double plainNanos;
  private final DoubleAdder rent = new DoubleAdder();
  private volatile @Nullable Written written;

  private VectorLoop(Recipe recipe, double plainNanos) {
    this.recipe = recipe;
    this.plainNanos = plainNanos;
  }

  /** The loop for a recipe of which one point takes {@code plainNanos} on plain loops. */
  public static VectorLoop of(Recipe recipe, double plainNanos) {
    synchronized (KNOWN) {
      VectorLoop loop = KNOWN.computeIfAbsent(recipe, key -> new VectorLoop(key, plainNanos));
      if (KNOWN.size() > REMEMBERED) {
        KNOWN.remove(KNOWN.keySet().iterator().next());
      }
      return loop;
    }
  }

  /** The number of vector operations that a recipe comes to. */
  public static int weight(Recipe recipe) {
    return new Tracer(recipe).weight();
  }

  /** The loop if it is ready. If not, plain loops are taken to compute {@code n} more points. */
  public @Nullable FusedLoop ifReady(int n) {
    Written known = written;
    if (known == null) {
      rent.add(n * plainNanos);
      if (rent.sum() < START_NANOS + START_NANOS_PER_STEP * recipe.steps().size()) {
        return null;
      }
      known = write();
    }
    return known.trial().admits() ? known.loop() : null;
  }

  /** The loop at once, however slow it still is. */
  public FusedLoop force() {
    return write().loop();
  }

  private synchronized Written write() {
    Written known = written;
    if (known == null) {
      try {
        FusedLoop loop = LoopWriter.write(recipe, LENGTH);
        known = new Written(loop, new Trial(loop, recipe.uniform().size(), LENGTH));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("A generated loop could not be loaded", e);
      }
      written = known;
    }
    return known;
  }

  private static int length() {
    if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
      return 0;
    }
    try {
      Class<?> species = Class.forName(MODULE + ".VectorSpecies");
      Class<?> doubles = Class.forName(MODULE + ".DoubleVector");
      return (int)
          species.getMethod("length").invoke(doubles.getField("SPECIES_PREFERRED").get(null));
    } catch (ReflectiveOperationException | LinkageError e) {
      return 0;
    }
  }
}
