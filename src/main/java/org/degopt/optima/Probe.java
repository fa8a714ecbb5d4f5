package org.degopt.optima;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import org.degopt.graph.Graph;
import org.degopt.graph.Subgraph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Ranking;
import org.degopt.problem.Result;
import org.degopt.problem.Search;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.problem.Status;
import org.degopt.residual.Residual;
import org.degopt.solver.Runner;
import org.degopt.solver.auto.Auto;
import org.degopt.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Asks a solver whether any tie in a cell departs from the known ones, on an edge where they agree.
 *
 * <p>One solve answers for all such edges. It multiplies the scores, and adds a bonus for each edge
 * that departs, which lifts any tie that does above the optimum. With a large enough multiplier it
 * lifts nothing else. Where the scores leave no room for that, an edge may need a solve of its own.
 */
final class Probe {
  /** Scores are not multiplied beyond this range, within which the solvers are at ease. */
  private static final long ROOMY_RANGE = 1L << 40;

  /** Beyond this range, a bonus might overflow. */
  private static final long MAX_RANGE = 1L << 60;

  /** With fewer open edges, a second thread costs more to start than it saves. */
  private static final int WORTH_THREADS = 2000;

  private final Ties ties;
  private final Solver solver;
  private final Search search;

  Probe(Ties ties, Solver solver, Search search) {
    this.ties = ties;
    this.solver = solver;
    this.search = search;
  }

  /**
   * Returns some of the agreed edges, on which no tie in the cell departs. Or else it offers one
   * new tie, and returns none.
   *
   * @throws Undecided if the solver does neither
   */
  BitSet settle(Cell cell, BitSet agreed) {
    Residual residual = residual(cell.open(), cell.first());
    if (residual.plain().range() / unit(residual.plain()) > MAX_RANGE
        || ties.slack() >= MAX_RANGE / agreed.cardinality()) {
      return settleOne(cell, agreed.nextSetBit(0));
    }
    Optional<BitSet> lifted = farthest(residual, cell.first(), agreed);
    if (lifted.isEmpty()) {
      return agreed;
    }
    if (ties.offer(lifted.get())) {
      return new BitSet();
    }
    BitSet departures = Cell.difference(lifted.get(), cell.first());
    departures.and(agreed);
    return settleOne(cell, departures.nextSetBit(0));
  }

  /** Solves the cell with one edge the other way. */
  private BitSet settleOne(Cell cell, int edge) {
    BitSet single = new BitSet();
    single.set(edge);
    Residual residual =
        residual(cell.closing(single).open(), Cell.difference(cell.first(), single));
    Result result = solve(residual.plain(), settings(residual.plain()));
    Subgraph best = result.subgraph();
    if (best != null && ties.offer(ties.edges(residual.lift(best)))) {
      return new BitSet();
    }
    requireProof(result);
    return single;
  }

  /** Returns a subgraph that the bonuses lift above the optimum, if there is one. */
  private Optional<BitSet> farthest(Residual residual, BitSet tie, BitSet agreed) {
    Instance plain = residual.plain();
    long unit = unit(plain);
    long room = ROOMY_RANGE / Math.max(1, plain.range() / unit);
    long enough = agreed.cardinality() + 1L;
    long multiplier = ties.slack() > 0 ? 1 : Math.max(1, Math.min(enough, room));
    long bonus = ties.slack() + 1;
    Graph whole = ties.instance().host().graph();
    Graph rest = plain.host().graph();
    Instance tilted =
        tilted(
            plain,
            score -> score / unit * multiplier,
            e -> {
              int edge = rest.head(e) < whole.order() ? whole.edge(rest.tail(e), rest.head(e)) : -1;
              return edge < 0 || !agreed.get(edge) ? 0 : tie.get(edge) ? -bonus : bonus;
            });
    Subgraph start = residual.lower(ties.subgraph(tie));
    // The tie is short of the optimum only where there is slack, and then scores keep their size.
    BigDecimal optimum =
        BigDecimal.valueOf(score(tilted, start) + (ties.best() - score(plain, start)));
    AtomicBoolean beaten = new AtomicBoolean();
    Result result =
        solve(
            tilted,
            settings(plain)
                .withStart(start)
                .observedBy(progress -> beaten.set(exceeds(progress.value(), optimum)))
                .cancelWhen(() -> multiplier == enough && ties.slack() == 0 && beaten.get()));
    Subgraph best = result.subgraph();
    if (best != null && exceeds(result.value(), optimum)) {
      return Optional.of(ties.edges(residual.lift(best)));
    }
    requireProof(result);
    return Optional.empty();
  }

  /** Returns what divides the scores, as far as ties allow. */
  private long unit(Instance plain) {
    return ties.slack() > 0 ? 1 : plain.step();
  }

  /** Returns an instance with each term's distance from its best rescaled, and with bonuses. */
  private static Instance tilted(
      Instance plain, LongUnaryOperator rescale, IntToLongFunction bonus) {
    UnaryOperator<DegreeFunction> rescaled =
        f ->
            DegreeFunction.tabulate(
                f.hostDegree(),
                d ->
                    f.allows(d)
                        ? rescale.applyAsLong(f.at(d) - f.max())
                        : DegreeFunction.FORBIDDEN);
    List<Ranking> rankings =
        plain.rankings().stream()
            .map(
                old -> new Ranking(old.vertices(), old.functions().stream().map(rescaled).toList()))
            .toList();
    return Instance.of(plain.host(), v -> rescaled.apply(plain.function(v)))
        .withWeights(e -> rescale.applyAsLong(plain.weight(e)) + bonus.applyAsLong(e))
        .withEdgeCounts(plain.edgeCounts())
        .withRankings(rankings);
  }

  /** Returns the instance on the open edges, with the others as a given set has them. */
  private Residual residual(BitSet open, BitSet given) {
    Graph graph = ties.instance().host().graph();
    return Residual.of(
        ties.instance()
            .requiring(graph.subgraph(e -> !open.get(e) && given.get(e)))
            .forbidding(graph.subgraph(e -> !open.get(e) && !given.get(e))));
  }

  private Settings settings(Instance plain) {
    return Settings.DEFAULT
        .withTimeLimit(Duration.ofNanos(1 + (long) (search.secondsLeft() * 1e9)))
        .withThreads(plain.host().size() < WORTH_THREADS ? 1 : search.threads())
        .withSeed(search.seed())
        .cancelWhen(search.cancelled());
  }

  /** A solver that took the instance may still decline its parts, as a closed form does. */
  private Result solve(Instance instance, Settings settings) {
    Result result = Runner.run(solver, instance, settings);
    return result.status() == Status.UNSUPPORTED
        ? Runner.run(new Auto(), instance, settings)
        : result;
  }

  private static void requireProof(Result result) {
    if (!result.status().isProof()) {
      throw new Undecided(
          result.stop(), result.isInvalid() ? "while listing optima, " + result.message() : "");
    }
  }

  private static long score(Instance instance, Subgraph solution) {
    return Verifier.verify(instance, solution).score().orElseThrow();
  }

  private static boolean exceeds(@Nullable BigDecimal value, BigDecimal other) {
    return value != null && value.compareTo(other) > 0;
  }
}
