package org.degopt.outside;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.degopt.graph.InputException;
import org.degopt.problem.Solver;
import org.degopt.solver.auto.Solvers;
import org.degopt.solver.model.Formulation;

/**
 * Every solver that can be named. A name alone reaches no program but cbc, glpsol and minizinc on
 * the PATH; any other takes {@link #withFile}.
 */
public final class Catalog {
  /** The built-in solvers, cbc, glpk and those of MiniZinc. */
  public static final Catalog STANDARD = standard();

  private final Map<String, Function<Formulation, Solver>> solvers;

  private Catalog(Map<String, Function<Formulation, Solver>> solvers) {
    this.solvers = solvers;
  }

  private static Catalog standard() {
    Catalog catalog = new Catalog(Map.of());
    for (Solver solver : Solvers.all(Formulation.STRONG)) {
      catalog = catalog.with(solver.name(), model -> Solvers.named(solver.name(), model));
    }
    return catalog.with(Definition.CBC).with(Definition.GLPK);
  }

  /**
   * Returns this catalog with the solvers that a file defines.
   *
   * @throws InputException if the file is malformed, or takes a name that is in use
   */
  public Catalog withFile(Path file) {
    Catalog catalog = this;
    for (Definition definition : ExternalFile.read(file)) {
      if (catalog.solvers.containsKey(definition.name())
          || definition.name().startsWith(MiniZinc.PREFIX)) {
        throw new InputException(
            file + ": the name '" + definition.name() + "' is taken; choose another");
      }
      catalog = catalog.with(definition);
    }
    return catalog;
  }

  /** Returns this catalog with one more solver. */
  public Catalog with(String name, Function<Formulation, Solver> solver) {
    Map<String, Function<Formulation, Solver>> more = new LinkedHashMap<>(solvers);
    more.put(name, solver);
    return new Catalog(more);
  }

  private Catalog with(Definition definition) {
    return with(definition.name(), model -> new OutsideSolver(definition, model));
  }

  /**
   * Returns the solver with this name.
   *
   * @throws InputException if there is none, or its program is not installed
   */
  public Solver solver(String name, Formulation formulation) {
    Function<Formulation, Solver> known = solvers.get(name);
    if (known == null && !name.startsWith(MiniZinc.PREFIX)) {
      throw new InputException(
          "there is no solver '%s'; choose from %s, %sNAME, or define it with --external"
              .formatted(name, String.join(", ", solvers.keySet()), MiniZinc.PREFIX));
    }
    try {
      return known != null
          ? known.apply(formulation)
          : new OutsideSolver(MiniZinc.definition(name), formulation);
    } catch (InputException e) {
      throw new InputException("solver '" + name + "': " + e.getMessage(), e);
    }
  }

  /** Returns the solvers with these names. */
  public List<Solver> solvers(List<String> names, Formulation formulation) {
    return names.stream().map(name -> solver(name.strip(), formulation)).toList();
  }

  /** Returns how a solver is run if it is an outside one, so that a change can be noticed. */
  public static Optional<String> description(Solver solver) {
    return solver instanceof OutsideSolver outside
        ? Optional.of(outside.description())
        : Optional.empty();
  }
}
