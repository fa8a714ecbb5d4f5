package org.degopt.formats.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntPredicate;
import org.degopt.graph.InputException;

/** A cursor over the characters of a source, for the formats that do not go by lines. */
public final class Characters {
  /** What {@link #peek} returns at the end. */
  public static final int END = -1;

  private final Source source;
  private final char[] buffer = new char[1 << 13];
  private int position;
  private int limit;
  private long line = 1;

  public Characters(Source source) {
    this.source = source;
    source.at(line);
  }

  /** Returns the next character without taking it, or {@link #END}. */
  public int peek() {
    if (position == limit) {
      try {
        limit = Math.max(0, source.reader().read(buffer));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      position = 0;
    }
    return position < limit ? buffer[position] : END;
  }

  /**
   * Takes the next character, which must be there. The description is for the error if it is not.
   */
  public char take(String inside) {
    if (peek() == END) {
      throw new InputException("the file ends inside " + inside + "; it is cut short");
    }
    char c = buffer[position++];
    if (c == '\n' || (c == '\r' && peek() != '\n')) {
      source.at(++line);
    }
    return c;
  }

  /** Takes the next character if it is this one. */
  public boolean takeIf(char expected) {
    return peek() == expected && take("") == expected;
  }

  /** Takes characters for as long as they pass a test. */
  public String takeWhile(IntPredicate test) {
    StringBuilder text = new StringBuilder();
    while (peek() != END && test.test(peek())) {
      text.append(take(""));
    }
    return text.toString();
  }

  /** Skips white space, and comments from # to the end of their line. */
  public void skipBlanks() {
    while (peek() == '#' || (peek() != END && isSpace(peek()))) {
      if (take("") == '#') {
        skipLine();
      }
    }
  }

  public void skipLine() {
    takeWhile(c -> c != '\n' && c != '\r');
  }

  public static boolean isSpace(int c) {
    return Lines.isSpace((char) c);
  }
}
