package org.degopt.formats.answer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.degopt.formats.objective.Objective;
import org.degopt.formats.objective.Objective.Flag;
import org.degopt.formats.objective.Statement;
import org.degopt.formats.text.FileText;
import org.degopt.formats.text.Json;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.problem.Instance;

/**
 * The flags in a saved answer. It holds a copy of each file that they name, so it means the same in
 * any folder and after any edit.
 */
public final class SavedStatement {
  /** A line, or a piece of a long one, since parsers limit the length of a string. */
  private static final Pattern LINE = Pattern.compile("[^\\n]{1,65536}\\n?|\\n");

  /** The flags that say what a subgraph is worth. */
  private static final List<Flag> WORTH =
      List.of(Flag.F, Flag.F_TABLE, Flag.G, Flag.G_TABLE, Flag.WEIGHTS);

  private SavedStatement() {}

  /** Adds a statement, whose files have been loaded, to the answer for its instance. */
  public static Json write(Json answer, Statement statement, Instance instance) {
    Map<String, Json> files = new TreeMap<>();
    statement
        .objective()
        .texts()
        .forEach((flag, file) -> files.put(flag.key(), copy(flag, file, instance)));
    answer.put("options", options(statement));
    return files.isEmpty() ? answer : answer.put("files", files);
  }

  /** Returns an object whose keys are the flags without their dashes. */
  public static Json options(Statement statement) {
    Json options = statement.objective().json();
    statement
        .reading()
        .flags()
        .forEach(
            (flag, text) ->
                options.put(flag.key(), flag.isSwitch() ? (Object) Boolean.valueOf(text) : text));
    return options;
  }

  /**
   * A list of edges is kept as its edges, since it may itself be an answer with copies of its own.
   */
  private static Json copy(Flag flag, FileText file, Instance instance) {
    Json copy = Json.object().put("checksum", checksum(file));
    if (!flag.fixesEdges()) {
      return copy.put("text", LINE.matcher(file.text()).results().map(MatchResult::group).toList());
    }
    Host host = instance.host();
    return copy.put(
        "edges",
        ResultJson.edges(
            host,
            host.graph()
                .subgraph(flag == Flag.REQUIRE ? instance::isRequired : instance::isForbidden)));
  }

  /**
   * Returns the given flags, and those of an answer that they do not replace. Flags that say what a
   * subgraph is worth state the whole problem, so that a stranger's file cannot add to its
   * constraints.
   */
  public static Statement complete(Statement given, JsonNode answer, Consumer<String> notes) {
    if (!answer.hasNonNull("options")) {
      return given;
    }
    Statement saved = Statement.parse(arguments(answer.get("options")));
    if (statesAnew(given)) {
      if (!given.over(saved).arguments().equals(given.arguments())) {
        notes.accept(
            "the flags state the problem anew, so those in the answer are left aside: "
                + Quoting.shell(saved.arguments()));
      }
      return given;
    }
    Map<Flag, FileText> texts = new EnumMap<>(Flag.class);
    for (Flag flag : saved.objective().flags().keySet()) {
      saved
          .objective()
          .file(flag)
          .filter(file -> !given.objective().has(flag))
          .ifPresent(
              file ->
                  texts.put(flag, text(flag, file, answer.path("files").path(flag.key()), notes)));
    }
    return given.over(
        new Statement(saved.reading(), new Objective(saved.objective().flags(), texts)));
  }

  /** Returns whether some flags say what a subgraph is worth. */
  public static boolean statesAnew(Statement given) {
    return WORTH.stream().anyMatch(given.completed()::has);
  }

  private static List<String> arguments(JsonNode options) {
    if (!options.isObject()) {
      throw new InputException("\"options\" must be an object");
    }
    List<String> arguments = new ArrayList<>();
    for (Map.Entry<String, JsonNode> option : options.properties()) {
      JsonNode value = option.getValue();
      arguments.add((value.isBoolean() && !value.asBoolean() ? "--no-" : "--") + option.getKey());
      if (!value.isBoolean()) {
        arguments.add(JsonInput.text(value, "the value of " + Quoting.excerpt(option.getKey())));
      }
    }
    return arguments;
  }

  private static FileText text(Flag flag, Path file, JsonNode copy, Consumer<String> notes) {
    JsonNode content = copy.path(flag.fixesEdges() ? "edges" : "text");
    if (!content.isArray()) {
      throw new InputException("it has no copy of " + file + "; name that file with " + flag);
    }
    if (hasChanged(file, copy.path("checksum").asLong())) {
      notes.accept(
          file
              + " differs from the copy in the answer, which is checked; to check the file, give "
              + flag);
    }
    return new FileText(
        "the answer's copy of " + file,
        flag.fixesEdges()
            ? JsonInput.toText(content)
            : JsonInput.array(content, "lines").stream()
                .map(line -> JsonInput.text(line, "a line"))
                .collect(joining()));
  }

  private static boolean hasChanged(Path file, long checksum) {
    try {
      return Files.isRegularFile(file) && checksum(FileText.read(file, note -> {})) != checksum;
    } catch (InputException unreadable) {
      return false; // The copy is all that is needed.
    }
  }

  private static long checksum(FileText file) {
    CRC32 text = new CRC32();
    text.update(file.text().getBytes(UTF_8));
    return text.getValue();
  }
}
