package org.degopt.bench;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.degopt.formats.objective.Objective;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.degopt.problem.Result;
import org.degopt.problem.Status;
import org.degopt.problem.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Hosts by objectives, read from a file that docs/bench.md describes.
 *
 * @param solvers the solver entries to use if the command line names none
 * @param timeLimit the seconds to allow if the command line does not say
 */
public record Suite(
    String name, List<SuiteInstance> instances, List<String> solvers, double timeLimit) {
  static final List<String> BUILT_IN = List.of("smoke", "scaling", "general");

  /** Reads a built-in suite or a file. */
  public static Suite read(String suite) {
    InputStream builtIn =
        BUILT_IN.contains(suite) ? Suite.class.getResourceAsStream(suite + ".json") : null;
    if (builtIn == null && !Files.exists(Path.of(suite))) {
      throw new InputException(
          suite + ": no such file; the built-in suites are " + String.join(", ", BUILT_IN));
    }
    if (builtIn == null && Files.isRegularFile(Path.of(suite, Manifest.FILE))) {
      throw new InputException(
          suite
              + ": this is a campaign's folder; name the suite, and add to it with --out "
              + suite);
    }
    Path file = Path.of(suite).toAbsolutePath().normalize();
    try (Source source =
        builtIn != null ? new Source(suite, builtIn) : Source.open(Path.of(suite))) {
      return source.located(
          () ->
              parse(
                  JsonInput.object(source),
                  String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", ""),
                  requireNonNull(file.getParent())));
    }
  }

  /** Returns the suite with only these groups, or with all if none is named. */
  public Suite only(List<String> groups) {
    List<String> known = instances.stream().map(SuiteInstance::group).distinct().toList();
    if (!known.containsAll(groups)) {
      throw new InputException("the suite's groups are " + String.join(", ", known));
    }
    return groups.isEmpty()
        ? this
        : new Suite(
            name,
            instances.stream().filter(instance -> groups.contains(instance.group())).toList(),
            solvers,
            timeLimit);
  }

  private static Suite parse(JsonNode suite, String fileName, Path folder) {
    JsonInput.checkFormat(suite);
    JsonInput.checkKeys(
        suite,
        List.of(
            "format", "name", "note", "solvers", "time_limit", "objectives", "groups", "known"));
    Map<String, Objective> objectives = new LinkedHashMap<>();
    suite
        .path("objectives")
        .properties()
        .forEach(named -> objectives.put(named.getKey(), Objective.of(named.getValue(), folder)));
    Map<String, SuiteInstance> instances = new LinkedHashMap<>();
    for (JsonNode group : JsonInput.array(suite.path("groups"), "groups")) {
      JsonInput.checkKeys(group, List.of("name", "hosts", "objectives", "scaling"));
      Collection<String> chosen =
          group.has("objectives")
              ? texts(group.get("objectives"), "objectives' names")
              : objectives.keySet();
      for (HostPattern.Match host :
          texts(group.path("hosts"), "hosts").stream()
              .flatMap(pattern -> HostPattern.expand(pattern, folder).stream())
              .toList()) {
        for (String objective : chosen) {
          String name = host.label() + ":" + objective;
          if (!objectives.containsKey(objective)) {
            throw new InputException(
                "there is no objective '" + objective + "' among " + objectives.keySet());
          }
          SuiteInstance instance =
              new SuiteInstance(
                  name,
                  group.path("name").asText(""),
                  group.path("scaling").asBoolean(),
                  host.host(),
                  objectives.get(objective),
                  known(suite.path("known").path(name)));
          if (instances.put(name, instance) != null) {
            throw new InputException("two instances are both named " + name);
          }
        }
      }
    }
    objectives.values().forEach(objective -> requireNonNull(objective.compile(note -> {})));
    if (instances.isEmpty()) {
      throw new InputException(
          "it has no instances; it needs \"objectives\", and \"groups\" with \"hosts\"");
    }
    if (suite.has("known")) {
      JsonInput.checkKeys(suite.get("known"), instances.keySet());
    }
    return new Suite(
        suite.path("name").asText(fileName),
        List.copyOf(instances.values()),
        suite.has("solvers")
            ? texts(suite.get("solvers"), "solvers")
            : List.of("auto", "cpsat", "scip"),
        suite.has("time_limit") ? JsonInput.decimal(suite.get("time_limit")).doubleValue() : 60);
  }

  /** A known value is never a proof, so it can contradict a run but not confirm one. */
  static @Nullable Result known(JsonNode known) {
    if (known.isMissingNode()) {
      return null;
    }
    if (known.isObject()) {
      JsonInput.checkKeys(known, List.of("value", "bound"));
    }
    boolean infeasible = known.asText().equals("infeasible");
    BigDecimal value =
        infeasible
            ? null
            : JsonInput.optionalDecimal(known.isObject() ? known.path("value") : known);
    BigDecimal bound = known.isObject() ? JsonInput.optionalDecimal(known.path("bound")) : value;
    return new Result(
        "the suite",
        infeasible ? Status.INFEASIBLE : Status.FEASIBLE,
        Stop.FINISHED,
        value,
        bound,
        null,
        0,
        List.of("suite"),
        null,
        "");
  }

  private static List<String> texts(JsonNode list, String what) {
    return JsonInput.array(list, what).stream()
        .map(element -> Lines.strip(JsonInput.text(element, "a string")))
        .toList();
  }
}
