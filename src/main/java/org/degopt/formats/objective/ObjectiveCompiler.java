package org.degopt.formats.objective;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.expression.Expression;
import org.degopt.formats.host.HostFile;
import org.degopt.formats.host.ReadOptions;
import org.degopt.formats.objective.Objective.Flag;
import org.degopt.formats.text.FileText;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.problem.Instance;
import org.degopt.problem.InstanceBuilder;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.RankedValuation;
import org.degopt.problem.Valuation;

/** Parses the flags of an objective once, into a function that puts them on any host. */
record ObjectiveCompiler(Objective objective, Consumer<String> notes) {
  /** An instance while the flags are applied to it. */
  private record Underway(InstanceBuilder builder, Host host) {}

  /** The objective must hold the text of each file that it names. */
  Function<HostFile, Instance> compile(ReadOptions ofHosts) {
    Function<HostFile, Instance> scoring = scoring();
    if (objective.texts().keySet().stream().noneMatch(Flag::fixesEdges)) {
      return scoring;
    }
    return host -> {
      ReadOptions reading = FixedEdges.reading(host, ofHosts);
      return scoring
          .andThen(fixing(Flag.REQUIRE, FixedEdges::require, reading))
          .andThen(fixing(Flag.FORBID, FixedEdges::forbid, reading))
          .apply(host);
    };
  }

  private UnaryOperator<Instance> fixing(
      Flag flag, BiFunction<FixedEdges, Instance, Instance> fix, ReadOptions reading) {
    FileText file = objective.texts().get(flag);
    return instance ->
        file == null
            ? instance
            : flag.blaming(() -> fix.apply(new FixedEdges(file, reading, notes), instance));
  }

  private Function<HostFile, Instance> scoring() {
    List<Consumer<Underway>> steps = new ArrayList<>();
    objective.flags().forEach((flag, text) -> steps.add(flag.blaming(() -> step(flag, text))));
    Function<HostFile, Host> sided = siding();
    return file -> {
      if (file.instance() != null
          && objective.flags().keySet().stream().allMatch(Flag::fixesEdges)) {
        return file.instance();
      }
      if (file.instance() != null) {
        notes.accept("the flags replace the objective stored in the file");
      }
      Host host = sided.apply(file);
      Underway underway = new Underway(Instance.on(host), host);
      steps.forEach(step -> step.accept(underway));
      Instance instance = underway.builder.build();
      if (instance.scale().isRounded()) {
        notes.accept(
            "values were rounded to "
                + instance.scale().decimals()
                + " decimal places, which moves the optimum by at most "
                + instance.scale().tolerance().toPlainString()
                + (objective.has(Flag.DECIMALS) ? "" : "; --decimals sets another number"));
      }
      return instance;
    };
  }

  Function<HostFile, Host> siding() {
    Optional<Flag> needsSides =
        Stream.of(Flag.G, Flag.G_TABLE, Flag.ALLOW_LEFT, Flag.ALLOW_RIGHT, Flag.LEFT)
            .filter(objective::has)
            .findFirst();
    FileText listed = objective.texts().get(Flag.LEFT);
    List<String> left =
        listed != null
            ? Sides.names(listed)
            : objective.has(Flag.LEFT)
                ? Sides.names(requireNonNull(objective.flags().get(Flag.LEFT)), notes)
                : null;
    return file ->
        needsSides.map(flag -> flag.blaming(() -> Sides.of(file, left, notes))).orElse(file.host());
  }

  private Consumer<Underway> step(Flag flag, String text) {
    return switch (flag) {
      case F, G -> expression(flag, Expression.parse(text));
      case F_TABLE ->
          using(FunctionTable.valuation(Numbers.list(text), flag.toString()), InstanceBuilder::f);
      case G_TABLE ->
          using(FunctionTable.valuation(Numbers.list(text), flag.toString()), InstanceBuilder::g);
      case ALLOW -> using(IntegerSet.parse(text), InstanceBuilder::allow);
      case ALLOW_LEFT -> using(IntegerSet.parse(text), InstanceBuilder::allowLeft);
      case ALLOW_RIGHT -> using(IntegerSet.parse(text), InstanceBuilder::allowRight);
      case EDGES -> using(IntegerSet.parse(text), InstanceBuilder::edges);
      case WEIGHTS -> underway -> flag.blaming(underway.builder::weighted);
      case MINIMIZE -> underway -> underway.builder.minimize();
      case LEFT, REQUIRE, FORBID -> underway -> {};
      case DECIMALS -> {
        if (!text.matches("\\d{1,3}")) {
          throw new InputException(
              "expected a number of places such as 6, found " + Quoting.excerpt(text));
        }
        yield using(Integer.valueOf(text), InstanceBuilder::decimals);
      }
      case FUNCTIONS -> {
        FunctionTable table =
            requireNonNull(objective.texts().get(flag)).parse(FunctionTable::read, notes);
        IntegerSet left = set(Flag.ALLOW).intersect(set(Flag.ALLOW_LEFT));
        IntegerSet right = set(Flag.ALLOW).intersect(set(Flag.ALLOW_RIGHT));
        yield underway ->
            table.applyTo(
                underway.builder,
                underway.host,
                v -> underway.host.isLeft(v) ? left : right,
                notes);
      }
    };
  }

  private IntegerSet set(Flag flag) {
    return IntegerSet.parse(objective.flags().getOrDefault(flag, "0.."));
  }

  private static <T> Consumer<Underway> using(T value, BiConsumer<InstanceBuilder, T> setter) {
    return underway -> setter.accept(underway.builder, value);
  }

  private Consumer<Underway> expression(Flag flag, Expression f) {
    if (f.uses("r") && f.uses("h")) {
      throw new InputException(
          "r and h cannot be used together, since a position in the degree sequence belongs to no"
              + " one vertex");
    }
    boolean left = flag == Flag.F;
    return underway -> {
      int n = underway.host.givenOrder();
      int s =
          objective.has(Flag.G) || objective.has(Flag.G_TABLE)
              ? (int) IntStream.range(0, n).filter(v -> underway.host.isLeft(v) == left).count()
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
      Valuation plain = (d, h) -> f.at(new Expression.Variables(d, h, n, 0, s));
      RankedValuation ranked = (d, r) -> f.at(new Expression.Variables(d, 0, n, r, s));
      if (f.uses("r") && left) {
        underway.builder.rankedF(ranked);
      } else if (f.uses("r")) {
        underway.builder.rankedG(ranked);
      } else if (left) {
        underway.builder.f(plain);
      } else {
        underway.builder.g(plain);
      }
    };
  }
}
