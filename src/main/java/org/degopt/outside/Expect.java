package org.degopt.outside;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.InputException;

/** Holds the lines and numbers of a solution file to their shapes. */
final class Expect {
  private Expect() {}

  /** Moves to the next line that is not blank. The description is for the error. */
  static Lines more(Lines lines, String what) {
    if (!lines.nextData("")) {
      throw new InputException("expected " + what + ", but the text ends");
    }
    return lines;
  }

  /** Moves to the next line that is not blank, which must match. */
  static Matcher next(Lines lines, Pattern shape, String what) {
    return here(more(lines, what), shape, what);
  }

  /** Returns the parts of the current line, which must match. */
  static Matcher here(Lines lines, Pattern shape, String what) {
    Matcher parts = shape.matcher(lines.text());
    if (!parts.matches()) {
      throw lines.unexpected(what);
    }
    return parts;
  }

  /** Reads a number as a program prints it, so that a comma is never a decimal mark. */
  static BigDecimal number(String text) {
    Numbers.require(text);
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw new InputException("expected a number such as -1.5, found " + Quoting.excerpt(text), e);
    }
  }
}
