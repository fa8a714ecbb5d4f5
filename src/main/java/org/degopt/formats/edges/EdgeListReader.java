package org.degopt.formats.edges;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.degopt.formats.edges.EdgeList.Fault;
import org.degopt.formats.host.Format;
import org.degopt.formats.host.HostFile;
import org.degopt.formats.host.HostReader;
import org.degopt.formats.host.ReadOptions;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Source;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;

/** Reads the edges of an answer of degopt, a JSON list of pairs, or any graph file. */
public final class EdgeListReader {
  private static final Pattern GRAPH =
      Pattern.compile(
          "^[?-~]{3,}$|^\\[?\\s*\\{[^{}\\[]*\"(source|elements)\"\\s*:|\"(nodes|links)\"\\s*:\\s*\\[|\"edges\"\\s*:\\s*\\[\\s*\\{");

  /** Two words, or a pair such as player1 and player2. */
  private static final Pattern HEADINGS = Pattern.compile("\\D+\n\\D+|\\D{3,}1\n\\D{3,}2");

  private EdgeListReader() {}

  /** Reads edges on a host, which may have been read with its two columns apart. */
  public static EdgeList read(Source source, Host host, boolean twoMode, Consumer<String> notes) {
    return read(source, host, ReadOptions.DEFAULT.toBuilder().twoMode(twoMode).build(), notes);
  }

  /** Reads edges under options, of which the host's names become a part. */
  public static EdgeList read(
      Source source, Host host, ReadOptions options, Consumer<String> notes) {
    EdgeList edges = new EdgeList(host);
    if (isAnswer(source)) {
      return source.located(() -> addJson(JsonInput.value(source), edges));
    }
    if (host.hypergraph().isPresent() && !source.extension().equals("hgr")) {
      return source.located(() -> addHyperedgeRows(source, edges));
    }
    if (!Lines.strip(source.head().text()).isEmpty() || !source.head().isAll()) {
      HostFile file =
          new HostReader(
                  source,
                  options.toBuilder()
                      .known(host.names())
                      .twoMode(options.twoMode() && isPrefixed(host))
                      .build())
              .only();
      file.notes().forEach(note -> notes.accept(source.name() + ": " + note));
      List<String> headings = headings(file, host);
      if (!headings.isEmpty()) {
        notes.accept(source.name() + ": the first row names no vertex, and is read as a header");
      }
      addGraph(file, headings, host, edges);
    }
    return edges;
  }

  /**
   * Returns whether a text is an answer or a list of pairs, and no graph in JSON or in graph6,
   * which may open alike.
   */
  public static boolean isAnswer(Source source) {
    String head = Lines.strip(source.located(source::head).text());
    return (head.startsWith("[") || head.startsWith("{")) && !GRAPH.matcher(head).find();
  }

  private static EdgeList addJson(JsonNode document, EdgeList edges) {
    JsonInput.checkFormat(document);
    JsonNode list = document.isArray() ? document : document.path("edges");
    if (!list.isArray()) {
      throw new InputException("it has no list of \"edges\"");
    }
    edges.addAll(list);
    return edges;
  }

  /** Whether the names could be those that a host gets if some are on both of its sides. */
  private static boolean isPrefixed(Host host) {
    return IntStream.range(0, host.order())
        .allMatch(v -> host.name(v).startsWith(host.isLeft(v) ? "L" : "R"));
  }

  /**
   * Returns the ends of a table's first edge if they are headings, such as paper and reviewer:
   * words that are not in the host, and in no later row. Only the host can tell those from names.
   */
  private static List<String> headings(HostFile file, Host host) {
    Host read = file.host();
    boolean isTable =
        List.of(Format.CSV.toString(), Format.EDGES.toString()).contains(file.format());
    if (!isTable || read.size() < 2 || read.degree(0) != 1) {
      return List.of();
    }
    int other = read.graph().neighbour(0, 0);
    List<String> ends = List.of(read.name(0), read.name(other));
    return read.degree(other) == 1
            && HEADINGS.matcher(String.join("\n", ends)).matches()
            && ends.stream().allMatch(name -> host.names().indexOf(name) < 0)
        ? ends
        : List.of();
  }

  private static void addGraph(HostFile file, List<String> headings, Host host, EdgeList edges) {
    Host read = file.host();
    // These formats have no names: their vertices are the host's, in order.
    boolean byPosition = file.format().endsWith("6") || read.hypergraph().isPresent();
    if (byPosition && read.givenOrder() != host.givenOrder()) {
      edges.report(
          Fault.STRANGER,
          "the file has " + read.givenOrder() + " vertices, and the host " + host.givenOrder());
      return;
    }
    if (file.loops() > 0) {
      edges.report(Fault.ABSENT, file.loops() + " edges are loops, which the host does not have");
    }
    if (file.merged() > 0) {
      edges.report(Fault.REPEATED, file.merged() + " edges are listed twice");
    }
    int[] vertex =
        IntStream.range(0, read.givenOrder())
            .map(
                v ->
                    byPosition
                        ? v
                        : headings.contains(read.name(v)) ? -1 : edges.vertex(read.name(v)))
            .toArray();
    read.forEachEdge(
        read.graph().subgraph(e -> true),
        ends -> edges.add(ends.stream().mapToInt(name -> vertex[read.vertex(name)]).toArray()));
  }

  private static EdgeList addHyperedgeRows(Source source, EdgeList edges) {
    for (Lines lines = new Lines(source); lines.nextData("#%"); ) {
      List<String> ends =
          Arrays.stream(lines.text().split("[\\s,;\"]+")).filter(name -> !name.isEmpty()).toList();
      if (!ends.isEmpty() && !ends.equals(List.of("vertices"))) {
        edges.add(ends);
      }
    }
    return edges;
  }
}
