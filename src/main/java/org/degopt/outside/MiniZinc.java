package org.degopt.outside;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.degopt.export.Target;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The solvers that MiniZinc has installed. MiniZinc would also take the path of a configuration,
 * and run what that names, so it is only ever given an id from its own list.
 */
final class MiniZinc {
  static final String PREFIX = "minizinc-";

  private static final double LISTING_SECONDS = 20;

  private static @Nullable List<JsonNode> installed;

  private MiniZinc() {}

  /** Defines the solver whose id, last part of an id, or tag follows the prefix. */
  static Definition definition(String name) {
    String wanted = name.substring(PREFIX.length());
    List<JsonNode> matches =
        installed().stream()
            .filter(
                solver ->
                    id(solver).equalsIgnoreCase(wanted)
                        || shortName(solver).equalsIgnoreCase(wanted))
            .toList();
    if (matches.isEmpty()) {
      matches = installed().stream().filter(solver -> lists(solver, "tags", wanted)).toList();
    }
    if (matches.stream().map(MiniZinc::id).distinct().count() != 1) {
      throw new InputException(
          "it names none of the solvers that MiniZinc can run here: "
              + installed().stream()
                  .map(solver -> PREFIX + shortName(solver))
                  .distinct()
                  .collect(joining(", ")));
    }
    return definition(name, matches.get(0));
  }

  private static Definition definition(String name, JsonNode solver) {
    List<String> words =
        new ArrayList<>(
            List.of("minizinc", "--solver", id(solver), "--time-limit", "{milliseconds}"));
    if (lists(solver, "stdFlags", "-p")) {
      words.addAll(List.of("-p", "{threads}"));
    }
    if (lists(solver, "stdFlags", "-r")) {
      words.addAll(List.of("-r", "{seed}"));
    }
    words.add("{model}");
    boolean exact =
        !lists(solver, "tags", "mip")
            && (lists(solver, "tags", "cp") || lists(solver, "tags", "lcg"));
    return new Definition(
        name,
        new Command(words, Path.of("")),
        Target.MINIZINC,
        SolutionFormat.MINIZINC,
        exact ? Precision.EXACT : Precision.DEFAULT_GAP,
        Engines.namedIn(id(solver), id(solver)),
        "");
  }

  /** Leaves out those that open a window, or lack their library. */
  private static synchronized List<JsonNode> installed() {
    if (installed == null) {
      installed =
          JsonInput.array(listing(), "MiniZinc's solvers").stream()
              .filter(solver -> !solver.path("isGUIApplication").asBoolean())
              .filter(solver -> solver.path("requiredFlags").isEmpty())
              .toList();
    }
    return installed;
  }

  private static JsonNode listing() {
    Path program = Command.of("minizinc").program();
    try (Workspace workspace = Workspace.create()) {
      Execution listing = new Execution(workspace, List.of(program.toString(), "--solvers-json"));
      if (listing.await(LISTING_SECONDS, () -> false) != Execution.Ending.EXITED
          || listing.exitCode() != 0) {
        throw new InputException("MiniZinc did not list its solvers" + listing.lastWords());
      }
      return Source.read(listing.output(), JsonInput::value, note -> {});
    } catch (IOException e) {
      throw new InputException("MiniZinc could not be run: " + e.getMessage(), e);
    }
  }

  private static String id(JsonNode solver) {
    return solver.path("id").asText();
  }

  private static String shortName(JsonNode solver) {
    return id(solver).substring(id(solver).lastIndexOf('.') + 1);
  }

  private static boolean lists(JsonNode solver, String key, String word) {
    return solver.path(key).valueStream().anyMatch(listed -> listed.asText().equals(word));
  }
}
