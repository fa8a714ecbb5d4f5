package org.degopt.formats.host;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.degopt.builtin.BuiltIns;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Source;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the hosts that a HOST argument stands for: a built-in, or those in a file or stream. */
public final class HostReader implements AutoCloseable {
  private final Source source;
  private final ReadOptions options;
  private final Lines lines;
  private @Nullable HostFile builtIn;
  private @Nullable Format format;
  private boolean done;

  /** A host with its line, in a file of many. */
  private record Read(HostFile file, String line, String place) {}

  private final Deque<Read> ahead = new ArrayDeque<>();
  private String line = "";
  private String place = "";

  public HostReader(Source source, ReadOptions options) {
    this.source = source;
    this.options = options;
    lines = new Lines(source);
    format = options.format();
  }

  /** Opens a built-in, a file, or standard input for "-". */
  public static HostReader open(String host, ReadOptions options, InputStream standardInput) {
    Optional<Host> builtIn = BuiltIns.find(host);
    if (builtIn.isEmpty()) {
      if (host.matches("[kK]_?\\{?\\d+([,x_]\\d+)?}?") && !Files.exists(Path.of(host))) {
        throw new InputException(
            host + ": no such file; complete hosts are written like K7 or K2,6");
      }
      return new HostReader(Source.open(host, standardInput), options);
    }
    HostReader reader = new HostReader(new Source(host, InputStream.nullInputStream()), options);
    reader.builtIn = HostFile.of(builtIn.get(), "built-in");
    return reader;
  }

  /** Reads a built-in or a file that holds one host. */
  public static HostFile read(String host, ReadOptions options) {
    try (HostReader reader = open(host, options, InputStream.nullInputStream())) {
      return reader.only();
    }
  }

  public String name() {
    return source.name();
  }

  /** Returns the line of the last host, in a file of many. */
  public String line() {
    return line;
  }

  /** Returns the name and the place of the last host, to open a message. */
  public String place() {
    return place;
  }

  /** Returns whether the format holds a host on each line. */
  public boolean isStream() {
    return builtIn == null && source.located(this::format).holdsMany();
  }

  /** Returns whether a second host follows the next, which in a pipe means waiting for it. */
  public boolean hasSecond() {
    while (isStream() && !done && ahead.size() < 2) {
      readAhead();
    }
    return ahead.size() > 1;
  }

  /** Returns the first host, and refuses input that has none. */
  public HostFile first() {
    HostFile first = next();
    if (first == null) {
      throw new InputException(name() + ": there is no graph in it");
    }
    return first;
  }

  /** Returns the one host, and refuses input that has more. */
  public HostFile only() {
    HostFile first = first();
    if (next() != null) {
      throw new InputException(
          name() + ": it holds several graphs, and this needs one; pick a line, as with head -n 1");
    }
    return first;
  }

  /** Returns the next host, or null after the last. */
  public @Nullable HostFile next() {
    if (ahead.isEmpty() && !done) {
      readAhead();
    }
    Read read = ahead.poll();
    if (read == null) {
      return null;
    }
    line = read.line;
    place = read.place;
    return read.file;
  }

  private void readAhead() {
    done = true;
    (builtIn != null ? Optional.of(builtIn) : source.located(this::parse))
        .ifPresent(file -> ahead.add(new Read(file, lines.text(), source.place())));
  }

  private Format format() {
    Format known = format != null ? format : Detection.detect(source, options);
    format = known;
    return known;
  }

  private Optional<HostFile> parse() {
    Format known = format();
    HostFile file =
        switch (known) {
          case TABLE, EDGES, CSV, MATRIX, BIADJACENCY, ADJACENCY_LISTS ->
              Readings.read(source, options, known);
          case DIMACS, PACE -> DimacsReader.read(source, options);
          case METIS -> MetisReader.read(source, options);
          case MATRIX_MARKET -> MatrixMarketReader.read(source, options);
          case GRAPH6, SPARSE6 -> Graph6Reader.next(lines, source, options);
          case GRAPHML, GEXF -> XmlReader.read(source, options);
          case GML -> GmlReader.read(source, options);
          case DOT -> DotReader.read(source, options);
          case PAJEK -> PajekReader.read(source, options);
          case LGL -> LglReader.read(source, options);
          case NODE_LINK, NODE_INDEX -> NodeLinkReader.read(source, options);
          case TSPLIB, TSP -> TsplibReader.read(source, options);
          case HMETIS -> HmetisReader.read(source, options);
          case INSTANCE -> InstanceFile.read(JsonInput.object(source));
        };
    done = file == null || !known.holdsMany();
    return Optional.ofNullable(file).map(read -> read.readAs(known, source.takeNotes()));
  }

  @Override
  public void close() {
    source.close();
  }
}
