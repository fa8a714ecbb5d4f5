package org.degopt.cli;

import static org.degopt.Fixtures.edges;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.degopt.Fixtures;
import org.degopt.bench.Jvm;
import org.degopt.outside.Catalog;
import org.degopt.problem.Claim;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Solver;
import org.degopt.proof.Proof;
import org.degopt.proof.ProvenBound;
import org.degopt.solver.BruteForce;
import org.degopt.verify.Verifier;

/** Solvers that are wrong on purpose, under names that the commands and bench's children accept. */
final class Planted {
  private static final Map<String, BiFunction<Instance, Search, Claim>> WRONG =
      Map.of(
          "false-optimum",
              (instance, search) ->
                  Claim.optimal(edges(), Verifier.verify(instance, edges()).score().orElseThrow()),
          "false-infeasible", (instance, search) -> Claim.infeasible(),
          "bad-bound", (instance, search) -> Claim.feasible(edges(), 3),
          "foreign-edge", (instance, search) -> Claim.optimal(edges(0, 2, 1, 3), 4),
          "crash",
              (instance, search) -> {
                throw new IllegalStateException("oops");
              },
          "never-three", Planted::neverThree,
          "die", (instance, search) -> signalSelf("-SEGV"),
          "freeze",
              (instance, search) -> {
                search.listener().found(edges());
                return signalSelf("-STOP");
              },
          "hoard",
              (instance, search) ->
                  Claim.unknown(Stream.generate(() -> new long[1 << 16]).toList().size()));

  static final Toolkit TOOLKIT = new Toolkit(catalog(), new Jvm(Planted.class.getName()));

  private Planted() {}

  public static void main(String[] arguments) throws IOException {
    BenchChild.serve(TOOLKIT.catalog());
  }

  private static Catalog catalog() {
    List<Solver> planted = new ArrayList<>();
    WRONG.forEach((name, answer) -> planted.add(Fixtures.solver(name, answer)));
    planted.add(provingBy("weak-certificate", Proof.CEILING));
    planted.add(provingBy("bad-certificate", new Proof.Prices(-1, new long[0], 0, Proof.CEILING)));
    Catalog catalog = Catalog.STANDARD;
    for (Solver solver : planted) {
      catalog = catalog.with(solver.name(), model -> solver);
    }
    return catalog;
  }

  /** Right, except that it has one proof for every instance. */
  private static Solver provingBy(String name, Proof proof) {
    return Fixtures.solver(
        name,
        (instance, search) -> {
          Claim claim = new BruteForce().solve(instance, search);
          return claim.provenBy(
              new ProvenBound(
                  claim.subgraph() == null ? ProvenBound.INFEASIBLE : claim.bound(), proof));
        });
  }

  /** Right, except that it overlooks degree 3. */
  private static Claim neverThree(Instance instance, Search search) {
    Instance blind =
        Instance.of(
            instance.host(),
            v ->
                DegreeFunction.tabulate(
                    instance.host().degree(v),
                    d -> d == 3 ? DegreeFunction.FORBIDDEN : instance.function(v).at(d)));
    return new BruteForce()
        .solve(
            blind
                .withWeights(instance::weight)
                .withEdgeCounts(instance.edgeCounts())
                .withRankings(instance.rankings()),
            search);
  }

  /** Only for a child JVM, which it crashes or freezes as native code would. */
  private static Claim signalSelf(String signal) {
    try {
      new ProcessBuilder("sh", "-c", "kill " + signal + " " + ProcessHandle.current().pid())
          .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new CompletableFuture<Claim>().join();
  }
}
