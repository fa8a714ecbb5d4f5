package org.degopt.formats.text;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import org.degopt.graph.Host;
import org.degopt.graph.Point;

/** Collects the places of a host's vertices, until it has too many of them to be drawn. */
public final class Positions {
  /** The most vertices that a drawing takes. */
  public static final int MAX_VERTICES = 20_000;

  private final Map<Integer, Point> inPlane = new HashMap<>();
  private final Map<Integer, Point> onGlobe = new HashMap<>();
  private boolean wanted = true;

  /** Returns whether it is worth finding the place of a vertex. */
  public boolean wants(long v) {
    wanted &= v < MAX_VERTICES;
    return wanted;
  }

  /** Places a vertex, with y growing upwards, unless a coordinate is no number. */
  public void put(int v, double x, double y) {
    put(inPlane, v, x, y);
  }

  /** Places a vertex by its degrees east and north. */
  public void putOnGlobe(int v, double longitude, double latitude) {
    put(Math.abs(latitude) <= 90 ? onGlobe : inPlane, v, longitude, latitude);
  }

  private void put(Map<Integer, Point> places, int v, double x, double y) {
    if (wants(v) && Double.isFinite(x) && Double.isFinite(y)) {
      places.put(v, new Point(x, y));
    }
  }

  /** Returns the host with the places of the kind that more of its vertices have. */
  public Host on(Host host) {
    Map<Integer, Point> places = inPlane.size() >= onGlobe.size() ? inPlane : projected();
    return places.isEmpty() || !wants(host.order() - 1L) ? host : host.withPositions(places);
  }

  /** Returns a map that is true to scale at its middle latitude. */
  private Map<Integer, Point> projected() {
    DoubleSummaryStatistics latitudes =
        onGlobe.values().stream().mapToDouble(Point::y).summaryStatistics();
    double shrink = Math.cos(Math.toRadians(latitudes.getMin() + latitudes.getMax()) / 2);
    Map<Integer, Point> map = new HashMap<>(onGlobe);
    map.replaceAll((v, place) -> new Point(shrink * place.x(), place.y()));
    return map;
  }
}
