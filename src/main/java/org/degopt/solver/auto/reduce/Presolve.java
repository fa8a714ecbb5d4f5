package org.degopt.solver.auto.reduce;

import java.util.List;
import java.util.OptionalInt;
import org.degopt.graph.Graph;
import org.degopt.problem.Instance;
import org.degopt.proof.Proof;
import org.degopt.solver.auto.state.Scoring;

/**
 * Shrinks an instance by {@link Rules} and splits the rest into components, from which solutions
 * and proofs find their way back.
 */
public final class Presolve {
  private final Graph graph;
  private final long limit;
  private final Journal journal = new Journal();
  private final boolean infeasible;
  private final List<Integer> conflict;
  private final List<Subinstance> parts;
  private final long offset;

  public Presolve(Instance instance) {
    this(instance, Scoring.INFEASIBLE);
  }

  /** Also rules out each degree and each state of an edge that alone loses as much as a limit. */
  public Presolve(Instance given, long limit) {
    this.limit = limit;
    Instance instance = limit == Scoring.INFEASIBLE ? given : Scoring.withLossBelow(given, limit);
    graph = instance.host().graph();
    Remainder rest = new Remainder(instance, journal);
    for (int e = 0; e < graph.size() && limit != Scoring.INFEASIBLE; e++) {
      if (Math.abs(instance.weight(e)) >= limit) {
        rest.decide(e, graph.tail(e), instance.weight(e) > 0);
      }
    }
    journal.omitMoves();
    // Propagation goes first and alone, so that the cause of a conflict can be traced.
    OptionalInt stuck = Rules.propagate(rest);
    conflict = stuck.isPresent() ? rest.causes(stuck.getAsInt()) : List.of();
    infeasible = stuck.isPresent() || Rules.applyAll(rest).isPresent();
    parts = infeasible ? List.of() : rest.split();
    offset = infeasible ? 0 : rest.settledScore();
  }

  public boolean isInfeasible() {
    return infeasible;
  }

  /**
   * Returns the vertex that propagation left with no degree and those that forced it there, or
   * none.
   */
  public List<Integer> conflict() {
    return conflict;
  }

  /** Returns the connected pieces that are left, each with an edge. */
  public List<Subinstance> parts() {
    return parts;
  }

  /** Returns what to add to the parts' scores. */
  public long offset() {
    return offset;
  }

  /** Returns the bound that takes each part at its ceiling. */
  public long ceiling() {
    long ceiling = offset;
    for (Subinstance part : parts) {
      ceiling += part.instance.ceiling();
    }
    return ceiling;
  }

  /** Returns the proof for the instance, given those for its first parts or all of them. */
  public Proof prove(List<Proof> proofs) {
    return new Proof.Reduce(limit == Scoring.INFEASIBLE ? 0 : limit, journal.steps(), proofs);
  }

  /** Returns the solution of the instance for a solution of each part. */
  public boolean[] lift(List<boolean[]> solutions) {
    boolean[] chosen = new boolean[graph.size()];
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).paste(solutions.get(i), chosen);
    }
    journal.complete(graph, chosen);
    return chosen;
  }
}
