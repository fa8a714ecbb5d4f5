package org.degopt.outside;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.degopt.export.Target;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;

/** Reads the file of {@code --external}, which docs/outside.md describes. */
final class ExternalFile {
  private static final List<Target> MODELS =
      List.of(Target.LP, Target.MPS, Target.OPB, Target.MINIZINC);

  private ExternalFile() {}

  static List<Definition> read(Path file) {
    Path home = requireNonNull(file.toAbsolutePath().resolveSibling(".").normalize());
    return Source.read(file, source -> definitions(JsonInput.object(source), home), note -> {});
  }

  private static List<Definition> definitions(JsonNode file, Path home) {
    JsonInput.checkFormat(file);
    JsonInput.checkKeys(file, List.of("format", "note", "solvers"));
    List<Definition> definitions = new ArrayList<>();
    for (JsonNode entry : JsonInput.array(file.path("solvers"), "\"solvers\"")) {
      JsonInput.checkKeys(
          entry,
          List.of(
              "name",
              "note",
              "command",
              "model",
              "solution",
              "gap",
              "exact",
              "engine",
              "infeasible"));
      String name = JsonInput.text(entry.path("name"), "a solver's \"name\"");
      try {
        definitions.add(definition(name, entry, home));
      } catch (InputException e) {
        throw new InputException("solver " + Quoting.excerpt(name) + ": " + e.getMessage(), e);
      }
    }
    return definitions;
  }

  private static Definition definition(String name, JsonNode entry, Path home) {
    if (!name.matches("\\w[\\w.-]*")) {
      throw new InputException("a name is made of letters, digits, '_', '.' and '-'");
    }
    Command command =
        new Command(
            JsonInput.array(entry.path("command"), "words for \"command\", which no shell splits")
                .stream()
                .map(word -> JsonInput.text(word, "a word of the command"))
                .toList(),
            home);
    if (!command.has("model")) {
      throw new InputException("its command never names the {model}");
    }
    Target model = choice(entry, "model", MODELS);
    SolutionFormat solution = choice(entry, "solution", List.of(SolutionFormat.values()));
    return new Definition(
        name,
        command,
        model,
        solution,
        precision(entry, solution),
        engines(name, entry, command, solution),
        entry.has("infeasible") ? JsonInput.text(entry.get("infeasible"), "a text") : "");
  }

  private static Precision precision(JsonNode entry, SolutionFormat solution) {
    if (entry.has("exact") && (!entry.get("exact").isBoolean() || entry.has("gap"))) {
      throw new InputException("\"exact\" must be true or false, and goes with no \"gap\"");
    }
    if (!entry.has("gap")) {
      return entry.path("exact").asBoolean(solution == SolutionFormat.OPB)
          ? Precision.EXACT
          : Precision.DEFAULT_GAP;
    }
    double gap = JsonInput.decimal(entry.get("gap")).doubleValue();
    if (gap < 0 || gap >= 0.5) {
      throw new InputException("\"gap\" must be at least 0, and less than 0.5");
    }
    return new Precision(false, gap);
  }

  /** Two solvers of which nothing more is known share an engine if they share a format. */
  private static List<String> engines(
      String name, JsonNode entry, Command command, SolutionFormat solution) {
    if (entry.has("engine")) {
      String engine = JsonInput.text(entry.get("engine"), "an engine's name");
      return Engines.namedIn(engine, engine);
    }
    return Engines.namedIn(name + " " + command.words() + " " + solution, solution.toString());
  }

  private static <E> E choice(JsonNode entry, String key, List<E> choices) {
    return choices.stream()
        .filter(choice -> choice.toString().equals(entry.path(key).asText()))
        .findFirst()
        .orElseThrow(() -> new InputException("\"" + key + "\" must be one of " + choices));
  }
}
