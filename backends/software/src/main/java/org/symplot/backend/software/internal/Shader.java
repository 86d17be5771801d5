package org.symplot.backend.software.internal;

import java.util.Arrays;
import org.symplot.scene.Direction;
import org.symplot.scene.Lighting;

/** Blinn-Phong lighting of one sample. */
final class Shader {
  private static final int LEVELS = 1024;

  private final double[] light;
  private final double[] halfway;
  private final double ambient;
  private final double diffuse;
  private final int[] highlights = new int[LEVELS + 1];

  /** For the front of a mesh, or for its back. */
  Shader(Lighting lighting, boolean front) {
    double share = front ? 1 : lighting.back();
    Direction towards = lighting.towardsLight();
    light = new double[] {towards.x(), -towards.y(), towards.z()};
    double length = Math.sqrt(2 + 2 * towards.z());
    halfway = new double[] {light[0] / length, light[1] / length, (light[2] + 1) / length};
    ambient = share * lighting.ambient();
    diffuse = share * lighting.diffuse();
    Arrays.setAll(
        highlights,
        level ->
            (int)
                Math.round(
                    255
                        * lighting.specular()
                        * StrictMath.pow((double) level / LEVELS, lighting.shininess())));
  }

  /** The lit colour, for a normal of any length with x right, y down and z towards the viewer. */
  int shade(int rgb, double x, double y, double z) {
    double inverse = 1 / Math.sqrt(x * x + y * y + z * z);
    double facing = (x * light[0] + y * light[1] + z * light[2]) * inverse;
    int level = (int) (LEVELS * (x * halfway[0] + y * halfway[1] + z * halfway[2]) * inverse);
    int gain = (int) (256 * (ambient + (facing > 0 ? diffuse * facing : 0)));
    int white = highlights[Math.max(0, Math.min(LEVELS, level))];
    return channel(rgb >> 16, gain, white) << 16
        | channel(rgb >> 8, gain, white) << 8
        | channel(rgb, gain, white);
  }

  private static int channel(int value, int gain, int white) {
    return Math.min(255, (((value & 255) * gain) >> 8) + white);
  }
}
