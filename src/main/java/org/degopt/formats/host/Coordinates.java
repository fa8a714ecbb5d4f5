package org.degopt.formats.host;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.degopt.formats.text.Positions;
import org.jspecify.annotations.Nullable;

/**
 * Finds a vertex's place among its attributes. Only a drawing needs it, so a coordinate that makes
 * no sense is passed over, and is never an error.
 */
final class Coordinates {
  /** The attribute into which a reader puts what its format shows, with y growing upwards. */
  private static final String DRAWN = "drawn at";

  private static final List<String> PAIRS =
      List.of("pos", "position", "coords", "coordinates", "xy");
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\w.])[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private Coordinates() {}

  /** Returns whether an attribute of this name holds both coordinates. */
  static boolean isPair(String name) {
    return PAIRS.stream().anyMatch(name::equalsIgnoreCase);
  }

  /** Records a place that the format itself defines, with y growing upwards. */
  static void drawn(Map<String, String> attributes, double x, double y) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      attributes.put(DRAWN, x + " " + y);
    }
  }

  static void place(int v, Map<String, String> attributes, Positions positions) {
    if (!positions.wants(v) || attributes.isEmpty()) {
      return;
    }
    // The last one that makes sense stays.
    positions.put(v, number(attributes.get("x")), number(attributes.get("y")));
    Stream.concat(PAIRS.stream(), Stream.of(DRAWN))
        .map(attributes::get)
        .filter(Objects::nonNull)
        .map(pair -> NUMBER.matcher(pair).results().map(MatchResult::group).limit(2).toList())
        .filter(pair -> pair.size() == 2)
        .forEach(pair -> positions.put(v, number(pair.get(0)), number(pair.get(1))));
    positions.putOnGlobe(
        v,
        first(attributes, "longitude", "lon", "lng", "long"),
        first(attributes, "latitude", "lat"));
  }

  /** Returns a coordinate, or NaN. */
  static double number(@Nullable String text) {
    try {
      return text == null ? Double.NaN : Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static double first(Map<String, String> attributes, String... names) {
    return number(
        Stream.of(names).map(attributes::get).filter(Objects::nonNull).findFirst().orElse(null));
  }
}
