package org.degopt.theorems;

import java.util.List;
import org.degopt.formats.text.Json;
import org.degopt.problem.Verdict;

/**
 * What became of one claim.
 *
 * @param routes each route that had a size to check
 */
public record Finding(String id, String says, List<Outcome> routes) {
  /**
   * What became of one route.
   *
   * @param passed the sizes that passed, which end at the first that did not
   * @param reason why the verdict is not confirmed, or empty
   * @param command a command line that shows the case, or empty
   */
  public record Outcome(
      String route,
      String checked,
      List<Integer> passed,
      Verdict verdict,
      String reason,
      String command,
      double seconds) {}

  /** Returns confirmed only if some route ran and every route passed. */
  public Verdict verdict() {
    return routes.isEmpty()
        ? Verdict.INCONCLUSIVE
        : Verdict.worst(routes.stream().map(Outcome::verdict).toList());
  }

  public Json json() {
    return Json.object()
        .put("id", id)
        .put("verdict", verdict())
        .put("claim", says)
        .put(
            "routes",
            routes.stream()
                .map(
                    outcome -> {
                      Json json =
                          Json.object()
                              .put("route", outcome.route)
                              .put("checked", outcome.checked)
                              .put("sizes", outcome.passed)
                              .put("verdict", outcome.verdict)
                              .putSeconds("seconds", outcome.seconds);
                      return outcome.reason.isEmpty()
                          ? json
                          : json.put("reason", outcome.reason).put("command", outcome.command);
                    })
                .toList());
  }
}
