package org.degopt.formats.host;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.formats.text.Heap;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Positions;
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
  private final BitSet loneOnRight = new BitSet();
  private final Positions positions = new Positions();

  /** Under --two-mode, the vertices' numbers are known only at the end. */
  private final List<Entry> waiting = new ArrayList<>();

  private long listed;
  private long forbidden;
  private boolean directed;

  private record Entry(int u, int v, @Nullable BigDecimal weight) {}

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
    listed++;
    BigDecimal value = null;
    if (options.weights() && (u != v || options.twoMode())) {
      if (weight == null || weight.isEmpty()) {
        throw new InputException("this edge has no weight; give it one, or leave out --weights");
      }
      if (Block.isMissing(weight)) {
        forbidden++;
        return;
      }
      value = Numbers.decimal(weight, decimalMark);
    }
    if (options.twoMode()) {
      waiting.add(new Entry(u, v, value));
    } else {
      add(u, v, value);
    }
  }

  private void add(int u, int v, @Nullable BigDecimal weight) {
    if (weight == null) {
      edges.add(u, v);
    } else {
      edges.add(u, v, weight);
    }
  }

  /** Records a vertex that is listed with no edge, in the first column or the second. */
  void lone(int v, boolean inFirstColumn) {
    loneOnRight.set(v, !inFirstColumn);
  }

  /** Returns where to put the places of the vertices. */
  Positions positions() {
    return positions;
  }

  /** Records that the file declares directed edges. */
  void directed() {
    directed = true;
  }

  /** Returns whether some vertex is both a first and a second end. */
  boolean endsOverlap() {
    return first.intersects(second);
  }

  /** Returns how many edges were listed, with loops, repeats and forbidden pairs. */
  long listed() {
    return listed;
  }

  static String forbidden(long pairs) {
    return pairs
        + (pairs == 1 ? " pair has" : " pairs have")
        + " a blank, inf or NA for a weight, and cannot be chosen";
  }

  /** Refuses a file that ends before it has the edges that its header counts. */
  void requireListed(long declared) {
    if (listed() < declared) {
      throw new InputException(
          "the file ends after %s of the %s edges that its header declares; it is cut short, or the header needs correcting"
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
    Heap.require(vertices.count(), listed);
    if (forbidden > 0 && forbidden == listed) {
      throw new InputException("no edge has a weight; give them some, or leave out --weights");
    }
    Host host = options.twoMode() ? twoMode(vertices) : asGiven(vertices);
    if (forbidden > 0) {
      source.note(forbidden(forbidden));
    }
    if (directed && !options.twoMode() && endsOverlap()) {
      source.note("directions were ignored; --two-mode makes out- and in-degrees two sides");
    }
    source.at(line);
    long merged = edges.entries() - host.size();
    List<String> notes =
        merged + edges.loops() == 0
            ? List.of()
            : List.of(
                "merged %s repeated or reversed edges and dropped %s loops, leaving %s edges on %s vertices (%s isolated)"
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
        endsOverlap() ? null : v -> !right.get(v),
        null,
        List.of());
  }

  private Host asGiven(Names vertices) {
    return positions.on(edges.buildAsGiven(vertices, this::merge));
  }

  private BigDecimal merge(BigDecimal earlier, BigDecimal later) {
    ReadOptions.Merge rule = options.merge();
    if (rule == null && earlier.compareTo(later) != 0) {
      throw new InputException(
          "is given twice with different weights, "
              + earlier.toPlainString()
              + " and "
              + later.toPlainString()
              + "; keep one, or give --merge min, max, sum or first, or --two-mode if its ends are"
              + " of two kinds");
    }
    return rule == null ? earlier : rule.of(earlier, later);
  }

  /**
   * Puts first ends on the left and second ends on the right. If a name is on both, all get an L or
   * an R before them, and in a directed graph every vertex is then on both.
   */
  private Host twoMode(Names vertices) {
    int n = vertices.count();
    BitSet right = (BitSet) second.clone();
    loneOnRight.stream().filter(v -> !first.get(v)).forEach(right::set);
    Names known = options.known();
    if (!endsOverlap() && (known == null || n == 0 || known.indexOf(vertices.of(0)) >= 0)) {
      waiting.forEach(entry -> add(entry.u, entry.v, entry.weight));
      return asGiven(vertices).withSides(v -> !right.get(v));
    }
    int[] lefts =
        IntStream.range(0, n).filter(v -> directed || first.get(v) || !right.get(v)).toArray();
    int[] rights = IntStream.range(0, n).filter(v -> directed || right.get(v)).toArray();
    waiting.forEach(
        entry ->
            add(
                Arrays.binarySearch(lefts, entry.u),
                lefts.length + Arrays.binarySearch(rights, entry.v),
                entry.weight));
    source.note("the two sides have names in common, so each name has an L or an R before it");
    Names marked =
        Names.of(
            Stream.concat(
                    Arrays.stream(lefts).mapToObj(v -> "L" + vertices.of(v)),
                    Arrays.stream(rights).mapToObj(v -> "R" + vertices.of(v)))
                .toList());
    return edges.buildAsGiven(marked, this::merge).withSides(v -> v < lefts.length);
  }

  /** Returns the host on L1..Lm and R1..Rn, numbered in that order. */
  HostFile buildTwoMode(long m, long n) {
    HostFile file = build(Names.twoMode(m, n));
    return file.withHost(file.host().withSides(v -> v < m));
  }
}
