package org.degopt.theorems;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.host.ReadOptions;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.degopt.polytope.Membership.Separation;
import org.degopt.polytope.Point;
import org.degopt.polytope.Polytope;
import org.degopt.polytope.Space;
import org.degopt.problem.Result;
import org.degopt.problem.Solver;
import org.degopt.problem.Verdict;
import org.degopt.solver.Runner;
import org.degopt.verify.Verifier;

/**
 * A claim that some graphs give exactly the vertices of one host's polytope, and the checks that
 * Theorem 2.1, Proposition 3.1 and Theorem 3.3 share.
 *
 * @param host the built-in's name
 * @param count the claimed number of vertices
 */
record Characterization(String host, List<Extremal> claimed, long count) {
  /** A claimed vertex. There may be millions, so it builds what is asked for and keeps nothing. */
  interface Extremal {
    String name();

    /** Returns which case of the theorem it comes from. */
    String branch();

    int[] enumerator();

    Subgraph graph();

    /** Returns the objective by which the proof singles it out. */
    long[] coefficients();

    default Point point() {
      return Point.of(enumerator());
    }

    default List<BigInteger> objective() {
      return Arrays.stream(coefficients()).mapToObj(BigInteger::valueOf).toList();
    }
  }

  /**
   * Compares the claim with the exact hull of all enumerators, and evaluates the proof's
   * objectives.
   */
  void checkHull(Polytope polytope) {
    String command = "./degopt polytope " + host + " --certificates --combinations";
    Set<Point> points = claimed.stream().map(Extremal::point).collect(Collectors.toSet());
    for (Polytope.Vertex vertex : polytope.vertices()) {
      CheckFailure.require(
          points.remove(vertex.point()),
          () ->
              vertex.point()
                  + " is a vertex, but is not claimed: it alone reaches "
                  + vertex.point().times(vertex.objective()),
          on(vertex.objective()).command());
    }
    CheckFailure.require(
        points.isEmpty(), () -> Collections.min(points) + " is claimed, but is no vertex", command);
    CheckFailure.requireEqual(
        "the number of vertices", (long) polytope.vertices().size(), count, command);
    for (Extremal vertex : claimed) {
      checkGraph(vertex, polytope.space());
      CheckFailure.require(
          new Separation(vertex.objective()).singlesOut(vertex.point(), polytope.points()),
          () -> "the proof's objective does not single out " + vertex.name(),
          on(vertex.objective()).command());
    }
  }

  /** Runs the algorithm on each vertex's objective and on random ones, against all enumerators. */
  void checkAlgorithm(Solver algorithm, Polytope polytope, Reach reach) {
    Stream.concat(
            polytope.vertices().stream().map(Polytope.Vertex::objective),
            randomObjectives(reach).stream().filter(c -> !c.contains(null)))
        .forEach(
            objective -> {
              Case test = on(objective);
              BigInteger best =
                  polytope.points().stream()
                      .map(point -> point.times(objective))
                      .max(Comparator.naturalOrder())
                      .orElseThrow();
              CheckFailure.requireEqual(
                  "the algorithm's optimum",
                  String.valueOf(Runner.run(algorithm, test.instance(), reach.settings()).value()),
                  best.toString(),
                  test.command());
            });
  }

  /** Has solvers maximize the objectives of a sample of vertices, and random ones. */
  void checkBySolvers(List<Solver> solvers, Reach reach) {
    Space space = space();
    for (Extremal vertex : sample(reach)) {
      checkGraph(vertex, space);
      Case test = on(vertex.objective());
      for (Solver solver : solvers) {
        Result proven = test.prove(solver, reach.settings());
        test.compare(
            vertex.name(), new BigDecimal(vertex.point().times(vertex.objective())), proven);
        CheckFailure.requireEqual(
            "the maximizer that " + solver.name() + " finds",
            space.of(requireNonNull(proven.subgraph())),
            vertex.point(),
            test.command());
      }
    }
    for (List<BigInteger> objective : randomObjectives(reach)) {
      Case test = on(objective);
      Optional<Extremal> vertex = bestClaimed(objective);
      vertex.ifPresent(claim -> checkGraph(claim, space));
      BigDecimal best =
          vertex
              .map(claim -> Verifier.verify(test.instance(), claim.graph()).score().orElseThrow())
              .map(BigDecimal::valueOf)
              .orElse(null);
      solvers.forEach(
          solver ->
              test.compare("the best claimed vertex", best, test.prove(solver, reach.settings())));
    }
  }

  /** Holds the algorithm against solvers, on objectives that reach each of its branches. */
  void checkAlgorithmBySolvers(Solver algorithm, List<Solver> solvers, Reach reach) {
    Stream.concat(sample(reach).stream().map(Extremal::objective), randomObjectives(reach).stream())
        .map(this::on)
        .forEach(
            test -> {
              Result claim = Runner.run(algorithm, test.instance(), reach.settings());
              CheckFailure.require(
                  !claim.isInvalid(), () -> "the algorithm " + claim.message(), test.command());
              BigDecimal value = test.prove(algorithm, reach.settings()).value();
              solvers.forEach(
                  solver ->
                      test.compare("the algorithm", value, test.prove(solver, reach.settings())));
            });
  }

  /** Returns the best claimed vertex for a random objective, among those that it allows. */
  private Optional<Extremal> bestClaimed(List<BigInteger> objective) {
    Extremal best = null;
    long most = Long.MIN_VALUE;
    for (Extremal vertex : claimed) {
      int[] counts = vertex.enumerator();
      long value = 0;
      boolean allowed = true;
      for (int i = 0; i < counts.length; i++) {
        if (counts[i] != 0) {
          BigInteger each = objective.get(i);
          allowed &= each != null;
          value += each == null ? 0 : counts[i] * each.longValueExact();
        }
      }
      if (allowed && value > most) {
        best = vertex;
        most = value;
      }
    }
    return Optional.ofNullable(best);
  }

  private void checkGraph(Extremal vertex, Space space) {
    String command = on(vertex.objective()).command();
    try {
      CheckFailure.requireEqual(
          "the enumerator of " + vertex.name(), space.of(vertex.graph()), vertex.point(), command);
    } catch (InputException e) {
      throw new CheckFailure(
          Verdict.REFUTED, vertex.name() + " is no subgraph: " + e.getMessage(), command);
    }
  }

  /** Returns random vertices, with at least one from each branch. */
  private List<Extremal> sample(Reach reach) {
    List<Extremal> shuffled = new ArrayList<>(claimed);
    Collections.shuffle(shuffled, reach.random(claimed.size()));
    Map<String, Extremal> byBranch = new TreeMap<>();
    shuffled.forEach(vertex -> byBranch.putIfAbsent(vertex.branch(), vertex));
    return Stream.concat(byBranch.values().stream(), shuffled.stream())
        .distinct()
        .limit(Math.max(reach.samples(), byBranch.size()))
        .toList();
  }

  /** Returns random objectives: plain, with many ties, and with forbidden degrees, in turn. */
  private List<List<BigInteger>> randomObjectives(Reach reach) {
    int length = space().length();
    Random random = reach.random(length);
    List<List<BigInteger>> objectives = new ArrayList<>();
    for (int i = 0; i < reach.samples(); i++) {
      List<BigInteger> objective = new ArrayList<>();
      int spread = i % 3 == 1 ? 3 : 100;
      random
          .ints(length, -spread, spread + 1)
          .forEach(value -> objective.add(BigInteger.valueOf(value)));
      if (i % 3 == 2) {
        objective.set(objective.indexOf(Collections.max(objective)), null);
      }
      objectives.add(objective);
    }
    return objectives;
  }

  private Space space() {
    return Space.ofEnumerators(HostReader.read(host, ReadOptions.DEFAULT).host());
  }

  private Case on(List<BigInteger> objective) {
    return Case.of(host, space().leftLength(), objective);
  }
}
