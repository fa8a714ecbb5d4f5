package org.degopt.formats.objective;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.degopt.formats.host.HostFile;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.host.ReadFlags;
import org.degopt.formats.host.ReadOptions;
import org.degopt.formats.objective.Objective.Flag;
import org.degopt.formats.text.FileText;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Spelling;
import org.degopt.graph.InputException;
import org.degopt.problem.Instance;

/** All the flags that turn a HOST argument into an instance: how to read it, and the objective. */
public record Statement(ReadFlags reading, Objective objective) {
  /** No flags. */
  public static final Statement NONE = new Statement(new ReadFlags(Map.of()), Objective.NONE);

  /** Two ways to state one function. */
  private static final Map<Flag, Flag> RIVALS =
      Map.of(
          Flag.F, Flag.F_TABLE, Flag.F_TABLE, Flag.F, Flag.G, Flag.G_TABLE, Flag.G_TABLE, Flag.G);

  /** Reads command line arguments. Of a repeated flag, the last counts. */
  public static Statement parse(List<String> arguments) {
    Map<ReadFlags.Flag, String> reading = new EnumMap<>(ReadFlags.Flag.class);
    Map<Flag, String> objective = new EnumMap<>(Flag.class);
    for (Iterator<String> all = arguments.iterator(); all.hasNext(); ) {
      String[] sides = all.next().split("=", 2);
      String word = sides[0];
      Iterator<String> rest = sides.length == 1 ? all : List.of(sides[1]).iterator();
      if (names().noneMatch(word::equals)) {
        String hint = Spelling.suggest(word, names());
        throw new InputException(
            Quoting.excerpt(word) + " is no flag for reading a host or for an objective" + hint);
      }
      for (Flag flag : Flag.values()) {
        if (word.equals(flag.toString())) {
          objective.put(flag, flag.isSwitch() ? "" : value(word, rest));
        }
      }
      for (ReadFlags.Flag flag : ReadFlags.Flag.values()) {
        if (word.equals("--" + flag.key())) {
          reading.put(flag, flag.isSwitch() ? "true" : value(word, rest));
        } else if (word.equals("--no-" + flag.key())) {
          reading.put(flag, "false");
        }
      }
      if (sides.length > 1 && rest.hasNext()) {
        throw new InputException(word + " takes no value");
      }
    }
    return new Statement(new ReadFlags(reading), new Objective(objective));
  }

  private static Stream<String> names() {
    return Stream.of(
            Arrays.stream(Flag.values()).map(Flag::toString),
            Arrays.stream(ReadFlags.Flag.values()).map(flag -> "--" + flag.key()),
            Arrays.stream(ReadFlags.Flag.values())
                .filter(ReadFlags.Flag::isNegatable)
                .map(flag -> "--no-" + flag.key()))
        .flatMap(part -> part);
  }

  private static String value(String flag, Iterator<String> rest) {
    if (!rest.hasNext()) {
      throw new InputException(flag + " needs a value");
    }
    return rest.next();
  }

  /** Returns the arguments that {@link #parse} reads. */
  public List<String> arguments() {
    List<String> arguments = new ArrayList<>(objective.arguments());
    reading
        .flags()
        .forEach(
            (flag, text) ->
                arguments.addAll(
                    flag.isSwitch()
                        ? List.of((Boolean.parseBoolean(text) ? "--" : "--no-") + flag.key())
                        : List.of("--" + flag.key(), text)));
    return List.copyOf(arguments);
  }

  /** Returns these flags, and those of an earlier statement that they do not replace. */
  public Statement over(Statement earlier) {
    Map<ReadFlags.Flag, String> read = new TreeMap<>(earlier.reading.flags());
    read.putAll(reading.flags());
    Map<Flag, String> flags = new TreeMap<>(earlier.objective.flags());
    Map<Flag, FileText> texts = new TreeMap<>(earlier.objective.texts());
    for (Flag flag : objective.flags().keySet()) {
      flags.remove(RIVALS.getOrDefault(flag, flag));
      texts.remove(flag);
    }
    flags.putAll(objective.flags());
    texts.putAll(objective.texts());
    return new Statement(new ReadFlags(read), new Objective(flags, texts));
  }

  /** Returns this statement with the text of every file that it names. */
  public Statement loaded(Consumer<String> notes) {
    return new Statement(reading, objective.loaded(notes));
  }

  /** Returns whether the two ends of an edge are read apart. */
  public boolean isTwoMode() {
    return reading.has(ReadFlags.Flag.TWO_MODE);
  }

  public ReadOptions readOptions() {
    return reading.applyTo(completed().reading());
  }

  /** Opens a built-in, a file, or standard input for "-". */
  public HostReader open(String host, InputStream standardInput) {
    return HostReader.open(host, readOptions(), standardInput);
  }

  /** Returns the function that puts the objective on a host. */
  public Function<HostFile, Instance> compile(Consumer<String> notes) {
    return completed().compile(readOptions(), notes);
  }

  /** Returns the objective with what the other flags imply: --weights, for a column of weights. */
  public Objective completed() {
    return reading.has(ReadFlags.Flag.WEIGHT_COLUMN) ? objective.with(Flag.WEIGHTS, "") : objective;
  }
}
