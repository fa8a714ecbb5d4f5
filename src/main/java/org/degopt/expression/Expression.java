package org.degopt.expression;

import java.math.BigDecimal;
import java.util.Set;
import org.degopt.graph.InputException;

/** A parsed expression over the degree d, the host degree h, the order n and the position r. */
public final class Expression {
  /** The values of the variables. */
  record Point(int d, int h, int n, int r) {}

  /** A subexpression. */
  interface Term {
    Real at(Point point);
  }

  private final String text;
  private final Term term;
  private final Set<String> variables;

  Expression(String text, Term term, Set<String> variables) {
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
   * Returns the exact value.
   *
   * @throws InputException if it is undefined, or not a finite decimal
   */
  public BigDecimal at(int d, int h, int n, int r) {
    try {
      return term.at(new Point(d, h, n, r)).toDecimal();
    } catch (ArithmeticException e) {
      throw new InputException(
          "'"
              + text
              + "' at d="
              + d
              + (uses("h") ? ", h=" + h : "")
              + (uses("r") ? ", r=" + r : "")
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
