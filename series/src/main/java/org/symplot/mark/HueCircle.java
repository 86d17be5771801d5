package org.symplot.mark;

/**
 * A circle in Ottosson's Oklab space, where equal distances look equally different. Its plane is
 * tilted so that green is light and purple is dark, and its centre is moved towards red, which lets
 * a wider circle fit into sRGB.
 */
final class HueCircle {
  private static final double LIGHTNESS = 0.73;
  private static final double CHROMA = 0.158;
  private static final double TILT = 0.09;
  private static final double REDWARDS = 0.03;
  private static final double RED = Math.toRadians(20);
  private static final double LIGHTEST = Math.toRadians(144);

  private HueCircle() {}

  static int[] table(int levels) {
    int[] table = new int[levels];
    for (int level = 0; level < levels; level++) {
      double hue = RED + 2 * Math.PI * ((level + 0.5) / levels - 0.5);
      table[level] =
          rgb(
              LIGHTNESS + TILT * Math.cos(hue - LIGHTEST),
              REDWARDS + CHROMA * Math.cos(hue),
              CHROMA * Math.sin(hue));
    }
    return table;
  }

  private static int rgb(double lightness, double a, double b) {
    double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
    double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
    double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
    return encode(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s) << 16
        | encode(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s) << 8
        | encode(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
  }

  private static int encode(double linear) {
    double light = Math.max(0, Math.min(1, linear));
    return (int)
        Math.round(
            255 * (light < 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055));
  }
}
