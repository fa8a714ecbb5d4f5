package org.degopt.formats.host;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.InputException;

/**
 * TSPLIB's distances between points. It defines them as integers rounded from doubles, and the
 * published optima rest on exactly that rounding.
 */
enum TsplibMetric {
  EUC_2D(2),
  EUC_3D(3),
  MAN_2D(2),
  MAN_3D(3),
  MAX_2D(2),
  MAX_3D(3),
  CEIL_2D(2),
  GEO(2),
  ATT(2),
  XRAY1(3),
  XRAY2(3);

  private static final double TSPLIB_PI = 3.141592;
  private static final double EARTH_RADIUS = 6378.388;
  private static final double MAX_EXACT = 0x1p53;

  /** A point of the plane has z = 0. */
  record Site(double x, double y, double z) {}

  private final int dimensions;

  TsplibMetric(int dimensions) {
    this.dimensions = dimensions;
  }

  static TsplibMetric named(String name) {
    return Arrays.stream(values())
        .filter(metric -> metric.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the EDGE_WEIGHT_TYPE is %s; those that are read are EXPLICIT, %s"
                        .formatted(
                            name.isEmpty() ? "missing" : Quoting.excerpt(name),
                            Arrays.stream(values()).map(Enum::name).collect(joining(", ")))));
  }

  int dimensions() {
    return dimensions;
  }

  long distance(Site a, Site b) {
    double x = Math.abs(a.x - b.x);
    double y = Math.abs(a.y - b.y);
    double z = Math.abs(a.z - b.z);
    double distance =
        switch (this) {
          case EUC_2D, EUC_3D -> nearest(Math.sqrt(x * x + y * y + z * z));
          case MAN_2D, MAN_3D -> nearest(x + y + z);
          case MAX_2D, MAX_3D -> nearest(max(x, y, z));
          case CEIL_2D -> Math.ceil(Math.sqrt(x * x + y * y));
          case GEO -> Math.floor(EARTH_RADIUS * arc(a, b) + 1);
          case ATT -> Math.ceil(Math.sqrt((x * x + y * y) / 10));
          case XRAY1 -> nearest(100 * max(turn(x), y, z));
          case XRAY2 -> nearest(100 * max(turn(x) / 1.25, y / 1.5, z / 1.15));
        };
    if (Double.isNaN(distance) || distance > MAX_EXACT) {
      throw new InputException("a distance is past 2^53; scale the coordinates down");
    }
    return (long) distance;
  }

  private static double nearest(double value) {
    return Math.floor(value + 0.5);
  }

  private static double max(double x, double y, double z) {
    return Math.max(x, Math.max(y, z));
  }

  private static double turn(double degrees) {
    return Math.min(degrees, Math.abs(degrees - 360));
  }

  private static double arc(Site a, Site b) {
    double q1 = StrictMath.cos(radians(a.y) - radians(b.y));
    double q2 = StrictMath.cos(radians(a.x) - radians(b.x));
    double q3 = StrictMath.cos(radians(a.x) + radians(b.x));
    return StrictMath.acos(Math.max(-1, Math.min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3))));
  }

  private static double radians(double coordinate) {
    return TSPLIB_PI * degrees(coordinate) / 180;
  }

  /** A coordinate is degrees, a point and minutes. The published optima truncate the degrees. */
  static double degrees(double coordinate) {
    double whole = coordinate < 0 ? Math.ceil(coordinate) : Math.floor(coordinate);
    return whole + 5 * (coordinate - whole) / 3;
  }
}
