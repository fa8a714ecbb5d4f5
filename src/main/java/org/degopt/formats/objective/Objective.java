package org.degopt.formats.objective;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.expression.Expression;
import org.degopt.formats.host.HostFile;
import org.degopt.formats.host.ReadOptions;
import org.degopt.formats.text.FileText;
import org.degopt.formats.text.Json;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.problem.Instance;
import org.degopt.problem.InstanceBuilder;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.RankedValuation;
import org.degopt.problem.Valuation;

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
                  all.computeIfAbsent(
                      flag, key -> blaming(flag, () -> FileText.read(file, notes))));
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
    return compile(false, notes);
  }

  /** Compiles the objective for hosts that may be read with their two columns apart. */
  public Function<HostFile, Instance> compile(boolean twoMode, Consumer<String> notes) {
    Objective loaded = loaded(notes);
    return loaded
        .scoring(notes)
        .andThen(loaded.fixing(Flag.REQUIRE, FixedEdges::require, twoMode, notes))
        .andThen(loaded.fixing(Flag.FORBID, FixedEdges::forbid, twoMode, notes));
  }

  private UnaryOperator<Instance> fixing(
      Flag flag,
      BiFunction<FixedEdges, Instance, Instance> fix,
      boolean twoMode,
      Consumer<String> notes) {
    FileText file = texts.get(flag);
    return instance ->
        file == null
            ? instance
            : blaming(flag, () -> fix.apply(new FixedEdges(file, twoMode, notes), instance));
  }

  private Function<HostFile, Instance> scoring(Consumer<String> notes) {
    List<Consumer<Target>> steps = new ArrayList<>();
    flags.forEach((flag, text) -> steps.add(blaming(flag, () -> step(flag, text, notes))));
    Function<HostFile, Host> sided = siding(notes);
    return file -> {
      if (file.instance() != null && flags.keySet().stream().allMatch(Flag::fixesEdges)) {
        return file.instance();
      }
      if (file.instance() != null) {
        notes.accept("the flags replace the objective stored in the file");
      }
      Host host = sided.apply(file);
      Target target = new Target(Instance.on(host), host);
      steps.forEach(step -> step.accept(target));
      Instance instance = target.builder.build();
      if (instance.scale().isRounded()) {
        notes.accept(
            "values were rounded to "
                + instance.scale().decimals()
                + " decimal places, which moves the optimum by at most "
                + instance.scale().tolerance().toPlainString()
                + (has(Flag.DECIMALS) ? "" : "; --decimals sets another number"));
      }
      return instance;
    };
  }

  /** Returns the function that gives a host its sides, if the flags speak of them. */
  public Function<HostFile, Host> siding(Consumer<String> notes) {
    Optional<Flag> needsSides =
        Stream.of(Flag.G, Flag.G_TABLE, Flag.ALLOW_LEFT, Flag.ALLOW_RIGHT, Flag.LEFT)
            .filter(this::has)
            .findFirst();
    FileText listed = texts.get(Flag.LEFT);
    List<String> left =
        listed != null
            ? Sides.names(listed)
            : has(Flag.LEFT) ? Sides.names(requireNonNull(flags.get(Flag.LEFT)), notes) : null;
    return file ->
        needsSides
            .map(flag -> blaming(flag, () -> Sides.of(file, left, notes)))
            .orElse(file.host());
  }

  private record Target(InstanceBuilder builder, Host host) {}

  private Consumer<Target> step(Flag flag, String text, Consumer<String> notes) {
    return switch (flag) {
      case F, G -> expression(flag, Expression.parse(text), notes);
      case F_TABLE ->
          using(FunctionTable.valuation(Numbers.list(text), flag.toString()), InstanceBuilder::f);
      case G_TABLE ->
          using(FunctionTable.valuation(Numbers.list(text), flag.toString()), InstanceBuilder::g);
      case ALLOW -> using(IntegerSet.parse(text), InstanceBuilder::allow);
      case ALLOW_LEFT -> using(IntegerSet.parse(text), InstanceBuilder::allowLeft);
      case ALLOW_RIGHT -> using(IntegerSet.parse(text), InstanceBuilder::allowRight);
      case EDGES -> using(IntegerSet.parse(text), InstanceBuilder::edges);
      case WEIGHTS -> target -> blaming(flag, target.builder::weighted);
      case MINIMIZE -> target -> target.builder.minimize();
      case LEFT, REQUIRE, FORBID -> target -> {};
      case DECIMALS -> {
        if (!text.matches("\\d{1,3}")) {
          throw new InputException(
              "expected a number of places such as 6, found " + Quoting.excerpt(text));
        }
        yield using(Integer.valueOf(text), InstanceBuilder::decimals);
      }
      case FUNCTIONS -> {
        FunctionTable table = requireNonNull(texts.get(flag)).parse(FunctionTable::read, notes);
        IntegerSet left = set(Flag.ALLOW).intersect(set(Flag.ALLOW_LEFT));
        IntegerSet right = set(Flag.ALLOW).intersect(set(Flag.ALLOW_RIGHT));
        yield target ->
            table.applyTo(
                target.builder, target.host, v -> target.host.isLeft(v) ? left : right, notes);
      }
    };
  }

  private IntegerSet set(Flag flag) {
    return IntegerSet.parse(flags.getOrDefault(flag, "0.."));
  }

  private static <T> Consumer<Target> using(T value, BiConsumer<InstanceBuilder, T> setter) {
    return target -> setter.accept(target.builder, value);
  }

  private Consumer<Target> expression(Flag flag, Expression f, Consumer<String> notes) {
    if (f.uses("r") && f.uses("h")) {
      throw new InputException(
          "r and h cannot be used together, since a position in the degree sequence belongs to no"
              + " one vertex");
    }
    boolean left = flag == Flag.F;
    return target -> {
      int n = target.host.givenOrder();
      int s =
          has(Flag.G) || has(Flag.G_TABLE)
              ? (int) IntStream.range(0, n).filter(v -> target.host.isLeft(v) == left).count()
              : n;
      if (f.testsRankBeyond(s, n)) {
        notes.accept(
            flag
                + " compares r with n, which is "
                + n
                + ", but on this side r runs only to "
                + s
                + "; write s for that, as in r==s");
      }
      Valuation plain = (d, h) -> f.at(new Expression.Point(d, h, n, 0, s));
      RankedValuation ranked = (d, r) -> f.at(new Expression.Point(d, 0, n, r, s));
      if (f.uses("r") && left) {
        target.builder.rankedF(ranked);
      } else if (f.uses("r")) {
        target.builder.rankedG(ranked);
      } else if (left) {
        target.builder.f(plain);
      } else {
        target.builder.g(plain);
      }
    };
  }

  private static <T> T blaming(Flag flag, Supplier<T> action) {
    try {
      return action.get();
    } catch (InputException e) {
      throw new InputException(flag + ": " + e.getMessage(), e);
    }
  }
}
