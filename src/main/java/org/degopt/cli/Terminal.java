package org.degopt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.OptionalInt;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.degopt.formats.text.AtomicFile;
import org.degopt.formats.text.Quoting;
import org.degopt.solver.Workers;

/** The program's standard streams: results to one, and notes and progress to the other. */
final class Terminal {
  private static final long STATUS_DELAY_NANOS = 1_000_000_000;
  private static final int USUAL_WIDTH = 80;

  private final InputStream in;
  private final Writer out;
  private final PrintWriter err;
  private final boolean interactive;
  private final Supplier<OptionalInt> width;
  private final StatusLine statusLine;
  private volatile boolean listening;
  private volatile boolean interrupted;

  /** Makes a terminal whose results go to no window. */
  Terminal(InputStream in, Writer out, Writer err, boolean interactive) {
    this(in, out, err, interactive, OptionalInt::empty);
  }

  Terminal(
      InputStream in, Writer out, Writer err, boolean interactive, Supplier<OptionalInt> width) {
    this.in = in;
    this.out = out;
    this.err = new PrintWriter(err, true);
    this.interactive = interactive;
    this.width = width;
    statusLine = new StatusLine(this.err);
  }

  /**
   * Unlike System.out, these streams report a closed pipe. Only the launcher can see whether
   * standard error is a terminal.
   */
  @SuppressWarnings("SystemConsoleNull")
  static Terminal system() {
    int release = Runtime.version().feature();
    String told = System.getProperty("degopt.terminal");
    // Java 22 to 24 have a console even without a terminal.
    boolean interactive =
        told != null
            ? told.equals("true")
            : (release < 22 || release > 24) && System.console() != null;
    return new Terminal(
        System.in,
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        interactive,
        Window::outputWidth);
  }

  InputStream in() {
    return in;
  }

  Writer out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /**
   * Returns the columns of the window that results go to, or nothing for a file or a pipe. Each
   * call starts a process to measure it, so ask once for a layout.
   */
  OptionalInt width() {
    return width.get();
  }

  /** Prints a result. */
  synchronized void print(AtomicFile.Content content) throws IOException {
    clearStatus();
    content.writeTo(out);
    out.flush();
  }

  void print(String text) throws IOException {
    print(writer -> writer.write(text));
  }

  synchronized void note(String text) {
    clearStatus();
    err.println("note: " + Quoting.printable(text));
  }

  /** Says what the user asked to be told, beside the result. */
  synchronized void comment(String text) {
    clearStatus();
    err.println(Quoting.printable(text));
  }

  /** Records a step where no status line can show it. */
  synchronized void log(String text) {
    if (!interactive) {
      err.println(Quoting.printable(text));
    }
  }

  synchronized void error(String text) {
    clearStatus();
    err.println("degopt: " + Quoting.printable(text));
  }

  /** Asks for Ctrl-C to be reported, instead of ending the program at once. */
  BooleanSupplier listenForInterrupt() {
    listening = true;
    return () -> interrupted;
  }

  /** Reports Ctrl-C, and returns whether a command will answer it. */
  boolean interrupt() {
    if (interactive) {
      statusLine.close();
    }
    interrupted = true;
    return listening;
  }

  /** Does some work. If it lasts, a terminal shows the status on one line, as it changes. */
  <T> T withStatus(Supplier<String> status, Supplier<T> work) {
    if (!interactive) {
      return work.get();
    }
    AtomicBoolean working = new AtomicBoolean(true);
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Workers::daemon);
    ScheduledFuture<?> ticking =
        timer.scheduleAtFixedRate(
            () -> showStatus(status, Window.errorWidth().orElse(USUAL_WIDTH), working),
            STATUS_DELAY_NANOS,
            STATUS_DELAY_NANOS / 4,
            TimeUnit.NANOSECONDS);
    try {
      return work.get();
    } finally {
      working.set(false);
      ticking.cancel(false);
      timer.shutdown();
      clearStatus();
    }
  }

  private synchronized void showStatus(
      Supplier<String> status, int columns, AtomicBoolean working) {
    if (working.get()) {
      statusLine.show(status.get(), columns);
    }
  }

  private synchronized void clearStatus() {
    statusLine.clear();
  }

  private static Writer writer(FileDescriptor stream) {
    return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), 1 << 16);
  }
}
