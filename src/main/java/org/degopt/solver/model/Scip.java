package org.degopt.solver.model;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Solver;
import org.degopt.solver.model.LinearModel.Row;

/** The linear formulation, solved by SCIP on one thread. */
public final class Scip implements Solver {
  /** SCIP 10 rewrites some equations as XORs and can then lose their link to the objective. */
  private static final String SETTINGS =
      "misc/catchctrlc = FALSE\nconstraints/linear/upgrade/xor = FALSE\n";

  private final Formulation formulation;

  public Scip(Formulation formulation) {
    this.formulation = formulation;
  }

  @Override
  public String name() {
    return "scip";
  }

  @Override
  public Claim solve(Instance instance, Search search) {
    return formulation.solve(instance, search, model -> solve(model, search));
  }

  /** Solves a model. */
  public static Claim solve(Supplier<LinearModel> formulation, Search search) {
    Optional<String> obstacle = NativeLibraries.load();
    if (obstacle.isPresent()) {
      return Claim.unsupported(obstacle.get());
    }
    LinearModel model = formulation.get();
    if (!model.fitsDoubles()) {
      return Claim.unsupported(LinearModel.tooFarApartFor("SCIP"));
    }
    return DeepStack.solve(model.variables(), () -> run(model, search));
  }

  private static Claim run(LinearModel model, Search search) {
    MPSolver solver = MPSolver.createSolver("SCIP");
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      String rejection = solver.loadModelFromProto(proto(model));
      if (!rejection.isEmpty()) {
        throw new IllegalStateException("SCIP rejected the model: " + rejection);
      }
      if (search.isOver()) {
        return Claim.unknown(Claim.NO_BOUND);
      }

      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      solver.setSolverSpecificParametersAsString(
          SETTINGS
              + "randomization/randomseedshift = "
              + (Long.hashCode(search.seed()) & 0xfffffff));
      solver.setTimeLimit((long) Math.ceil(search.secondsLeft() * 1000) + 1);
      return claim(
          model,
          solver,
          Watchdog.guard(search, solver::interruptSolve, () -> solver.solve(parameters)));
    } finally {
      parameters.delete();
      solver.delete();
    }
  }

  private static Claim claim(LinearModel model, MPSolver solver, MPSolver.ResultStatus status) {
    if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
      return status == MPSolver.ResultStatus.INFEASIBLE
          ? Claim.infeasible()
          : Claim.unknown(Claim.NO_BOUND);
    }
    MPSolutionResponse response = solver.createSolutionResponseProto();
    Subgraph subgraph = model.subgraph(j -> response.getVariableValue(j) > 0.5);
    if (status == MPSolver.ResultStatus.OPTIMAL) {
      return Claim.optimal(subgraph, model.score(Math.round(response.getObjectiveValue())));
    }
    return Claim.feasible(subgraph, model.boundWithSlack(response.getBestObjectiveBound()));
  }

  private static MPModelProto proto(LinearModel model) {
    MPModelProto.Builder proto = MPModelProto.newBuilder().setMaximize(true);
    Set<Integer> first = Set.copyOf(model.branchFirst());
    for (int j = 0; j < model.variables(); j++) {
      proto.addVariable(
          MPVariableProto.newBuilder()
              .setIsInteger(true)
              .setLowerBound(0)
              .setUpperBound(model.upper(j))
              .setObjectiveCoefficient((double) model.objective(j))
              .setBranchingPriority(first.contains(j) ? 1 : 0));
    }
    for (Row row : model.rows()) {
      double low = (double) row.low();
      MPConstraintProto.Builder linear =
          MPConstraintProto.newBuilder()
              .setLowerBound(low)
              .setUpperBound(row.isEquation() ? low : Double.POSITIVE_INFINITY);
      for (int i = 0; i < row.size(); i++) {
        linear.addVarIndex(row.variable(i)).addCoefficient((double) row.coefficient(i));
      }
      proto.addConstraint(linear);
    }
    for (int j = 0; j < model.hint().length; j++) {
      proto.getSolutionHintBuilder().addVarIndex(j).addVarValue((double) model.hint()[j]);
    }
    return proto.build();
  }
}
