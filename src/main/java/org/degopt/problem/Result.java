package org.degopt.problem;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.degopt.graph.Subgraph;
import org.degopt.proof.Proof;
import org.jspecify.annotations.Nullable;

/**
 * The immutable outcome of a run, in the user's values. Its subgraph has been verified.
 *
 * @param solver the solver's name
 * @param status what is known
 * @param stop why the run ended
 * @param value the value of the subgraph, recomputed from its edges
 * @param bound a value that no subgraph betters; null if the status is infeasible, unsupported or
 *     error
 * @param subgraph the best subgraph found
 * @param seconds the wall time from the instance in memory to the verified answer
 * @param methods the search engines and algorithms that did the work
 * @param certificate evidence for the answer, if the solver gave any
 * @param message why the status is unsupported or error, or empty
 * @param proof the certificate that the checker accepted, if the solver gave one
 * @param certifiedBound the bound that it proves; null if there is none, or it proves infeasibility
 * @param isCertified whether it proves the status, which is then optimal or infeasible
 * @param secondsByMethod where the time went, on any thread, as far as the solver tells
 */
public record Result(
    String solver,
    Status status,
    Stop stop,
    @Nullable BigDecimal value,
    @Nullable BigDecimal bound,
    @Nullable Subgraph subgraph,
    double seconds,
    List<String> methods,
    @Nullable Certificate certificate,
    String message,
    @Nullable Proof proof,
    @Nullable BigDecimal certifiedBound,
    boolean isCertified,
    Map<String, Double> secondsByMethod) {
  /** Keeps an unmodifiable copy of each collection. */
  public Result {
    methods = List.copyOf(methods);
    secondsByMethod = Map.copyOf(secondsByMethod);
  }

  /** Makes a result of which nothing is certified. */
  public Result(
      String solver,
      Status status,
      Stop stop,
      @Nullable BigDecimal value,
      @Nullable BigDecimal bound,
      @Nullable Subgraph subgraph,
      double seconds,
      List<String> methods,
      @Nullable Certificate certificate,
      String message) {
    this(
        solver,
        status,
        stop,
        value,
        bound,
        subgraph,
        seconds,
        methods,
        certificate,
        message,
        null,
        null,
        false,
        Map.of());
  }

  /** Returns whether the solver made a claim that failed verification, as opposed to crashing. */
  public boolean isInvalid() {
    return status == Status.ERROR
        && stop != Stop.CRASHED
        && stop != Stop.KILLED
        && stop != Stop.MEMORY_LIMIT;
  }
}
