package org.degopt.expression;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.degopt.graph.InputException;

/**
 * A parsed expression over the degree d, the host degree h, the order n, the position r and the
 * number s of vertices that are ranked together.
 */
public final class Expression {
  /** The values of the variables. */
  public record Variables(int d, int h, int n, int r, int s) {}

  /** A subexpression. */
  interface Term {
    Real at(Variables values);
  }

  private final String text;
  private final Term term;
  private final Set<String> variables;

  /** The comparisons of r with n that involve no other variable. */
  private final List<Term> rankTests;

  Expression(String text, Term term, Set<String> variables, List<Term> rankTests) {
    this.rankTests = List.copyOf(rankTests);
    this.text = text;
    this.term = term;
    this.variables = Set.copyOf(variables);
  }

  /**
   * Parses an expression.
   *
   * @throws InputException if the text is not one
   */
  public static Expression parse(String text) {
    return new Parser(text).parse();
  }

  /** Returns whether a variable occurs. */
  public boolean uses(String variable) {
    return variables.contains(variable);
  }

  /**
   * Returns whether a test such as r==n tells n positions apart, but is the same at each of the
   * first s.
   */
  public boolean testsRankBeyond(int s, int n) {
    return rankTests.stream().anyMatch(test -> !varies(test, s, n) && varies(test, n, n));
  }

  private static boolean varies(Term test, int positions, int n) {
    try {
      return IntStream.rangeClosed(1, positions)
              .mapToObj(r -> test.at(new Variables(0, 0, n, r, n)))
              .distinct()
              .limit(2)
              .count()
          > 1;
    } catch (ArithmeticException e) {
      return true;
    }
  }

  /**
   * Returns the value: exactly if it is a finite decimal, and otherwise to 45 digits.
   *
   * @throws InputException if it is undefined
   */
  public BigDecimal at(Variables values) {
    try {
      return term.at(values).toDecimal();
    } catch (ArithmeticException e) {
      throw new InputException(
          "'"
              + text
              + "' at d="
              + values.d
              + (uses("h") ? ", h=" + values.h : "")
              + (uses("r") ? ", r=" + values.r : "")
              + ": "
              + e.getMessage(),
          e);
    }
  }

  @Override
  public String toString() {
    return text;
  }
}
