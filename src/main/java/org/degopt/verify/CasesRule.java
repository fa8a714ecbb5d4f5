package org.degopt.verify;

import static org.degopt.verify.ProofException.require;
import static org.degopt.verify.ProofException.requireIndex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.degopt.problem.IntegerSet;
import org.degopt.proof.Proof;

/** Every solution is in one of two cases, so the greater of their bounds holds for all. */
final class CasesRule {
  private static final long ANY = Long.MAX_VALUE;

  private final Problem problem;
  private final int subject;
  private final Work work;

  private CasesRule(Problem problem, int subject, Work work) {
    this.problem = problem;
    this.subject = subject;
    this.work = work;
  }

  static Score bound(Problem problem, Proof.Cases cases, Checker checker) {
    CasesRule rule = new CasesRule(problem, cases.subject(), checker.work);
    // No quantity is negative or comes near ANY, so this changes neither case.
    long t = Math.max(-1, Math.min(cases.threshold(), ANY / 2));
    return switch (cases.quantity()) {
      case EDGE -> {
        requireIndex(cases.subject(), problem.edges().count, "cases", "edge");
        require(t == 0, "cases", "the threshold of an edge is not 0");
        yield rule.edge(Edges.OUT, cases.atMost(), checker)
            .max(rule.edge(Edges.IN, cases.above(), checker));
      }
      case DEGREE -> {
        requireIndex(cases.subject(), problem.rows().length, "cases", "vertex");
        List<Integer> vertex = List.of(cases.subject());
        yield checker
            .bound(rule.degrees(vertex, 0, t), cases.atMost())
            .max(checker.bound(rule.degrees(vertex, t + 1, ANY), cases.above()));
      }
      case SIZE -> {
        require(cases.subject() == 0, "cases", "the subject of a size is not 0");
        yield checker
            .bound(rule.sizes(0, t), cases.atMost())
            .max(checker.bound(rule.sizes(t + 1, ANY), cases.above()));
      }
      case LEAST ->
          checker
              .bound(rule.reaching(t, 0), cases.atMost())
              .max(checker.bound(rule.ranked(t + 1, ANY), cases.above()));
      case GREATEST ->
          checker
              .bound(rule.ranked(0, t), cases.atMost())
              .max(checker.bound(rule.reaching(ANY, t + 1), cases.above()));
    };
  }

  private Score edge(byte state, Proof proof, Checker checker) {
    byte before = problem.edges().state(subject);
    if (before != Edges.OPEN && before != state) {
      return Score.NONE;
    }
    Edges edges = problem.edges().withState(subject, state);
    return checker.bound(
        new Problem(problem.rows(), edges, problem.constant(), problem.sizes(), problem.rankings()),
        proof);
  }

  private Problem degrees(List<Integer> vertices, long from, long to) {
    Row[] rows = problem.rows().clone();
    UnaryOperator<Row> restrict = Problem.once(row -> row.within(from, to), work);
    vertices.forEach(v -> rows[v] = restrict.apply(rows[v]));
    return new Problem(
        rows, problem.edges(), problem.constant(), problem.sizes(), problem.rankings());
  }

  private Problem sizes(long from, long to) {
    IntegerSet sizes =
        from > to ? IntegerSet.of() : problem.sizes().intersect(IntegerSet.range(from, to));
    return new Problem(
        problem.rows(), problem.edges(), problem.constant(), sizes, problem.rankings());
  }

  private Problem ranked(long from, long to) {
    return degrees(ranking().vertices(), from, to);
  }

  private Problem reaching(long downTo, long upTo) {
    List<Ranked> rankings = new ArrayList<>(problem.rankings());
    rankings.set(subject, ranking().reaching(downTo, upTo));
    return new Problem(
        problem.rows(), problem.edges(), problem.constant(), problem.sizes(), rankings);
  }

  private Ranked ranking() {
    requireIndex(subject, problem.rankings().size(), "cases", "ranking");
    return problem.rankings().get(subject);
  }
}
