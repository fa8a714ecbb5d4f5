package org.degopt.solver.model;

import static org.degopt.solver.model.HighsApi.check;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.lang.ref.Cleaner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.degopt.problem.Search;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A linear program that is maximized again and again as its bounds and rows change, by the dual
 * simplex method from the last basis. It works in floating point, so its answers are proposals.
 *
 * <p>It calls HiGHS in this process. Unlike a whole integer program, a linear one can be stopped at
 * any iteration.
 */
@SuppressWarnings("ArrayRecordComponent")
public final class Simplex {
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

  /** Presolve would lose the basis between solves, and these rows need no scaling. */
  private static final Map<String, String> OPTIONS =
      Map.of(
          "output_flag",
          "false",
          "threads",
          "1",
          "presolve",
          "off",
          "solver",
          "simplex",
          "simplex_scale_strategy",
          "0");

  private static final Cleaner CLEANER = Cleaner.create();

  /** Loads HiGHS on first need. */
  private static final class Library {
    static final @Nullable HighsApi API = load();

    private static @Nullable HighsApi load() {
      try {
        return Native.load("/" + HighsApi.RESOURCE, HighsApi.class);
      } catch (LinkageError e) {
        LoggerFactory.getLogger(Simplex.class).debug("HiGHS cannot load", e);
        return null;
      }
    }
  }

  private final HighsApi api;
  private final Pointer highs;

  /** Asked at each iteration. */
  private BooleanSupplier goesOn = () -> true;

  /** HiGHS does not keep this from the garbage collector. */
  private final HighsApi.Listener listener =
      (event, message, out, in, user) -> in.setInt(0, goesOn.getAsBoolean() ? 0 : 1);

  private final List<Row> rows = new ArrayList<>();
  private final double[] low;
  private final double[] high;

  /** The columns whose limits HiGHS has yet to hear of. */
  private final BitSet changed = new BitSet();

  private int passedRows;
  private long entries;
  private long work;

  private Simplex(HighsApi api, int columns) {
    this.api = api;
    Pointer created = api.Highs_create();
    highs = created;
    CLEANER.register(this, () -> api.Highs_destroy(created));
    OPTIONS.forEach(
        (option, value) -> check(api.Highs_setStringOptionValue(highs, option, value), option));
    check(api.Highs_setCallback(highs, listener, null), "the callback");
    check(api.Highs_startCallback(highs, HighsApi.ON_SIMPLEX_ITERATION), "the callback");
    low = new double[columns];
    high = new double[columns];
    Arrays.fill(high, 1);
    check(
        api.Highs_addCols(highs, columns, new double[columns], low, high, 0, null, null, null),
        "the columns");
  }

  /** Returns a program with no rows, whose columns lie between 0 and 1, if HiGHS can load. */
  public static Optional<Simplex> of(int columns) {
    return Optional.ofNullable(Library.API)
        .filter(api -> columns > 0)
        .map(api -> new Simplex(api, columns));
  }

  /** Adds a row and returns its number. */
  public int add(Row row) {
    rows.add(row);
    entries += row.columns.length;
    return rows.size() - 1;
  }

  /** Removes some rows, given in ascending order. The others move up. */
  public void remove(int[] numbers) {
    if (numbers.length == 0) {
      return;
    }
    passRows();
    check(api.Highs_deleteRowsBySet(highs, numbers.length, numbers), "old rows");
    for (int i = numbers.length - 1; i >= 0; i--) {
      entries -= rows.remove(numbers[i]).columns.length;
    }
    passedRows = rows.size();
  }

  public void setGains(double[] gains) {
    check(api.Highs_changeColsCostByRange(highs, 0, gains.length - 1, negated(gains)), "the gains");
  }

  public int rows() {
    return rows.size();
  }

  public Row row(int number) {
    return rows.get(number);
  }

  public void limitColumn(int column, double from, double to) {
    if (low[column] != from || high[column] != to) {
      low[column] = from;
      high[column] = to;
      changed.set(column);
    }
  }

  public void limitRow(int number, double from, double to) {
    Row row = rows.get(number);
    if (row.low != from || row.high != to) {
      passRows();
      rows.set(number, new Row(row.columns, row.coefficients, from, to));
      check(api.Highs_changeRowBounds(highs, number, from, to), "the limits of a row");
    }
  }

  /** Returns nothing if there is no solution, the arithmetic fails or the search is over. */
  public Optional<Optimum> solve(Search search) {
    if (run(Long.MAX_VALUE, search) != HighsApi.STATUS_OPTIMAL) {
      return Optional.empty();
    }
    double[] columns = new double[low.length];
    double[] reducedCosts = new double[low.length];
    double[] duals = new double[Math.max(1, rows.size())];
    check(api.Highs_getSolution(highs, columns, reducedCosts, null, duals), "the solution");
    return Optional.of(new Optimum(columns, negated(duals), negated(reducedCosts)));
  }

  /** Returns the gain that is reached within so many iterations. It only falls on the way. */
  public double estimate(long iterations, Search search) {
    return run(iterations, search) == HighsApi.STATUS_INFEASIBLE
        ? Double.NEGATIVE_INFINITY
        : -api.Highs_getObjectiveValue(highs);
  }

  /** Returns duals which show that the last program had no solution, if that is how it ended. */
  public Optional<double[]> ray() {
    int[] exists = {0};
    double[] ray = new double[Math.max(1, rows.size())];

    return api.Highs_getModelStatus(highs) == HighsApi.STATUS_INFEASIBLE
            && api.Highs_getDualRay(highs, exists, ray) != HighsApi.ERROR
            && exists[0] != 0
        ? Optional.of(negated(ray))
        : Optional.empty();
  }

  /** Returns the steps taken so far, each about the cost of an operation on one coefficient. */
  public long work() {
    return work;
  }

  private int run(long iterations, Search search) {
    passRows();
    passColumns();
    work += 1000 + entries / 4;
    long stride = 20 + entries / 60;
    long[] left = {iterations};
    goesOn =
        () -> {
          work += stride;
          return left[0]-- > 0 && !search.isOver();
        };
    return api.Highs_run(highs) == HighsApi.ERROR
        ? HighsApi.ERROR
        : api.Highs_getModelStatus(highs);
  }

  private void passRows() {
    List<Row> fresh = rows.subList(passedRows, rows.size());
    if (fresh.isEmpty()) {
      return;
    }
    int[] first = new int[fresh.size() + 1];
    for (int r = 0; r < fresh.size(); r++) {
      first[r + 1] = first[r] + fresh.get(r).columns.length;
    }
    check(
        api.Highs_addRows(
            highs,
            fresh.size(),
            fresh.stream().mapToDouble(Row::low).toArray(),
            fresh.stream().mapToDouble(Row::high).toArray(),
            first[fresh.size()],
            first,
            fresh.stream().flatMapToInt(row -> Arrays.stream(row.columns)).toArray(),
            fresh.stream().flatMapToDouble(row -> Arrays.stream(row.coefficients)).toArray()),
        "new rows");
    passedRows = rows.size();
  }

  private void passColumns() {
    int[] columns = changed.stream().toArray();
    changed.clear();
    if (columns.length > 0) {
      check(
          api.Highs_changeColsBoundsBySet(
              highs,
              columns.length,
              columns,
              Arrays.stream(columns).mapToDouble(j -> low[j]).toArray(),
              Arrays.stream(columns).mapToDouble(j -> high[j]).toArray()),
          "the limits of columns");
    }
  }

  private static double[] negated(double[] values) {
    return Arrays.stream(values).map(value -> -value).toArray();
  }
}
