package org.symplot.mark.internal;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.symplot.mark.MeshMark;

/**
 * Makes a mark of arrays that their maker gives up. The public factories copy them, which for a
 * large mesh is a tenth of the time and a third of the memory.
 */
public final class Handover {
  private Handover() {}

  /** Takes a column for each axis, and three indices for each triangle. */
  public static MeshMark mesh(double[][] points, double[][] normals, int[] triangles) {
    try {
      Method adopt =
          MeshMark.class.getDeclaredMethod(
              "adopt", double[][].class, double[][].class, int[].class);
      adopt.setAccessible(true);
      return (MeshMark) adopt.invoke(null, points, normals, triangles);
    } catch (InvocationTargetException failure) {
      throw new IllegalStateException("A mesh could not be made", failure.getCause());
    } catch (ReflectiveOperationException broken) {
      throw new LinkageError("MeshMark no longer has the method that Handover opens", broken);
    }
  }
}
