package org.degopt.outside;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.InputException;

/** Holds the lines of a solution file to their shapes. */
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
      throw new InputException("expected " + what + ", found " + Quoting.excerpt(lines.text()));
    }
    return parts;
  }
}
