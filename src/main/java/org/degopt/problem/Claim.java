package org.degopt.problem;

import java.util.List;
import org.degopt.graph.Subgraph;
import org.degopt.proof.ProvenBound;
import org.jspecify.annotations.Nullable;

/**
 * What a solver says about an instance, in scores. Nothing in it is trusted until it is verified.
 *
 * @param status what the solver says it knows
 * @param subgraph its best subgraph, if it found one
 * @param bound a score that no subgraph exceeds, or {@link #NO_BOUND}
 * @param methods the search engines and algorithms that the claim rests on. Two claims confirm each
 *     other only if they share none. If empty, the solver's name stands for them.
 * @param certificate evidence for the claim, if there is any
 * @param message why the instance is unsupported, or empty
 * @param proven the best bound for which the solver has a proof, if it has any
 */
public record Claim(
    Status status,
    @Nullable Subgraph subgraph,
    long bound,
    List<String> methods,
    @Nullable Certificate certificate,
    String message,
    @Nullable ProvenBound proven) {
  /** The bound of a solver that has none. */
  public static final long NO_BOUND = Long.MAX_VALUE;

  /** Checks that there is a subgraph exactly when the status promises one. */
  public Claim {
    methods = List.copyOf(methods);
    if ((subgraph != null) != (status == Status.OPTIMAL || status == Status.FEASIBLE)) {
      throw new IllegalArgumentException(
          "a claim of '" + status + (subgraph == null ? "' needs a" : "' has no") + " subgraph");
    }
  }

  /** Makes a claim with no proof. */
  public Claim(
      Status status,
      @Nullable Subgraph subgraph,
      long bound,
      List<String> methods,
      @Nullable Certificate certificate,
      String message) {
    this(status, subgraph, bound, methods, certificate, message, null);
  }

  /** Claims that the subgraph has this score, and that none has more. */
  public static Claim optimal(Subgraph subgraph, long score) {
    return new Claim(Status.OPTIMAL, subgraph, score, List.of(), null, "");
  }

  /** Claims that the subgraph meets the constraints, and that no score exceeds the bound. */
  public static Claim feasible(Subgraph subgraph, long bound) {
    return new Claim(Status.FEASIBLE, subgraph, bound, List.of(), null, "");
  }

  /** Claims that no subgraph meets the constraints. */
  public static Claim infeasible() {
    return new Claim(Status.INFEASIBLE, null, NO_BOUND, List.of(), null, "");
  }

  /** Claims only that no score exceeds the bound. */
  public static Claim unknown(long bound) {
    return new Claim(Status.UNKNOWN, null, bound, List.of(), null, "");
  }

  /** Declines the instance. */
  public static Claim unsupported(String reason) {
    return new Claim(Status.UNSUPPORTED, null, NO_BOUND, List.of(), null, reason);
  }

  /** Returns this claim, resting on the named methods. */
  public Claim by(List<String> used) {
    return new Claim(status, subgraph, bound, used, certificate, message, proven);
  }

  /** Returns this claim with evidence. */
  public Claim with(@Nullable Certificate evidence) {
    return new Claim(status, subgraph, bound, methods, evidence, message, proven);
  }

  /** Returns this claim with a proof, which the checker must accept. */
  public Claim provenBy(@Nullable ProvenBound proof) {
    return new Claim(status, subgraph, bound, methods, certificate, message, proof);
  }
}
