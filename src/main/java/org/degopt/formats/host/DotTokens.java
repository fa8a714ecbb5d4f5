package org.degopt.formats.host;

import java.util.Locale;
import java.util.regex.Pattern;
import org.degopt.formats.text.Characters;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;

/** The tokens of the DOT language, one ahead. */
final class DotTokens {
  private static final Pattern KEYWORD =
      Pattern.compile("(?i)strict|graph|digraph|subgraph|node|edge");

  private final Characters in;

  /** A name, or else a keyword in lower case, a symbol, or empty at the end. */
  private String text = "";

  private boolean isName;

  DotTokens(Source source) {
    in = new Characters(source);
    advance();
  }

  /** Returns whether a keyword or symbol comes next. The empty one is the end of the file. */
  boolean is(String symbol) {
    return !isName && text.equals(symbol);
  }

  boolean isName() {
    return isName;
  }

  boolean takeIf(String symbol) {
    boolean found = is(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String symbol) {
    if (!takeIf(symbol)) {
      throw unexpected("'" + symbol + "'");
    }
  }

  String name() {
    if (!isName) {
      throw unexpected("a name");
    }
    String name = text;
    advance();
    return takeIf("+") ? joined(name) : name;
  }

  InputException unexpected(String expected) {
    return new InputException(
        "expected "
            + expected
            + (is("")
                ? ", but the file ends; it is cut short"
                : ", found " + Quoting.excerpt(text)));
  }

  private String joined(String first) {
    StringBuilder name = new StringBuilder(first);
    do {
      if (!isName) {
        throw unexpected("a string");
      }
      name.append(text);
      advance();
    } while (takeIf("+"));
    return name.toString();
  }

  private void advance() {
    boolean touchesName = isName && in.peek() == '-';
    skipComments();
    isName = true;
    if (in.takeIf('"')) {
      text = quoted();
    } else if (in.takeIf('<')) {
      text = html();
    } else if (in.takeIf('-')) {
      isName = !in.takeIf('-') && !in.takeIf('>');
      text = isName ? "-" + word() : "--";
      if (isName && (touchesName || !Numbers.isNumber(text))) {
        throw new InputException("a name with a dash must be in double quotes");
      }
    } else if (isWordPart(in.peek())) {
      text = word();
      isName = !KEYWORD.matcher(text).matches();
      text = isName ? text : text.toLowerCase(Locale.ROOT);
    } else {
      isName = false;
      text = in.peek() == Characters.END ? "" : String.valueOf(in.take(""));
    }
  }

  private void skipComments() {
    for (in.skipBlanks(); in.takeIf('/'); in.skipBlanks()) {
      if (in.takeIf('/')) {
        in.skipLine();
      } else if (in.takeIf('*')) {
        boolean closed = false;
        while (!closed) {
          closed = in.take("a comment") == '*' && in.takeIf('/');
        }
      } else {
        throw new InputException("a name with a slash must be in double quotes");
      }
    }
  }

  private String word() {
    String word = in.takeWhile(DotTokens::isWordPart);
    if (word.isEmpty() || in.peek() == '"') {
      throw new InputException("a name with a dash or a quote must be in double quotes");
    }
    return word;
  }

  private static boolean isWordPart(int c) {
    return c > 0
        && (Character.isLetterOrDigit(c)
            || c == '_'
            || c == '.'
            || (c >= 0x80 && !Characters.isSpace(c)));
  }

  /**
   * A doubled backslash is one, as Graphviz shows it. A backslash before a line end joins the
   * lines.
   */
  private String quoted() {
    StringBuilder value = new StringBuilder();
    for (char c = in.take("a string"); c != '"'; c = in.take("a string")) {
      if (c != '\\') {
        value.append(c);
      } else if (in.takeIf('\r') || in.peek() == '\n') {
        in.takeIf('\n');
      } else {
        value.append(in.peek() == '"' || in.peek() == '\\' ? in.take("") : c);
      }
    }
    return value.toString();
  }

  private String html() {
    StringBuilder value = new StringBuilder();
    for (long depth = 1; depth > 0; ) {
      char c = in.take("an HTML string");
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      value.append(c);
    }
    return value.substring(0, value.length() - 1);
  }
}
