package org.degopt;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.degopt.formats.host.HostFile;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.host.ReadOptions;
import org.degopt.formats.objective.Statement;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.slf4j.LoggerFactory;

/**
 * How to read a host, and the objective, in the flags of the command line. It is immutable.
 *
 * <pre>{@code
 * Options.of("--weights", "--allow-left", "3", "--functions", "quotas.csv")
 * }</pre>
 */
public final class Options {
  /** No flags. Notes are logged, and standard input is empty. */
  public static final Options NONE =
      new Options(
          Statement.NONE,
          note -> LoggerFactory.getLogger(Degopt.class).info("{}", note),
          InputStream.nullInputStream());

  final Statement statement;
  final Consumer<String> notes;
  final InputStream standardInput;

  private Options(Statement statement, Consumer<String> notes, InputStream standardInput) {
    this.statement = statement;
    this.notes = notes;
    this.standardInput = standardInput;
  }

  /**
   * Returns these flags. Each flag and each value is an argument of its own, with no quotes, or the
   * two are joined by =.
   *
   * @throws InputException if a flag is unknown or lacks its value
   */
  public static Options of(String... arguments) {
    return NONE.with(arguments);
  }

  /** Returns these options with more flags, which replace any of the same name. */
  public Options with(String... arguments) {
    return with(Statement.parse(List.of(arguments)).over(statement));
  }

  Options with(Statement other) {
    return new Options(other, notes, standardInput);
  }

  /** Returns these options with a receiver for what a user should know, such as merged edges. */
  public Options withNotesTo(Consumer<String> receiver) {
    return new Options(statement, receiver, standardInput);
  }

  /** Returns these options with the stream that the name "-" stands for. */
  public Options withStandardInput(InputStream stream) {
    return new Options(statement, notes, stream);
  }

  /** Returns the flags and their values, in a fixed order. */
  public List<String> arguments() {
    return statement.arguments();
  }

  /** Returns the flags as a shell takes them. */
  @Override
  public String toString() {
    return Quoting.shell(arguments());
  }

  /** Returns these options with the text of every file that they name. */
  Options loaded() {
    return with(statement.loaded(notes));
  }

  HostReader open(String host) {
    return statement.open(host, standardInput);
  }

  HostReader open(Path file) {
    ReadOptions reading = statement.readOptions();
    return new HostReader(Source.open(file), reading);
  }

  /** Reads the one host of a reader, passes on its notes, and closes the reader. */
  HostFile only(HostReader reader) {
    try (reader) {
      HostFile file = reader.only();
      file.notes().forEach(note -> notes.accept(reader.name() + ": " + note));
      return file;
    }
  }
}
