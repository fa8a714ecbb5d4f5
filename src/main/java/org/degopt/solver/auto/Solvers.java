package org.degopt.solver.auto;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.degopt.graph.InputException;
import org.degopt.problem.Instance;
import org.degopt.problem.Solver;
import org.degopt.residual.Residual;
import org.degopt.solver.BruteForce;
import org.degopt.solver.auto.bound.PricedClosedForm;
import org.degopt.solver.dp.DynamicProgram;
import org.degopt.solver.model.Choco;
import org.degopt.solver.model.CpSat;
import org.degopt.solver.model.Formulation;
import org.degopt.solver.model.Highs;
import org.degopt.solver.model.Scip;

/** The built-in solvers, by name. */
public final class Solvers {
  private Solvers() {}

  /** Returns every solver, with those that answer or decline at once first. */
  public static List<Solver> all(Formulation formulation) {
    return List.of(
        new PricedClosedForm(),
        new BruteForce(),
        new DynamicProgram(),
        new Auto(),
        new CpSat(formulation),
        new Highs(formulation),
        new Scip(formulation),
        new Choco(formulation, false),
        new Choco(formulation, true));
  }

  /**
   * Returns the solver with this name.
   *
   * @throws InputException if there is none
   */
  public static Solver named(String name, Formulation formulation) {
    List<Solver> all = all(formulation);
    return all.stream()
        .filter(solver -> solver.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no solver '"
                        + name
                        + "'; choose from "
                        + all.stream().map(Solver::name).collect(joining(", "))));
  }

  /** Returns every solver, less auto where it would only repeat one of the others. */
  public static List<Solver> distinct(Instance instance, Formulation formulation) {
    Instance plain = Residual.of(instance).plain();
    return all(formulation).stream().filter(solver -> solver.choose(plain).equals(solver)).toList();
  }
}
