package org.degopt.solver.model;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.DecisionStrategyProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Solver;
import org.degopt.solver.model.LinearModel.Row;
import org.jspecify.annotations.Nullable;

/** The linear formulation, solved by CP-SAT. */
public final class CpSat implements Solver {
  /** CP-SAT reports objectives and bounds as doubles, which are exact up to here. */
  private static final double MAX_MAGNITUDE = 0x1p53;

  private final Formulation formulation;

  public CpSat(Formulation formulation) {
    this.formulation = formulation;
  }

  @Override
  public String name() {
    return "cpsat";
  }

  @Override
  public Claim solve(Instance instance, Search search) {
    return DeepStack.solve(
        0,
        () ->
            formulation
                .shortcut(new CpSatDegreesFirst(), instance, search)
                .orElseGet(() -> solveWhole(instance, search)));
  }

  private Claim solveWhole(Instance instance, Search search) {
    return formulation.solve(
        instance, search, model -> solve(model, Double.POSITIVE_INFINITY, search));
  }

  /** Solves a model, with at most so much work in CP-SAT's deterministic seconds. */
  public static Claim solve(Supplier<LinearModel> formulation, double work, Search search) {
    Optional<String> obstacle = NativeLibraries.load();
    if (obstacle.isPresent()) {
      return Claim.unsupported(obstacle.get());
    }
    LinearModel model = formulation.get();
    if (!holds(model)) {
      return Claim.unsupported(
          "the values are too far apart for CP-SAT: shifted and divided by their common factor, its"
              + " objective terms must total less than 2^53"
              + Formulation.FEWER_PLACES);
    }
    CpModelProto proto = proto(model);
    return search.isOver()
        ? Claim.unknown(Claim.NO_BOUND)
        : DeepStack.solve(
            model.variables(), () -> run(model, proto, parameters(work, search), search));
  }

  /** Returns whether CP-SAT reports every value of a model exactly. */
  static boolean holds(LinearModel model) {
    return model.objectiveMagnitude() < MAX_MAGNITUDE;
  }

  /** Returns the model in CP-SAT's own form, which minimizes {@code -c . x}. */
  public static CpModelProto proto(LinearModel model) {
    CpModelProto.Builder proto = CpModelProto.newBuilder();
    CpObjectiveProto.Builder objective = CpObjectiveProto.newBuilder();
    for (int j = 0; j < model.variables(); j++) {
      proto.addVariables(IntegerVariableProto.newBuilder().addDomain(0).addDomain(model.upper(j)));
      if (model.objective(j) != 0) {
        objective.addVars(j).addCoeffs(-model.objective(j));
      }
    }
    for (Row row : model.rows()) {
      LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder();
      for (int i = 0; i < row.size(); i++) {
        linear.addVars(row.variable(i)).addCoeffs(row.coefficient(i));
      }
      linear.addDomain(row.low()).addDomain(row.isEquation() ? row.low() : Long.MAX_VALUE);
      proto.addConstraints(ConstraintProto.newBuilder().setLinear(linear));
    }
    if (!model.branchFirst().isEmpty()) {
      proto.addSearchStrategy(
          DecisionStrategyProto.newBuilder()
              .addAllVariables(model.branchFirst())
              .setDomainReductionStrategy(
                  DecisionStrategyProto.DomainReductionStrategy.SELECT_MAX_VALUE));
    }
    for (int j = 0; j < model.hint().length; j++) {
      proto.getSolutionHintBuilder().addVars(j).addValues(model.hint()[j]);
    }
    return proto.setObjective(objective).build();
  }

  static SatParameters parameters(double work, Search search) {
    SatParameters.Builder parameters =
        SatParameters.newBuilder()
            .setMaxTimeInSeconds(search.secondsLeft())
            .setMaxDeterministicTime(work)
            .setNumWorkers(search.threads())
            .setRandomSeed(Long.hashCode(search.seed()) & Integer.MAX_VALUE)
            .setAbsoluteGapLimit(0)
            .setCatchSigintSignal(false);
    // With up to two workers, the default is one full search with a weak relaxation.
    if (search.threads() == 1) {
      parameters.setLinearizationLevel(2);
    } else if (search.threads() == 2) {
      parameters.addSubsolvers("max_lp");
    }

    return parameters.build();
  }

  private static Claim run(
      LinearModel model, CpModelProto proto, SatParameters parameters, Search search) {
    Reporter reporter = new Reporter(model, search.listener());
    try {
      CpSolverResponse response = respond(proto, parameters, reporter, search);
      reporter.rethrow();
      return switch (response.getStatus()) {
        case OPTIMAL -> Claim.optimal(subgraph(model, response), score(model, response));
        case FEASIBLE ->
            Claim.feasible(
                subgraph(model, response), bound(model, response.getBestObjectiveBound()));
        case INFEASIBLE -> Claim.infeasible();
        // Without a solution, a bound of 0 may be the mere default.
        case UNKNOWN ->
            Claim.unknown(
                response.getBestObjectiveBound() == 0
                    ? Claim.NO_BOUND
                    : bound(model, response.getBestObjectiveBound()));
        case MODEL_INVALID, UNRECOGNIZED ->
            throw new IllegalStateException(
                "CP-SAT rejected the model: " + response.getSolutionInfo());
      };
    } finally {
      reporter.delete();
    }
  }

  /** Runs the native solver until it is done or the search is over. */
  static CpSolverResponse respond(
      CpModelProto proto,
      SatParameters parameters,
      @Nullable CpSolverSolutionCallback callback,
      Search search) {
    SolveWrapper solver = new SolveWrapper();
    try {
      solver.setParameters(parameters);
      if (callback != null) {
        solver.addSolutionCallback(callback);
      }
      return Watchdog.guard(search, solver::stopSearch, () -> solver.solve(proto));
    } finally {
      solver.delete();
    }
  }

  static long score(LinearModel model, CpSolverResponse response) {
    return model.score(
        IntStream.range(0, model.variables())
            .mapToLong(j -> model.objective(j) * response.getSolution(j))
            .sum());
  }

  /**
   * The bound is an integer, but comes through presolve's scaling with rounding errors, as
   * 2.000000000000001.
   */
  private static long bound(LinearModel model, double reported) {
    return model.bound(-reported + 0.5 + 1e-14 * Math.abs(reported));
  }

  static Subgraph subgraph(LinearModel model, CpSolverResponse response) {
    return model.subgraph(j -> response.getSolution(j) == 1);
  }

  /**
   * Passes improvements on. An exception must not reach native code, where it kills the JVM. The
   * callback for bounds kills it by itself when it fires on a second thread, so bounds come with
   * solutions only.
   */
  private static final class Reporter extends CpSolverSolutionCallback {
    private final LinearModel model;
    private final Search.Listener listener;

    private volatile @Nullable Throwable thrown;

    Reporter(LinearModel model, Search.Listener listener) {
      this.model = model;
      this.listener = listener;
    }

    @Override
    public void onSolutionCallback() {
      try {
        listener.found(model.subgraph(this::solutionBooleanValue));
        listener.bounded(bound(model, bestObjectiveBound()));
      } catch (RuntimeException | Error e) {
        thrown = e;
      }
    }

    void rethrow() {
      if (thrown != null) {
        throw new IllegalStateException("a listener failed: " + thrown, thrown);
      }
    }
  }
}
