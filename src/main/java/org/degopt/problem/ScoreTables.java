package org.degopt.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.degopt.graph.Decimals;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;

/**
 * Collects an objective's exact values, chooses one number of decimal places for them all, and
 * turns them into scores. Values stay exact where the solvers can take them so, and are otherwise
 * rounded once.
 */
final class ScoreTables {
  /** Flow and matching take scores that range over this many steps. */
  private static final long EXACT_RANGE = 1L << 56;

  /** Rounded scores also leave room for CP-SAT, whose doubles add up every entry of every table. */
  private static final double ROUNDED_RANGE = 0x1p51;

  private static final int MAX_MODELLED_EDGES = 2_000_000;

  /** On so few edges every subgraph can be tried, whatever the range. */
  private static final int FEW_EDGES = 16;

  /** The scores of each table, and of each edge. */
  @SuppressWarnings("ArrayRecordComponent")
  record Scores(List<DegreeFunction> functions, long[] weights, Scale scale) {}

  private final List<ValueTable> tables = new ArrayList<>();
  private final Host host;
  private final Decimals weights;
  private final boolean minimize;

  /** How many terms of the objective use each table. */
  private int[] uses = new int[8];

  ScoreTables(Host host, Decimals weights, boolean minimize) {
    this.host = host;
    this.weights = weights;
    this.minimize = minimize;
  }

  /** Adds a table for the degrees 0..h, and returns its number. */
  int add(int h, IntegerSet allowed, IntFunction<BigDecimal> value) {
    tables.add(ValueTable.of(h, allowed, value));
    if (uses.length < tables.size()) {
      uses = Arrays.copyOf(uses, 2 * uses.length);
    }
    return tables.size() - 1;
  }

  /** Counts one more term with this table. */
  void use(int table) {
    uses[table]++;
  }

  int count() {
    return tables.size();
  }

  /**
   * Returns the instance that the scores make, with at most so many decimal places if a number is
   * given.
   */
  Instance instance(OptionalInt places, Function<Scores, Instance> assemble) {
    int exact =
        tables.stream()
            .mapToInt(table -> table.values().scale())
            .reduce(weights.scale(), Math::max);
    if (places.isPresent() || exact == 0) {
      return assemble.apply(scores(Math.min(exact, places.orElse(exact))));
    }
    return unrounded(exact, assemble)
        .orElseGet(() -> assemble.apply(scores(Math.min(exact, finest()))));
  }

  private Optional<Instance> unrounded(int places, Function<Scores, Instance> assemble) {
    Instance instance;
    try {
      instance = assemble.apply(scores(places));
    } catch (InputException overflow) {
      return Optional.empty();
    }
    boolean solvable =
        instance.range() <= EXACT_RANGE
            || instance.range() / instance.step() <= EXACT_RANGE
            || host.size() <= FEW_EDGES
            || (!instance.isWeighted()
                && (host.isComplete() || host.completeBipartiteSide().isPresent()));
    return solvable ? Optional.of(instance) : Optional.empty();
  }

  /** Returns the most decimal places that keep the scores within the rounded range. */
  private int finest() {
    double magnitude = 0;
    for (int e = 0; e < weights.size(); e++) {
      magnitude += Math.abs(roughly(weights.get(e)));
    }
    double range = magnitude;
    for (int t = 0; t < tables.size(); t++) {
      Decimals values = tables.get(t).values();
      DoubleSummaryStatistics sizes =
          Arrays.stream(tables.get(t).degrees())
              .mapToDouble(d -> roughly(values.get(d)))
              .summaryStatistics();
      if (sizes.getCount() > 0) {
        magnitude += uses[t] * Math.max(sizes.getMax(), -sizes.getMin());
        range +=
            uses[t]
                * (sizes.getMax() - sizes.getMin())
                * (host.size() <= MAX_MODELLED_EDGES ? sizes.getCount() : 1);
      }
    }
    double room = Math.min(ROUNDED_RANGE / range, Instance.MAX_MAGNITUDE / 2.0 / magnitude);
    return (int) Math.max(0, Math.min(300, Math.floor(StrictMath.log10(room))));
  }

  /** BigDecimal's own conversion goes through text, which is slow. */
  private static double roughly(BigDecimal value) {
    BigDecimal brief = value.round(MathContext.DECIMAL64);
    return brief.unscaledValue().doubleValue() * StrictMath.pow(10, -brief.scale());
  }

  private Scores scores(int places) {
    Scale scale = new Scale(places, minimize);
    List<DegreeFunction> functions = tables.stream().map(table -> table.scores(scale)).toList();
    long[] edgeScores = new long[weights.size()];
    Arrays.setAll(edgeScores, e -> Rounding.score(weights, e, scale));
    BigDecimal error = weightError(edgeScores, functions, scale);
    for (int t = 0; t < tables.size(); t++) {
      error =
          error.add(
              tables.get(t).error(functions.get(t), scale).multiply(BigDecimal.valueOf(uses[t])));
    }
    BigDecimal tolerance =
        error
            .scaleByPowerOfTen(-places)
            .round(new MathContext(2, RoundingMode.UP))
            .stripTrailingZeros();
    return new Scores(functions, edgeScores, new Scale(places, minimize, tolerance));
  }

  /**
   * The errors of all edges, or the worst one for each edge that the degrees permit, if that is
   * less.
   */
  private BigDecimal weightError(long[] scores, List<DegreeFunction> functions, Scale scale) {
    BigDecimal total = BigDecimal.ZERO;
    BigDecimal worst = BigDecimal.ZERO;
    for (int e = 0; e < scores.length && weights.scale() > scale.decimals(); e++) {
      BigDecimal error = Rounding.error(weights.get(e), scores[e], scale);
      total = total.add(error);
      worst = worst.max(error);
    }
    long ends =
        IntStream.range(0, tables.size())
            .mapToLong(t -> (long) uses[t] * Math.max(0, functions.get(t).highest()))
            .sum();
    return total.min(worst.multiply(BigDecimal.valueOf(ends / 2)));
  }
}
