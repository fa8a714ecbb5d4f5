package org.degopt.cli;

import java.io.PrintWriter;
import org.degopt.formats.text.Quoting;

/** The one line of a terminal that is written again and again, and leaves nothing behind. */
final class StatusLine {
  private static final String ERASE = "\r\033[K";
  private static final String ERASE_BELOW = "\033[J";

  /** No character before this one takes two columns. */
  private static final int FIRST_WIDE = 0x1100;

  private final PrintWriter err;
  private int width;
  private boolean shown;
  private boolean closed;

  StatusLine(PrintWriter err) {
    this.err = err;
  }

  /**
   * Shows a text in a window of so many columns. The cursor goes back to the start, so that the
   * echo of a key cannot push it to the next line.
   */
  synchronized void show(String text, int columns) {
    if (!closed) {
      // A window that was made narrower may have wrapped the last text.
      String wrapped = columns < width ? ERASE_BELOW : "";
      write(ERASE + wrapped + fit(Quoting.printable(text), columns - 1) + "\r");
      width = columns;
      shown = true;
    }
  }

  synchronized void clear() {
    if (shown) {
      write(ERASE);
      shown = false;
    }
  }

  /** Clears the line for good, along with the echo of Ctrl-C. */
  synchronized void close() {
    closed = true;
    shown = false;
    write(ERASE);
  }

  /**
   * Leaves out the last fields, which two spaces set apart, until the text fits. Half of a number
   * would read as another number.
   */
  static String fit(String text, int columns) {
    String fitted = text;
    while (fitted.codePoints().map(c -> c < FIRST_WIDE ? 1 : 2).sum() > Math.max(0, columns)) {
      int field = fitted.lastIndexOf("  ");
      fitted = fitted.substring(0, Math.max(0, field >= 0 ? field : fitted.lastIndexOf(' ')));
    }
    return fitted;
  }

  private void write(String text) {
    err.print(text);
    err.flush();
  }
}
