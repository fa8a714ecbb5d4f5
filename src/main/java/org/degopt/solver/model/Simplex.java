package org.degopt.solver.model;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.degopt.problem.Search;
import org.degopt.solver.IntList;

/**
 * A linear program that is maximized again and again as its bounds and rows change, by the dual
 * simplex method from the last basis. It works in floating point, so its answers are proposals.
 * {@link NativeLibraries#load} must have succeeded.
 */
@SuppressWarnings("ArrayRecordComponent")
public final class Simplex implements AutoCloseable {
  /** A sum of distinct columns, and its limits. */
  public record Row(int[] columns, double[] coefficients, double low, double high) {
    /** Returns the sum at some values of the columns. */
    public double at(double[] values) {
      double sum = 0;
      for (int i = 0; i < columns.length; i++) {
        sum += coefficients[i] * values[columns[i]];
      }
      return sum;
    }

    /** Returns a hash of the sum, whatever the order of its columns. */
    public int fingerprint() {
      int hash = 0;
      for (int i = 0; i < columns.length; i++) {
        hash += Double.hashCode(Math.sqrt(columns[i] + 0.5) * coefficients[i]);
      }
      return hash;
    }
  }

  /** An optimum. The dual of a row is what a rise of its limits by 1 would gain. */
  public record Optimum(double[] columns, double[] duals, double[] reducedGains) {}

  /** Presolve and scaling would change the matrix between solves, and so lose the basis. */
  private static final String SETTINGS =
      "use_preprocessing:false use_scaling:false use_dual_simplex:true"
          + " perturb_costs_in_dual_simplex:true change_status_to_imprecise:false";

  private static final Row VACANT =
      new Row(new int[0], new double[0], Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private final MPSolver solver = MPSolver.createSolver("GLOP");
  private final List<MPVariable> variables = new ArrayList<>();
  private final List<MPConstraint> constraints = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final IntList vacancies = new IntList();
  private final double[] low;
  private final double[] high;
  private long entries;
  private long work;

  /** Makes a program with no rows, whose columns lie between 0 and 1. */
  public Simplex(double[] objective) {
    low = new double[objective.length];
    high = new double[objective.length];
    Arrays.fill(high, 1);
    for (double gain : objective) {
      variables.add(column(1, gain));
    }
    solver.objective().setMaximization();
    solver.setSolverSpecificParametersAsString(SETTINGS);
  }

  /** Adds a row and returns its number, which may be that of a removed one. */
  public int add(Row row) {
    if (vacancies.isEmpty()) {
      vacancies.add(rows.size());
      rows.add(VACANT);
      constraints.add(solver.makeConstraint());
    }
    int number = vacancies.removeLast();
    MPConstraint constraint = constraints.get(number);
    constraint.setBounds(row.low, row.high);
    for (int i = 0; i < row.columns.length; i++) {
      constraint.setCoefficient(variables.get(row.columns[i]), row.coefficients[i]);
    }
    rows.set(number, row);
    entries += row.columns.length;
    return number;
  }

  public void remove(int number) {
    Row row = rows.set(number, VACANT);
    MPConstraint constraint = constraints.get(number);
    constraint.setBounds(VACANT.low, VACANT.high);
    for (int column : row.columns) {
      constraint.setCoefficient(variables.get(column), 0);
    }
    entries -= row.columns.length;
    vacancies.add(number);
  }

  public void setGain(int column, double gain) {
    solver.objective().setCoefficient(variables.get(column), gain);
  }

  public Row row(int number) {
    return rows.get(number);
  }

  public void limitColumn(int column, double from, double to) {
    if (low[column] != from || high[column] != to) {
      low[column] = from;
      high[column] = to;
      variables.get(column).setBounds(from, to);
    }
  }

  public void limitRow(int number, double from, double to) {
    Row row = rows.get(number);
    if (row.low != from || row.high != to) {
      rows.set(number, new Row(row.columns, row.coefficients, from, to));
      constraints.get(number).setBounds(from, to);
    }
  }

  /** Returns nothing if there is no solution, the arithmetic fails or the search is over. */
  public Optional<Optimum> solve(Search search) {
    MPSolver.ResultStatus status = Watchdog.guard(search, solver::interruptSolve, solver::solve);
    work += 1000 + entries + solver.iterations() * (20 + rows.size() / 20);
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      return Optional.empty();
    }
    MPSolutionResponse response = solver.createSolutionResponseProto();
    return Optional.of(
        new Optimum(
            IntStream.range(0, low.length).mapToDouble(response::getVariableValue).toArray(),
            IntStream.range(0, rows.size()).mapToDouble(response::getDualValue).toArray(),
            IntStream.range(0, low.length).mapToDouble(response::getReducedCost).toArray()));
  }

  /**
   * Solves the program that has no objective but a loss of 1 for each unit by which a row is
   * missed. If some row must be missed, its duals show that this one has no solution.
   */
  public Optional<Optimum> leastViolation(Search search) {
    try (Simplex elastic = new Simplex(new double[low.length])) {
      for (int column = 0; column < low.length; column++) {
        elastic.limitColumn(column, low[column], high[column]);
      }
      for (Row row : rows) {
        MPConstraint constraint = elastic.constraints.get(elastic.add(row));
        if (Double.isFinite(row.low)) {
          constraint.setCoefficient(elastic.column(Double.POSITIVE_INFINITY, -1), 1);
        }
        if (Double.isFinite(row.high)) {
          constraint.setCoefficient(elastic.column(Double.POSITIVE_INFINITY, -1), -1);
        }
      }
      Optional<Optimum> optimum = elastic.solve(search);
      work += elastic.work;
      return optimum;
    }
  }

  /** Returns the steps taken so far, each about the cost of passing one coefficient to GLOP. */
  public long work() {
    return work;
  }

  @Override
  public void close() {
    solver.delete();
  }

  private MPVariable column(double most, double gain) {
    MPVariable variable = solver.makeNumVar(0, most, "");
    solver.objective().setCoefficient(variable, gain);
    return variable;
  }
}
