package org.degopt.formats.objective;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.degopt.formats.host.HostFile;
import org.degopt.formats.host.ReadOptions;
import org.degopt.formats.text.FileText;
import org.degopt.formats.text.Json;
import org.degopt.formats.text.JsonInput;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.problem.Instance;

/**
 * An objective as the text of its flags, ready to be put on any number of hosts.
 *
 * @param flags the value of each flag that was given; a switch has an empty one
 * @param texts the text of the file that a flag names, where that is not to be read from the disk
 */
public record Objective(Map<Flag, String> flags, Map<Flag, FileText> texts) {
  /** No flags. */
  public static final Objective NONE = new Objective(Map.of());

  /** The flags that make up an objective. */
  public enum Flag {
    F,
    G,
    F_TABLE,
    G_TABLE,
    ALLOW,
    ALLOW_LEFT,
    ALLOW_RIGHT,
    FUNCTIONS,
    WEIGHTS,
    MINIMIZE,
    EDGES,
    LEFT,
    DECIMALS,
    REQUIRE,
    FORBID;

    /** Returns whether it takes no value. */
    public boolean isSwitch() {
      return this == WEIGHTS || this == MINIMIZE;
    }

    /** Returns whether it names a list of edges. */
    public boolean fixesEdges() {
      return this == REQUIRE || this == FORBID;
    }

    /** Runs an action, and puts this flag before the message if it refuses its input. */
    <T> T blaming(Supplier<T> action) {
      try {
        return action.get();
      } catch (InputException e) {
        throw new InputException(this + ": " + e.getMessage(), e);
      }
    }

    /** Returns the name without the opening dashes. */
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String toString() {
      return "--" + key();
    }
  }

  public Objective {
    flags = Collections.unmodifiableMap(new TreeMap<>(flags));
    texts = Map.copyOf(texts);
    for (List<Flag> pair : List.of(List.of(Flag.F, Flag.F_TABLE), List.of(Flag.G, Flag.G_TABLE))) {
      if (flags.keySet().containsAll(pair)) {
        throw new InputException("give " + pair.get(0) + " or " + pair.get(1) + ", not both");
      }
    }
  }

  public Objective(Map<Flag, String> flags) {
    this(flags, Map.of());
  }

  /**
   * Reads an object whose keys are flags without their dashes. Its files are relative to a folder.
   */
  public static Objective of(JsonNode object, Path folder) {
    JsonInput.checkKeys(object, Arrays.stream(Flag.values()).map(Flag::key).toList());
    Map<Flag, String> flags = new EnumMap<>(Flag.class);
    for (Flag flag : Flag.values()) {
      JsonNode value = object.path(flag.key());
      if (flag.isSwitch() && !value.isMissingNode() && !value.isBoolean()) {
        throw new InputException("\"" + flag.key() + "\" must be true or false");
      }
      if (flag.isSwitch() ? value.asBoolean() : !value.isMissingNode()) {
        flags.put(
            flag, flag.isSwitch() ? "" : JsonInput.joined(value, "the value of " + flag.key()));
      }
    }
    Objective relative = new Objective(flags);
    flags.replaceAll(
        (flag, text) ->
            relative
                .file(flag)
                .map(file -> (flag == Flag.LEFT ? "@" : "") + folder.resolve(file))
                .orElse(text));
    return new Objective(flags);
  }

  /** Returns the object that {@link #of} reads. */
  public Json json() {
    Json json = Json.object();
    flags.forEach((flag, text) -> json.put(flag.key(), flag.isSwitch() ? (Object) true : text));
    return json;
  }

  /** Returns the file that a flag names, if it names one. */
  public Optional<Path> file(Flag flag) {
    return Optional.ofNullable(flags.get(flag))
        .filter(
            text ->
                flag == Flag.FUNCTIONS
                    || flag.fixesEdges()
                    || (flag == Flag.LEFT && text.startsWith("@")))
        .map(text -> Path.of(flag == Flag.LEFT ? text.substring(1) : text));
  }

  public boolean has(Flag flag) {
    return flags.containsKey(flag);
  }

  /** Returns what it means for the reading of a host. */
  public ReadOptions reading() {
    return ReadOptions.DEFAULT.toBuilder()
        .weights(has(Flag.WEIGHTS))
        .minimize(has(Flag.MINIMIZE))
        .build();
  }

  /** Returns this objective with one flag set. */
  public Objective with(Flag flag, String value) {
    Map<Flag, String> more = new TreeMap<>(flags);
    more.put(flag, value);
    Map<Flag, FileText> others = new TreeMap<>(texts);
    others.remove(flag);
    return new Objective(more, others);
  }

  /** Returns this objective with the text of every file that it names. */
  public Objective loaded(Consumer<String> notes) {
    Map<Flag, FileText> all = new TreeMap<>(texts);
    for (Flag flag : flags.keySet()) {
      file(flag)
          .ifPresent(
              file ->
                  all.computeIfAbsent(flag, key -> flag.blaming(() -> FileText.read(file, notes))));
    }
    return new Objective(flags, all);
  }

  /** Returns the flags as command line arguments. */
  public List<String> arguments() {
    return flags.entrySet().stream()
        .flatMap(
            flag ->
                flag.getKey().isSwitch()
                    ? Stream.of(flag.getKey().toString())
                    : Stream.of(flag.getKey().toString(), flag.getValue()))
        .toList();
  }

  /**
   * Parses the flags and reads the files that they name, once.
   *
   * @return the function that puts the objective on a host
   */
  public Function<HostFile, Instance> compile(Consumer<String> notes) {
    return compile(ReadOptions.DEFAULT, notes);
  }

  /** Compiles the objective for hosts that are read under some options. */
  public Function<HostFile, Instance> compile(ReadOptions ofHosts, Consumer<String> notes) {
    return new ObjectiveCompiler(loaded(notes), notes).compile(ofHosts);
  }

  /** Returns the function that gives a host its sides, if the flags speak of them. */
  public Function<HostFile, Host> siding(Consumer<String> notes) {
    return new ObjectiveCompiler(this, notes).siding();
  }
}
