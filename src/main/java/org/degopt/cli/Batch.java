package org.degopt.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.degopt.Options;
import org.degopt.Problem;
import org.degopt.Problems;
import org.degopt.formats.text.Json;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.InputException;
import org.degopt.problem.Settings;
import org.degopt.problem.Status;
import org.degopt.solver.Workers;

/**
 * Answers for the one graph of a file, or for each of many. Many are answered on all threads and
 * printed in order, with a bounded number in memory, and without waiting for later input.
 */
final class Batch {
  private static final int WINDOW_PER_THREAD = 64;
  private static final long POLL_MILLIS = 50;

  /**
   * A command's answer for one graph of many: the same in JSON and in a few words, its status and
   * its exit code.
   */
  record Answer(Json json, String brief, Status status, int exit) {}

  /** What a command does with a problem. */
  interface Job {
    /** Prints the answer for a file's only graph, and returns the exit code. */
    int alone(Problem problem, Settings settings) throws IOException;

    Answer amongMany(Problem problem, Settings settings);
  }

  private record Line(String text, String note, int exit) {}

  /** No graph has this exit code, not even one that prints nothing. */
  private static final Line END = new Line("", "", -1);

  private final Terminal terminal;
  private final Problems problems;
  private final OutputOptions output;
  private final Job job;
  private volatile boolean over;

  private Batch(Terminal terminal, Problems problems, OutputOptions output, Job job) {
    this.terminal = terminal;
    this.problems = problems;
    this.output = output;
    this.job = job;
  }

  static int run(
      Terminal terminal,
      HostOptions host,
      List<String> objective,
      SteeringOptions steering,
      OutputOptions output,
      Settings limits,
      Job job)
      throws IOException {
    Settings settings = steering.withGap(limits);
    boolean needsOne = output.savesFiles() || steering.start != null;
    boolean filters = output.only.isOn();
    if (filters && needsOne) {
      throw new InputException(
          "--only is for a stream of graphs; --start and the flags that save a file need one");
    }
    StreamNotes notes = new StreamNotes(terminal);
    Options options = host.options(terminal, objective).withNotesTo(notes);
    // An empty stream does not show its format.
    Problems problems =
        Problems.open(
            host.host,
            filters && host.format == null ? options.with("--format", "graph6") : options);
    if (filters && !problems.isStream()) {
      problems.close();
      throw new InputException("--only needs lines of graph6 or sparse6, from a file or from -");
    }
    // Closing would wait for a read that is under way, so the thread that reads a stream closes it.
    if (!needsOne && ((output.json || filters) ? problems.isStream() : problems.hasSecond())) {
      notes.startStream();
      return new Batch(terminal, problems, output, job).stream(settings);
    }
    Problem problem = problems.only();
    output.check(problem.instance().host());
    return job.alone(problem, steering.withStart(settings, problem, terminal));
  }

  private int stream(Settings settings) throws IOException {
    BooleanSupplier interrupted = terminal.listenForInterrupt();
    Settings stoppable = settings.cancelWhen(interrupted).cancelWhen(() -> over);
    BlockingQueue<Future<Line>> window =
        new ArrayBlockingQueue<>(WINDOW_PER_THREAD * settings.threads());
    ExecutorService pool = Executors.newFixedThreadPool(settings.threads(), Workers::daemon);
    Future<Boolean> reading = Workers.start(() -> read(window, pool, stoppable));
    try {
      int exit = Exit.ANSWERED;
      for (Line line = next(window, interrupted);
          !line.equals(END);
          line = next(window, interrupted)) {
        terminal.out().write(line.text);
        if (!line.note.isEmpty()) {
          terminal.note(line.note);
        }
        exit = Exit.worse(exit, line.exit);
      }
      return interrupted.getAsBoolean() ? Exit.worse(exit, Exit.INCONCLUSIVE) : exit;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Exit.INCONCLUSIVE;
    } finally {
      over = true;
      reading.cancel(true);
      pool.shutdownNow();
      terminal.out().flush();
    }
  }

  /** Whatever has been written is flushed before any wait. */
  private Line next(BlockingQueue<Future<Line>> window, BooleanSupplier interrupted)
      throws IOException, InterruptedException {
    Future<Line> line = window.poll();
    if (line == null || !line.isDone()) {
      terminal.out().flush();
    }
    while (line == null && !interrupted.getAsBoolean()) {
      line = window.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
    }
    return line == null || interrupted.getAsBoolean() ? END : Workers.join(line);
  }

  /** A bad line fails in its turn, after the answers before it. */
  private boolean read(BlockingQueue<Future<Line>> window, ExecutorService pool, Settings settings)
      throws InterruptedException {
    try (problems) {
      long count = 0;
      for (Optional<Problems.Entry> next =
              output.only.isOn() ? problems.next() : Optional.of(problems.first());
          next.isPresent() && !over;
          next = problems.next()) {
        Problems.Entry graph = next.get();
        long number = ++count;
        // The first graph may be the only one, so it gets every thread.
        Settings share = number == 1 ? settings : settings.withThreads(1);
        window.put(pool.submit(() -> answer(graph, number, share)));
      }
      window.put(CompletableFuture.completedFuture(END));
    } catch (RuntimeException | Error e) {
      window.put(CompletableFuture.failedFuture(e));
    }
    return true;
  }

  private Line answer(Problems.Entry graph, long number, Settings settings) {
    Answer answer = job.amongMany(graph.problem(), settings);
    String summary = number + "  " + graph.line() + "  " + Quoting.printable(answer.brief);
    if (output.only.mayLose(answer.status)) {
      return new Line(
          "", "undecided, and left out: " + summary, Exit.worse(answer.exit, Exit.INCONCLUSIVE));
    }
    if (!output.only.keeps(answer.status)) {
      return new Line("", "", answer.exit);
    }
    return new Line(
        output.json
            ? answer.json.put("graph", number).put("graph6", graph.line()).toString()
            : (output.only.isOn() ? graph.line() : summary) + "\n",
        "",
        answer.exit);
  }
}
