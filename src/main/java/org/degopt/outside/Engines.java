package org.degopt.outside;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Gives a search engine one name however it is reached, so that it cannot confirm itself. */
final class Engines {
  /** Those that degopt has built in bear the names that its own solvers give as their methods. */
  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          Map.entry("cbc", "cbc|coin-?bc|osicbc"),
          Map.entry("choco", "choco"),
          Map.entry("chuffed", "chuffed"),
          Map.entry("cplex", "cplex"),
          Map.entry("cpsat", "cp-?sat|or-?tools|sat_runner"),
          Map.entry("gecode", "gecode"),
          Map.entry("glpk", "glpk|glpsol"),
          Map.entry("gurobi", "gurobi"),
          Map.entry("highs", "highs"),
          Map.entry("roundingsat", "roundingsat"),
          Map.entry("sat4j", "sat4j"),
          Map.entry("scip", "f?scip"),
          Map.entry("xpress", "xpress"));

  private Engines() {}

  /** Returns the known engines that a text names, or else the fallback. */
  static List<String> namedIn(String text, String fallback) {
    String lower = text.toLowerCase(Locale.ROOT);
    List<String> named =
        SPELLINGS.entrySet().stream()
            .filter(
                engine ->
                    Pattern.compile("(?<![a-z])(" + engine.getValue() + ")(?![a-z])")
                        .matcher(lower)
                        .find())
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
    return named.isEmpty() ? List.of(fallback.toLowerCase(Locale.ROOT)) : named;
  }
}
