package org.degopt.cli;

import java.util.List;
import java.util.function.BiFunction;
import org.degopt.bench.Jvm;
import org.degopt.problem.Solver;
import org.degopt.solver.auto.Solvers;
import org.degopt.solver.model.Formulation;

/**
 * Where the commands get their solvers, so that a test can plant a wrong one.
 *
 * @param solverNamed the solver for a name and a formulation
 * @param jvm how to start a child JVM that knows the same names
 */
record Toolkit(BiFunction<String, Formulation, Solver> solverNamed, Jvm jvm) {
  static final Toolkit BUILT_IN = new Toolkit(Solvers::named, new Jvm(BenchChild.class.getName()));

  List<Solver> solvers(List<String> names, Formulation model) {
    return names.stream().map(name -> solverNamed.apply(name.strip(), model)).toList();
  }
}
