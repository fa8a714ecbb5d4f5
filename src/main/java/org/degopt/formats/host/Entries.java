package org.degopt.formats.host;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.formats.text.Spelling;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;
import org.jspecify.annotations.Nullable;

/** Collects the vertices and edges that a reader finds, and makes them a simple host. */
final class Entries {
  /** Nobody types more names than this by hand. */
  private static final int MAX_TYPED_NAMES = 100_000;

  private final Source source;
  private final ReadOptions options;
  private final GraphBuilder edges = new GraphBuilder();
  private final Names.Builder names = Names.builder();
  private final BitSet first = new BitSet();
  private final BitSet second = new BitSet();

  Entries(Source source, ReadOptions options) {
    this.source = source;
    this.options = options;
  }

  /** Returns the vertex with this name, adding it if it is new. */
  int vertex(String name) {

    if (name.isEmpty()) {
      throw new InputException("a vertex has an empty name");
    }
    return names.add(name);
  }

  boolean has(String name) {
    return names.has(name);
  }

  /** Returns the names of the vertices so far. */
  List<String> names() {
    return names.names();
  }

  void edge(int u, int v, @Nullable String weight) {
    edge(u, v, weight, '.');
  }

  void edge(int u, int v, @Nullable String weight, char decimalMark) {
    first.set(u);
    second.set(v);
    if (!options.weights() || u == v) {
      edges.add(u, v);
    } else if (weight == null || weight.isEmpty()) {
      throw new InputException("this edge has no weight; give it one, or leave out --weights");
    } else {
      edges.add(u, v, Numbers.decimal(weight, decimalMark));
    }
  }

  /** Returns how many edges were listed, with loops and repeats. */
  long listed() {
    return edges.entries() + edges.loops();
  }

  /** Refuses a file that ends before it has the edges that its header counts. */
  void requireListed(long declared) {
    if (listed() < declared) {
      throw new InputException(
          "the file ends after %d of the %d edges that its header declares; it is cut short, or the header needs correcting"
              .formatted(listed(), declared));
    }
  }

  /** Returns the host on the vertices that were named. */
  HostFile build() {
    noteLookAlikes();
    return build(names.build());
  }

  /** Nothing declares these vertices, so a slip in a name makes a new one. */
  private void noteLookAlikes() {
    Map<String, String> seen = new HashMap<>();
    for (String name : names().size() <= MAX_TYPED_NAMES ? names() : List.<String>of()) {
      String twin = seen.put(Spelling.folded(name), name);
      if (twin != null) {
        source.note(
            Quoting.excerpt(twin)
                + " and "
                + Quoting.excerpt(name)
                + " look alike, but are two vertices");
        return;
      }
    }
  }

  HostFile build(Names vertices) {
    long line = source.line();
    source.at(0);
    Heap.require(vertices.count(), edges.entries());
    Host host = edges.build(vertices);
    source.at(line);
    long merged = edges.entries() - host.size();
    List<String> notes =
        merged + edges.loops() == 0
            ? List.of()
            : List.of(
                "merged %d repeated or reversed edges and dropped %d loops, leaving %d edges on %d vertices (%d isolated)"
                    .formatted(
                        merged,
                        edges.loops(),
                        host.size(),
                        host.order(),
                        IntStream.range(0, host.order()).filter(v -> host.degree(v) == 0).count()));
    BitSet right = second;
    return new HostFile(
        host,
        "",
        edges.loops(),
        merged,
        notes,
        first.intersects(second) ? null : v -> !right.get(v),
        null);
  }

  /** Returns the host on L1..Lm and R1..Rn, numbered in that order. */
  HostFile buildTwoMode(long m, long n) {
    HostFile file = build(Names.twoMode(m, n));
    return file.withHost(file.host().withSides(v -> v < m));
  }
}
