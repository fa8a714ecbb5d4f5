package org.degopt.solver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.solver.Arithmetic;
import org.degopt.solver.model.EdgeVariables.Ties;
import org.jspecify.annotations.Nullable;

/**
 * An integer linear program over variables from 0 up: maximize {@code offset + unit * (c . x)}. Its
 * first variables choose the edges of the host's graph.
 */
public final class LinearModel {
  /** The absent side of a row. */
  public static final long UNBOUNDED = Long.MAX_VALUE;

  /** The constraint {@code low <= sum <= high}, where high is low or {@link #UNBOUNDED}. */
  public static final class Row {
    private int[] variables = new int[4];
    private long[] coefficients = new long[4];
    private int size;
    private long low;
    private long high;

    /** Returns a multiple of the sum of some variables, with one term for each distinct one. */
    static Row sum(int factor, int[] variables) {
      int[] sorted = Arrays.stream(variables).sorted().toArray();
      Row row = new Row();
      for (int variable : sorted) {
        if (row.size > 0 && row.variables[row.size - 1] == variable) {
          row.coefficients[row.size - 1] += factor;
        } else {
          row.plus(factor, variable);
        }
      }
      return row;
    }

    Row plus(long coefficient, int variable) {
      if (coefficient != 0) {
        if (size == variables.length) {
          variables = Arrays.copyOf(variables, 2 * size);
          coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        variables[size] = variable;
        coefficients[size++] = coefficient;
      }
      return this;
    }

    public int size() {
      return size;
    }

    public int variable(int i) {
      return variables[i];
    }

    public long coefficient(int i) {
      return coefficients[i];
    }

    public long low() {
      return low;
    }

    public boolean isEquation() {
      return low == high;
    }
  }

  private final Graph graph;
  private final List<Row> rows = new ArrayList<>();
  private final List<Integer> branchFirst = new ArrayList<>();
  private int[] upper = new int[16];
  private long[] objective = new long[16];
  private int variables;
  private int[] edgeVariables = {};
  private long[] hint = {};
  private Function<boolean[], long[]> values = chosen -> new long[0];
  private long offset;
  private long unit = 1;

  LinearModel(Graph graph) {
    this.graph = graph;
  }

  /** Formulates an instance, which must not be {@link Formulation#tooLarge}. */
  public static LinearModel of(Instance instance, Formulation formulation) {
    return of(instance, formulation, Ties.MERGED);
  }

  /** Formulates an instance so that variable e is edge e, which a reader of an export relies on. */
  public static LinearModel edgeByEdge(Instance instance, Formulation formulation) {
    return of(instance, formulation, Ties.EQUATED);
  }

  private static LinearModel of(Instance instance, Formulation formulation, Ties ties) {
    return formulation == Formulation.PLAIN
        ? new LinearFormulation(instance, Ties.IGNORED).plain()
        : new LinearFormulation(instance, ties).strong();
  }

  /** Formulates what auto could not settle itself, starting from a solution if there is one. */
  public static LinearModel tight(Instance instance, boolean @Nullable [] start) {
    return new LinearFormulation(instance, Ties.MERGED).tight(start);
  }

  int addVariable(int max, long score) {
    if (variables == upper.length) {
      upper = Arrays.copyOf(upper, 2 * variables);
      objective = Arrays.copyOf(objective, 2 * variables);
    }
    upper[variables] = max;
    objective[variables] = score;
    return variables++;
  }

  void setEdgeVariables(int[] ofEdge) {
    edgeVariables = ofEdge;
  }

  void addScore(int variable, long score) {
    objective[variable] += score;
  }

  void addOffset(long score) {
    offset += score;
  }

  void equal(Row row, long value) {
    add(row, value, value);
  }

  void atLeast(Row row, long value) {
    add(row, value, UNBOUNDED);
  }

  /** Keeps the sum of some Booleans in a range. */
  void between(int[] booleans, int low, int high) {
    if (low == high) {
      equal(Row.sum(1, booleans), low);
      return;
    }
    if (low > 0) {
      atLeast(Row.sum(1, booleans), low);
    }
    if (high < booleans.length) {
      atLeast(Row.sum(-1, booleans), -high);
    }
  }

  /** Says which values a solution gives to the variables, and from which solution to start. */
  void setStart(Function<boolean[], long[]> valuesOf, boolean @Nullable [] start) {
    values = valuesOf;
    hint = start == null ? hint : valuesOf.apply(start);
  }

  /** Returns the value that a solution gives to each variable of a {@link #tight} model. */
  long[] values(boolean[] chosen) {
    return values.apply(chosen);
  }

  /**
   * Hints at the edges of a solution, if there is one. A back end works out the other variables.
   */
  LinearModel startingFrom(@Nullable Subgraph start) {
    if (start != null) {
      hint = new long[Arrays.stream(edgeVariables).max().orElse(-1) + 1];
      start.forEachEdge((u, v) -> hint[edgeVariables[graph.edge(u, v)]] = 1);
    }
    return this;
  }

  /** Returns values to start from, for some of the first variables. */
  long[] hint() {
    return hint;
  }

  void branchOn(int variable) {
    branchFirst.add(variable);
  }

  /** Divides the objective by the greatest common divisor of its coefficients. */
  void reduceObjective() {
    unit = Math.max(1, Arrays.stream(objective).reduce(0, Arithmetic::gcd));
    Arrays.setAll(objective, j -> objective[j] / unit);
  }

  private void add(Row row, long low, long high) {
    row.low = low;
    row.high = high;
    rows.add(row);
  }

  /** Returns how many edges there are to choose from. */
  public int edges() {
    return graph.size();
  }

  public int variables() {
    return variables;
  }

  public int upper(int variable) {
    return upper[variable];
  }

  public long objective(int variable) {
    return objective[variable];
  }

  public long offset() {
    return offset;
  }

  public long unit() {
    return unit;
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Returns the variables to branch on first, in order, each at its greatest value. */
  List<Integer> branchFirst() {
    return branchFirst;
  }

  /**
   * Returns whether SCIP and HiGHS can tell each value from the next. They take a variable within
   * 1e-6 of an integer for one, and that slack, times any coefficient, must stay below one unit.
   */
  public boolean fitsDoubles() {
    return Arrays.stream(objective).allMatch(c -> Math.abs(c) <= 1_000_000)
        && objectiveMagnitude() <= 1e10;
  }

  /** Returns why a back end refuses a model that does not {@link #fitsDoubles fit doubles}. */
  static String tooFarApartFor(String backEnd) {
    return "the values are too far apart for "
        + backEnd
        + "'s floating point: shifted and divided by their"
        + " common factor, each must be at most 10^6 and their total at most 10^10"
        + Formulation.FEWER_PLACES;
  }

  /** Returns the sum of the objective terms' greatest magnitudes, roughly. */
  double objectiveMagnitude() {
    return IntStream.range(0, variables)
        .mapToDouble(j -> Math.abs((double) objective[j]) * upper[j])
        .sum();
  }

  /** Returns the score of an objective value {@code c . x}. */
  long score(long value) {
    return offset + unit * value;
  }

  /** Returns a bound on the score from a back end's bound on {@code c . x}, which may be wild. */
  long bound(double value) {
    try {
      return Double.isFinite(value)
          ? Math.addExact(offset, Math.multiplyExact(unit, (long) Math.floor(value)))
          : Claim.NO_BOUND;
    } catch (ArithmeticException e) {
      return Claim.NO_BOUND;
    }
  }

  /** Returns a bound on the score from one that holds only within a back end's tolerances. */
  long boundWithSlack(double value) {
    return bound(value + 1e-6 * (1 + Math.abs(value)));
  }

  /** Returns the edges whose variables are 1. */
  Subgraph subgraph(IntPredicate isOne) {
    return graph.subgraph(e -> isOne.test(edgeVariables[e]));
  }
}
