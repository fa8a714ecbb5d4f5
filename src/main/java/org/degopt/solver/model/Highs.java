package org.degopt.solver.model;

import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Solver;
import org.degopt.solver.model.HighsProcess.Report;
import org.degopt.solver.model.HighsWorker.Problem;
import org.degopt.solver.model.LinearModel.Row;

/**
 * The linear formulation, solved by HiGHS on one thread of a {@link HighsProcess}. Each solution
 * and bound is reported as it comes, so none is lost when the process is killed.
 */
public final class Highs implements Solver {
  private final Formulation formulation;

  public Highs(Formulation formulation) {
    this.formulation = formulation;
  }

  @Override
  public String name() {
    return "highs";
  }

  @Override
  public Claim solve(Instance instance, Search search) {
    return formulation.solve(
        instance, search, model -> solve(model.get(), Optional::empty, search));
  }

  /**
   * Solves a model.
   *
   * @param rival gives the edges of a solution from elsewhere, when there is a new one
   */
  public static Claim solve(LinearModel model, Supplier<Optional<boolean[]>> rival, Search search) {
    if (!model.fitsDoubles()) {
      return Claim.unsupported(LinearModel.tooFarApartFor("HiGHS"));
    }
    if (model.variables() == 0) {
      return model.rows().stream()
              .allMatch(row -> row.isEquation() ? row.low() == 0 : row.low() <= 0)
          ? Claim.optimal(model.subgraph(j -> false), model.score(0))
          : Claim.infeasible();
    }
    try (HighsProcess child = HighsProcess.open()) {
      if (!child.awaitReady(search)) {
        return Claim.unknown(Claim.NO_BOUND);
      }
      child.send(
          problem(model, rival.get().map(model::values).orElse(model.hint()), search.seed()));
      return follow(child, model, rival, search);
    } catch (IOException e) {
      return Claim.unsupported(
          "the process that runs HiGHS failed ("
              + e.getMessage()
              + "); scip takes the same models");
    }
  }

  private static Claim follow(
      HighsProcess child, LinearModel model, Supplier<Optional<boolean[]>> rival, Search search)
      throws IOException {
    Subgraph best = null;
    long bound = Claim.NO_BOUND;
    while (!search.isOver()) {
      Report report = child.poll().orElse(null);
      if (report == null) {
        Optional<boolean[]> better = rival.get();
        if (better.isPresent()) {
          child.send(doubles(model.values(better.get())));
        }
        continue;
      }
      switch (report.news()) {
        case SOLUTION -> {
          best = model.subgraph(BitSet.valueOf(Base64.getDecoder().decode(report.detail()))::get);
          search.listener().found(best);
        }
        case BOUND -> {
          bound = model.boundWithSlack(-Double.parseDouble(report.detail()));
          search.listener().bounded(bound);
        }
        case OPTIMAL -> {
          return Claim.optimal(
              Objects.requireNonNull(best),
              model.score(Math.round(-Double.parseDouble(report.detail()))));
        }
        case INFEASIBLE -> {
          return Claim.infeasible();
        }
        case READY -> throw new IllegalStateException("HiGHS was loaded twice");
      }
    }
    return best == null ? Claim.unknown(bound) : Claim.feasible(best, bound);
  }

  private static Problem problem(LinearModel model, long[] start, long seed) {
    List<Row> rows = model.rows();
    int[] first = new int[rows.size() + 1];
    int[] variable = new int[rows.stream().mapToInt(Row::size).sum()];
    double[] coefficient = new double[variable.length];
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      first[r + 1] = first[r] + row.size();
      for (int i = 0; i < row.size(); i++) {
        variable[first[r] + i] = row.variable(i);
        coefficient[first[r] + i] = (double) row.coefficient(i);
      }
    }
    return new Problem(
        IntStream.range(0, model.variables())
            .mapToDouble(j -> (double) -model.objective(j))
            .toArray(),
        IntStream.range(0, model.variables()).mapToDouble(model::upper).toArray(),
        rows.stream().mapToDouble(row -> (double) row.low()).toArray(),
        rows.stream()
            .mapToDouble(row -> row.isEquation() ? (double) row.low() : Double.POSITIVE_INFINITY)
            .toArray(),
        first,
        variable,
        coefficient,
        doubles(start),
        Long.hashCode(seed) & Integer.MAX_VALUE);
  }

  private static double[] doubles(long[] values) {
    return Arrays.stream(values).asDoubleStream().toArray();
  }
}
