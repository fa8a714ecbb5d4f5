package org.degopt.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.degopt.graph.Decimals;
import org.degopt.graph.InputException;

/** Collects tables of decimal values, then scales them all to integers by one power of ten. */
final class ScoreTables {
  private static final long[] POWERS_OF_TEN =
      LongStream.iterate(1, p -> p * 10).limit(Decimals.MAX_SCALE + 1L).toArray();

  private record Table(Decimals values, IntegerSet allowed) {}

  private final List<Table> tables = new ArrayList<>();

  /** Adds a table for the degrees 0..h, and returns its number. */
  int add(int h, IntegerSet allowed, IntFunction<BigDecimal> value) {
    Decimals.Builder values = new Decimals.Builder();
    for (int d = 0; d <= h; d++) {
      values.add(allowed.contains(d) ? value.apply(d) : BigDecimal.ZERO);
    }
    tables.add(new Table(values.build(), allowed));
    return tables.size() - 1;
  }

  int count() {
    return tables.size();
  }

  /** Returns the decimal places that make every value an integer. */
  int decimals() {
    return tables.stream().mapToInt(table -> table.values.scale()).max().orElse(0);
  }

  List<DegreeFunction> functions(Scale scale) {
    return tables.stream()
        .map(
            table ->
                DegreeFunction.tabulate(
                    table.values.size() - 1,
                    d ->
                        table.allowed.contains(d)
                            ? score(table.values, d, scale)
                            : DegreeFunction.FORBIDDEN))
        .toList();
  }

  static long score(Decimals values, int i, Scale scale) {
    try {
      long score =
          Math.multiplyExact(values.unscaled(i), POWERS_OF_TEN[scale.decimals() - values.scale()]);
      long negated = Math.negateExact(score); // also keeps a value apart from FORBIDDEN
      return scale.minimize() ? negated : score;
    } catch (ArithmeticException e) {
      throw new InputException(
          "overflow: %s does not fit in 64 bits with %d decimal places; use fewer digits"
              .formatted(values.get(i).toPlainString(), scale.decimals()),
          e);
    }
  }
}
