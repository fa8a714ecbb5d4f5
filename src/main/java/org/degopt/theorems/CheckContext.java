package org.degopt.theorems;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.host.ReadOptions;
import org.degopt.graph.Host;
import org.degopt.polytope.Budget;
import org.degopt.polytope.Polytope;
import org.degopt.polytope.Space;
import org.degopt.problem.Solver;
import org.degopt.problem.Verdict;
import org.degopt.solver.dp.DynamicProgram;
import org.degopt.theorems.Statement.Route;

/** What the checks of one run share: the reach, the paper, and the polytopes computed so far. */
final class CheckContext {
  private static final int MAX_DYNAMIC_SIZE = 300;

  final Paper paper;
  final Reach reach;
  private final Map<String, Polytope> polytopes = new HashMap<>();

  CheckContext(Paper paper, Reach reach) {
    this.paper = paper;
    this.reach = reach;
  }

  /** Returns the enumerator polytope of a built-in, computed with no use of the paper. */
  Polytope polytope(String host) {
    return polytopes.computeIfAbsent(host, name -> compute(name, Space::ofEnumerators));
  }

  Polytope compute(String host, Function<Host, Space> space) {
    try {
      return Polytope.of(
          space.apply(HostReader.read(host, ReadOptions.DEFAULT).host()),
          new Budget(reach.settings()));
    } catch (Budget.OutOfReach e) {
      throw new CheckFailure(
          Verdict.INCONCLUSIVE,
          String.valueOf(e.getMessage()),
          "./degopt polytope " + host + " --time-limit 0");
    }
  }

  /** Returns a route for each solver of the reach that a check can use. */
  List<Route> bySolvers(
      String checked, List<Integer> sizes, BiConsumer<Integer, List<Solver>> check) {
    return reach.solvers().isEmpty()
        ? List.of()
        : List.of(
            new Route(
                "models",
                checked
                    + ", by "
                    + reach.solvers().stream().map(Solver::name).collect(joining(", ")),
                sizes,
                n -> check.accept(n, reach.solvers())));
  }

  /** Adds the dynamic programs, which take the complete hosts only. */
  private List<Route> byDynamicProgramToo(
      String checked, List<Integer> sizes, BiConsumer<Integer, List<Solver>> check) {
    Route dynamic =
        new Route(
            "dp",
            checked + ", by the dynamic program",
            sizes.stream().filter(n -> n <= MAX_DYNAMIC_SIZE).toList(),
            n -> check.accept(n, List.of(new DynamicProgram())));
    return Stream.concat(bySolvers(checked, sizes, check).stream(), Stream.of(dynamic)).toList();
  }

  /** Returns the statement that a family of hosts has these vertices. */
  Statement theorem(
      String id,
      String says,
      int upTo,
      List<Integer> sizes,
      IntFunction<Characterization> claim,
      String more,
      ObjIntConsumer<Polytope> moreChecks) {
    Route complete =
        new Route(
            "complete",
            "the exact hull of all enumerators; the proof's graphs and objectives" + more,
            Reach.upTo(1, upTo),
            n -> {
              Characterization characterization = claim.apply(n);
              characterization.checkHull(polytope(characterization.host()));
              moreChecks.accept(polytope(characterization.host()), n);
            });
    return statement(
        id,
        says,
        complete,
        byDynamicProgramToo(
            "the proof's objectives and random ones",
            sizes,
            (n, solvers) -> claim.apply(n).checkBySolvers(solvers, reach)));
  }

  /**
   * Returns the statement that the best of those vertices is optimal, and that the algorithm finds
   * it.
   */
  Statement corollary(
      String id, String says, int upTo, List<Integer> sizes, IntFunction<Characterization> claim) {
    Route complete =
        new Route(
            "complete",
            "the scan covers the exact hull; the algorithm finds each vertex",
            Reach.upTo(1, upTo),
            n -> {
              Characterization characterization = claim.apply(n);
              characterization.checkHull(polytope(characterization.host()));
              characterization.checkAlgorithm(
                  paper.algorithm(), polytope(characterization.host()), reach);
            });
    return statement(
        id,
        says,
        complete,
        byDynamicProgramToo(
            "the algorithm on each branch and on random objectives",
            sizes,
            (n, solvers) ->
                claim.apply(n).checkAlgorithmBySolvers(paper.algorithm(), solvers, reach)));
  }

  static Statement statement(String id, String says, Route first, List<Route> more) {
    return new Statement(id, says, Stream.concat(Stream.of(first), more.stream()).toList());
  }
}
