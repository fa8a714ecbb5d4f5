package org.degopt.expression;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.degopt.expression.Expression.Term;
import org.degopt.graph.InputException;

/** Parses an expression by precedence climbing, straight into closures. */
final class Parser {
  static final int MAX_DEPTH = 300;
  static final int MAX_TOKENS = 5000;

  private static final Pattern TOKEN =
      Pattern.compile(
          "(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,4})?|\\p{L}\\w*|[<>=!]=|&&|\\|\\||\\*\\*|\\S");

  /** The binary operators, from the loosest to the tightest. Then come the unary ones, and ^. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("||"),
          Set.of("&&"),
          Set.of("==", "!="),
          Set.of("<", "<=", ">", ">="),
          Set.of("+", "-"),
          Set.of("*", "/", "%"));

  private record Token(String text, int position) {}

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private final List<String> variables = new ArrayList<>();
  private final List<Term> rankTests = new ArrayList<>();
  private int next;
  private int depth;

  Parser(String text) {
    this.text = text;
    Matcher token = TOKEN.matcher(text.replace('−', '-').replace('–', '-').replace('\u00a0', ' '));
    while (token.find()) {
      tokens.add(new Token(token.group(), token.start()));
    }
    tokens.add(new Token("", text.length()));
  }

  Expression parse() {
    if (tokens.size() > MAX_TOKENS) {
      throw new InputException(
          "an expression may have at most " + MAX_TOKENS + " symbols; use a table");
    }
    Term term = conditional();
    expect("");
    return new Expression(text, term, Set.copyOf(variables), rankTests);
  }

  private Term conditional() {
    Term condition = binary(0);
    if (!accept("?")) {
      return condition;
    }
    Term then = nested(this::conditional);
    expect(":");
    Term otherwise = nested(this::conditional);
    return p -> (condition.at(p).isTrue() ? then : otherwise).at(p);
  }

  private Term binary(int loosest) {
    int firstVariable = variables.size();
    Term left = unary();
    boolean compared = false;
    for (int level = level(peek()); level >= loosest; level = level(peek())) {
      boolean comparison = LEVELS.get(level).contains("<");
      if (compared && comparison) {
        throw error("comparisons do not chain; write a < b && b < c");
      }
      compared = comparison;
      String operator = tokens.get(next++).text;
      left = combine(operator, left, binary(level + 1));
      if ((comparison || LEVELS.get(level).contains("=="))
          && Set.copyOf(variables.subList(firstVariable, variables.size()))
              .equals(Set.of("r", "n"))) {
        rankTests.add(left);
      }
    }
    return left;
  }

  private static int level(String operator) {
    return IntStream.range(0, LEVELS.size())
        .filter(i -> LEVELS.get(i).contains(operator))
        .findFirst()
        .orElse(-1);
  }

  private static Term combine(String operator, Term a, Term b) {
    return switch (operator) {
      case "||" -> p -> Real.of(a.at(p).isTrue() || b.at(p).isTrue());
      case "&&" -> p -> Real.of(a.at(p).isTrue() && b.at(p).isTrue());
      case "==" -> p -> Real.of(a.at(p).compareTo(b.at(p)) == 0);
      case "!=" -> p -> Real.of(a.at(p).compareTo(b.at(p)) != 0);
      case "<" -> p -> Real.of(a.at(p).compareTo(b.at(p)) < 0);
      case "<=" -> p -> Real.of(a.at(p).compareTo(b.at(p)) <= 0);
      case ">" -> p -> Real.of(a.at(p).compareTo(b.at(p)) > 0);
      case ">=" -> p -> Real.of(a.at(p).compareTo(b.at(p)) >= 0);
      case "+" -> p -> a.at(p).plus(b.at(p));
      case "-" -> p -> a.at(p).minus(b.at(p));
      case "*" -> p -> a.at(p).times(b.at(p));
      case "/" -> p -> a.at(p).dividedBy(b.at(p));
      case "%" -> p -> a.at(p).modulo(b.at(p));
      default -> throw new AssertionError(operator);
    };
  }

  private Term unary() {
    if (accept("+")) {
      return nested(this::unary);
    }
    if (accept("-")) {
      return apply(Real::negate, nested(this::unary));
    }
    if (accept("!")) {
      return apply(x -> Real.of(!x.isTrue()), nested(this::unary));
    }
    Term base = atom();
    if (!accept("^")) {
      return base;
    }
    Term exponent = nested(this::unary);
    return p -> base.at(p).power(exponent.at(p));
  }

  private Term atom() {
    String token = peek();
    if (accept("(")) {
      Term inner = nested(this::conditional);
      expect(")");
      return inner;
    }
    if (token.matches("\\.?\\d.*")) {
      return number(token);
    }
    if (token.isEmpty() || !Character.isLetter(token.charAt(0))) {
      throw error("expected a number, a variable or '('");
    }
    return switch (token) {
      case "d" -> variable(p -> Real.of(p.d()));
      case "h" -> variable(p -> Real.of(p.h()));
      case "n" -> variable(p -> Real.of(p.n()));
      case "r" -> variable(p -> Real.of(p.r()));
      case "s" -> variable(p -> Real.of(p.s()));
      case "sqrt" -> apply(Real::sqrt, arguments(1).get(0));
      case "log" -> apply(Real::log, arguments(1).get(0));
      case "exp" -> apply(Real::exp, arguments(1).get(0));
      case "round" -> apply(Real::round, arguments(1).get(0));
      case "abs" -> apply(Real::abs, arguments(1).get(0));
      case "floor" -> apply(Real::floor, arguments(1).get(0));
      case "ceil" -> apply(Real::ceil, arguments(1).get(0));
      case "min" -> extreme(Comparator.reverseOrder(), arguments(MAX_TOKENS));
      case "max" -> extreme(Comparator.naturalOrder(), arguments(MAX_TOKENS));
      default ->
          throw error(
              "unknown name '"
                  + token
                  + "'; the variables are d, h, n, r and s, and the functions abs, min, max, floor,"
                  + " ceil, round, sqrt, log and exp");
    };
  }

  private Term number(String token) {
    try {
      Real value = Real.of(new BigDecimal(token));
      next++;
      return p -> value;
    } catch (ArithmeticException e) {
      throw error("a number may have at most " + Real.MAX_DIGITS + " digits");
    }
  }

  private Term variable(Term value) {
    variables.add(tokens.get(next++).text);
    return value;
  }

  private List<Term> arguments(int most) {
    next++;
    expect("(");
    List<Term> arguments = new ArrayList<>();
    do {
      arguments.add(nested(this::conditional));
    } while (arguments.size() < most && accept(","));
    expect(")");
    return arguments;
  }

  private static Term apply(UnaryOperator<Real> function, Term argument) {
    return p -> function.apply(argument.at(p));
  }

  private static Term extreme(Comparator<Real> order, List<Term> terms) {
    return p -> terms.stream().map(term -> term.at(p)).max(order).orElseThrow();
  }

  private Term nested(Supplier<Term> part) {
    if (++depth > MAX_DEPTH) {
      throw error("nested more than " + MAX_DEPTH + " deep");
    }
    Term term = part.get();
    depth--;
    return term;
  }

  private String peek() {
    return tokens.get(next).text;
  }

  private boolean accept(String token) {
    boolean found = peek().equals(token);
    if (found) {
      next++;
    }
    return found;
  }

  private void expect(String token) {
    if (accept(token)) {
      return;
    }
    String found = peek();
    String hint =
        found.equals("**")
            ? "; write ^ for a power"
            : found.equals("=")
                ? "; write == to compare"
                : found.equals(",")
                    ? "; a decimal is written with a point"
                    : found.matches("[\\w(].*") && !token.equals("(")
                        ? "; write * for a product"
                        : "";
    throw error(
        (token.isEmpty() ? "unexpected '" + found + "'" : "expected '" + token + "'") + hint);
  }

  private InputException error(String cause) {
    String shown =
        text.codePointCount(0, text.length()) > 120
            ? text.substring(0, text.offsetByCodePoints(0, 120)) + "..."
            : text;
    String where =
        peek().isEmpty() ? "at the end" : "at character " + (tokens.get(next).position + 1);
    return new InputException("'" + shown + "', " + where + ": " + cause);
  }
}
