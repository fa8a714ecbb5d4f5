package org.degopt.solver.model;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.util.Optional;
import java.util.stream.IntStream;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;

/** Both steps of {@link DegreesFirst}, taken by CP-SAT on one thread. */
final class CpSatDegreesFirst implements DegreesFirst {
  /**
   * The deterministic seconds to look for edges, for each two that meet. That is several times what
   * it takes where there are some.
   */
  private static final double WORK_PER_PAIR = 3e-7;

  @Override
  public Optional<Relaxed> bestDegrees(Twins twins, Search search) {
    LinearDegrees degrees = new LinearDegrees(twins);
    LinearModel model = degrees.model();
    if (!CpSat.holds(model) || NativeLibraries.load().isPresent()) {
      return Optional.empty();
    }
    // The few long rows are all needed, and so is their exact optimum.
    SatParameters.Builder parameters =
        lean(Double.POSITIVE_INFINITY, search)
            .setAddLpConstraintsLazily(false)
            .setRootLpIterations(Integer.MAX_VALUE);
    if (!model.branchFirst().isEmpty()) {
      parameters.setSearchBranching(SatParameters.SearchBranching.FIXED_SEARCH);
    }
    CpSolverResponse response = CpSat.respond(CpSat.proto(model), parameters.build(), null, search);
    return switch (response.getStatus()) {
      case OPTIMAL ->
          Optional.of(degrees.solution(CpSat.score(model, response), response::getSolution));
      case INFEASIBLE -> Optional.of(new Infeasible());
      default -> Optional.empty();
    };
  }

  /** Any solution will do, which is a task for CP-SAT's local search. */
  @Override
  public Optional<Subgraph> edges(Instance prescribed, Search search) {
    Host host = prescribed.host();
    double work =
        WORK_PER_PAIR
            * IntStream.range(0, host.order()).mapToDouble(v -> Math.pow(host.degree(v), 2)).sum();
    LinearModel model = LinearModel.tight(prescribed, null);
    CpModelProto proto = CpSat.proto(model).toBuilder().clearObjective().build();
    SatParameters.Builder parameters =
        lean(work, search).setUseLsOnly(true).setFeasibilityJumpBatchDtime(work / 4);
    CpSolverResponse response = CpSat.respond(proto, parameters.build(), null, search);
    return response.getStatus() == CpSolverStatus.OPTIMAL
        ? Optional.of(CpSat.subgraph(model, response))
        : Optional.empty();
  }

  /** On these models, simplifying, probing and the search for symmetry cost more than solving. */
  private static SatParameters.Builder lean(double work, Search search) {
    return CpSat.parameters(work, search.withThreads(1)).toBuilder()
        .setCpModelPresolve(false)
        .setUseSatInprocessing(false)
        .setCpModelProbingLevel(0)
        .setSymmetryLevel(0);
  }
}
