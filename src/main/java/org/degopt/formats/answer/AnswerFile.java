package org.degopt.formats.answer;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.degopt.formats.text.AtomicFile;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;

/** A file to save an answer in. Its extension says how. */
public record AnswerFile(Path path, Kind kind) {
  /** The formats. Only JSON holds more than the subgraph. */
  public enum Kind {
    JSON("json"),
    CSV("csv"),
    TSV("tsv"),
    EDGES("txt edges edgelist el"),
    GRAPHML("graphml"),
    DOT("dot gv"),
    GRAPH6("g6 graph6"),
    HMETIS("hgr");

    private final String extensions;

    Kind(String extensions) {
      this.extensions = extensions;
    }
  }

  /** graph6 takes a character for every six pairs of vertices. */
  private static final int MAX_GRAPH6_ORDER = 20_000;

  /** Returns the file, which must be writable. With no extension it is JSON. */
  public static AnswerFile at(Path path) {
    AtomicFile.checkWritable(path);
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    String extension =
        name.lastIndexOf('.') > 0 ? name.substring(name.lastIndexOf('.') + 1) : "json";
    return Arrays.stream(Kind.values())
        .filter(kind -> List.of(kind.extensions.split(" ")).contains(extension))
        .findFirst()
        .map(kind -> new AnswerFile(path, kind))
        .orElseThrow(
            () ->
                new InputException(
                    path
                        + ": no format is written for ."
                        + extension
                        + "; use "
                        + Arrays.stream(Kind.values())
                            .map(kind -> "." + kind.extensions.replaceFirst(" .*", ""))
                            .collect(joining(", "))));
  }

  /** Fails now if the format cannot hold an answer on this host, so that no work is lost. */
  public void checkFits(Host host) {
    boolean hyper = host.hypergraph().isPresent();
    if (hyper ? List.of(Kind.GRAPHML, Kind.DOT, Kind.GRAPH6).contains(kind) : kind == Kind.HMETIS) {
      throw new InputException(
          path
              + ": this format is not for a "
              + (hyper ? "hypergraph" : "graph")
              + "; use .json, .csv or .txt");
    }
    if (kind == Kind.GRAPH6 && host.order() > MAX_GRAPH6_ORDER) {
      throw new InputException(
          path
              + ": graph6 is written for at most "
              + MAX_GRAPH6_ORDER
              + " vertices; use .txt or .csv");
    }
    for (int v = 0; v < host.order() && kind == Kind.GRAPHML; v++) {
      if (Quoting.markup(host.name(v)).contains("\ufffd") && !host.name(v).contains("\ufffd")) {
        throw new InputException(
            path
                + ": XML cannot hold the name "
                + Quoting.excerpt(host.name(v))
                + "; use .json or .csv");
      }
    }
  }

  /** Replaces the file, which is not JSON, in one step. Only graph6 holds several subgraphs. */
  public void write(Host host, List<Subgraph> subgraphs) {
    AtomicFile.write(
        path,
        out -> subgraphs.forEach(subgraph -> new SubgraphWriter(host, subgraph, out).write(kind)));
  }
}
