package org.degopt.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.degopt.formats.objective.Objective;
import org.degopt.formats.text.JsonInput;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Recovers what a report needs of a suite from its runs, for a folder of release 1.0.0. The hosts,
 * the known values and which groups are scaling are lost.
 */
final class UnrecordedSuite {
  private UnrecordedSuite() {}

  static Suite of(String name, List<String> instances, Collection<Run> runs) {
    return new Suite(
        name,
        instances.stream()
            .map(
                instance ->
                    instance(
                        instance,
                        runs.stream()
                            .filter(run -> run.key().instance().equals(instance))
                            .toList()))
            .toList(),
        List.of(),
        0);
  }

  private static SuiteInstance instance(String name, List<Run> runs) {
    String group = runs.isEmpty() ? "" : runs.get(0).details().path("group").asText();
    Objective sense =
        new Objective(minimizes(name, runs) ? Map.of(Objective.Flag.MINIMIZE, "") : Map.of());
    return new SuiteInstance(name, group, false, "", sense, null);
  }

  /** A bound below a value tells. Where none does, it matters only if the runs differ. */
  private static boolean minimizes(String name, List<Run> runs) {
    Optional<Integer> side =
        runs.stream()
            .filter(run -> !run.result().isInvalid())
            .flatMap(run -> run.details().path("trace").valueStream())
            .map(UnrecordedSuite::sideOfBound)
            .filter(sign -> sign != 0)
            .findFirst();
    long numbers =
        runs.stream()
            .flatMap(
                run -> Stream.<@Nullable BigDecimal>of(run.result().value(), run.result().bound()))
            .filter(Objects::nonNull)
            .distinct()
            .count();
    if (side.isEmpty()
        && numbers > 1
        && runs.stream().anyMatch(run -> run.result().value() != null)) {
      throw new InputException(
          "the runs do not tell whether " + name + " was minimized; name the suite too");
    }
    return side.orElse(1) < 0;
  }

  private static int sideOfBound(JsonNode point) {
    BigDecimal value = JsonInput.optionalDecimal(point.path(1));
    BigDecimal bound = JsonInput.optionalDecimal(point.path(2));
    return value == null || bound == null ? 0 : bound.compareTo(value);
  }
}
