package org.degopt;

import java.util.Optional;
import java.util.function.Function;
import org.degopt.formats.host.HostFile;
import org.degopt.formats.host.HostReader;
import org.degopt.graph.InputException;
import org.degopt.problem.Instance;

/**
 * One objective on each graph of a file or stream, read as they arrive. graph6 and sparse6 hold a
 * graph on each line, and any other input holds one. Only one thread may read at a time.
 */
public final class Problems implements AutoCloseable {
  /** A graph that has been read. Any thread may then put the objective on it. */
  public final class Entry {
    private final HostFile file;
    private final String line = reader.line();
    private final String place = reader.place();

    private Entry(HostFile file) {
      this.file = file;
    }

    /** Returns its line of graph6 or sparse6. */
    public String line() {
      return line;
    }

    /**
     * Builds its problem.
     *
     * @throws InputException if the objective does not fit this graph
     */
    public Problem problem() {
      try {
        return new Problem(objective.apply(file), options);
      } catch (InputException e) {
        throw new InputException(place + e.getMessage(), e);
      }
    }
  }

  private final Options options;
  private final Function<HostFile, Instance> objective;
  private final HostReader reader;

  private Problems(String host, Options options) {
    this.options = options;
    objective = options.statement.compile(options.notes);
    reader = options.open(host);
  }

  /** Opens a HOST argument, which is a built-in, a file or "-". */
  public static Problems open(String host, Options options) {
    return new Problems(host, options.loaded());
  }

  /** Returns whether the format holds a graph on each line. */
  public boolean isStream() {
    return reader.isStream();
  }

  /** Returns whether a second graph follows the next, which in a pipe means waiting for it. */
  public boolean hasSecond() {
    return reader.hasSecond();
  }

  /**
   * Reads the first graph.
   *
   * @throws InputException if it is malformed, or the input has no graph at all
   */
  public Entry first() {
    return entry(reader.first());
  }

  /**
   * Reads the next graph, if there is one.
   *
   * @throws InputException if it is malformed
   */
  public Optional<Entry> next() {
    return Optional.ofNullable(reader.next()).map(this::entry);
  }

  private Entry entry(HostFile file) {
    file.notes().forEach(note -> options.notes.accept(reader.place() + note));
    return new Entry(file);
  }

  /**
   * Reads the problem of the one graph, and closes the input.
   *
   * @throws InputException if there are several
   */
  public Problem only() {
    return new Problem(objective.apply(options.only(reader)), options);
  }

  @Override
  public void close() {
    reader.close();
  }
}
