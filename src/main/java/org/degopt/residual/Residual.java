package org.degopt.residual;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.degopt.graph.Graph;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.graph.Names;
import org.degopt.graph.Subgraph;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.IntegerSet;

/**
 * An instance with no fixed edges whose solutions are those of another, one for one and with the
 * same scores. docs/certificates.md defines it.
 *
 * <p>The vertices keep their numbers, and the fixed edges go. A required edge leaves its weight
 * with its tail, and shifts the table of each end by one. A ranking needs true degrees, so a ranked
 * end gets a <em>stub</em> instead: an edge to a new last vertex, which must take it.
 */
public final class Residual {
  private static final DegreeFunction STUB = DegreeFunction.of(DegreeFunction.FORBIDDEN, 0);

  private final Instance whole;
  private final Instance plain;

  private Residual(Instance whole, Instance plain) {
    this.whole = whole;
    this.plain = plain;
  }

  /** Returns the residual of an instance, which is the instance itself if it fixes no edge. */
  public static Residual of(Instance instance) {
    return new Residual(
        instance, instance.hasFixedEdges() ? withoutFixedEdges(instance) : instance);
  }

  public Instance plain() {
    return plain;
  }

  /**
   * Returns the subgraph of the whole instance that one of the plain instance stands for. Edges
   * that the plain host lacks stay, for the verifier to find.
   */
  public Subgraph lift(Subgraph subgraph) {
    Subgraph.Builder lifted = Subgraph.builder();
    subgraph.forEachEdge(
        (u, v) -> {
          if (!isStub(u, v)) {
            lifted.add(u, v);
          }
        });
    whole.host().graph().subgraph(whole::isRequired).forEachEdge(lifted::add);
    return lifted.build();
  }

  /** Returns the solution of the plain instance that stands for one of the whole instance. */
  public Subgraph lower(Subgraph solution) {
    Graph graph = plain.host().graph();
    BitSet chosen = new BitSet();
    solution.forEachEdge(
        (u, v) -> {
          int e = graph.edge(u, v);
          if (e >= 0) {
            chosen.set(e);
          }
        });
    return graph.subgraph(e -> chosen.get(e) || isStub(graph.tail(e), graph.head(e)));
  }

  private boolean isStub(int u, int v) {
    return v >= whole.host().order() && v < plain.host().order() && plain.host().joins(u, v, v);
  }

  private static Instance withoutFixedEdges(Instance whole) {
    Graph graph = whole.host().graph();
    int n = graph.order();
    BitSet ranked = new BitSet();
    whole.rankings().forEach(ranking -> ranking.vertices().forEach(ranked::set));
    GraphBuilder open = new GraphBuilder();
    List<Integer> stubs = new ArrayList<>();
    int[] shift = new int[n];
    long[] gain = new long[n];
    int required = 0;
    for (int e = 0; e < graph.size(); e++) {
      if (whole.isRequired(e)) {
        required++;
        gain[graph.tail(e)] += whole.weight(e);
        for (int end : new int[] {graph.tail(e), graph.head(e)}) {
          if (ranked.get(end)) {
            open.add(end, n + stubs.size());
            stubs.add(end);
          } else {
            shift[end]++;
          }
        }
      } else if (!whole.isForbidden(e)) {
        open.add(graph.tail(e), graph.head(e));
      }
    }
    Graph rest = open.build(n + stubs.size());
    return Instance.of(
            host(whole.host(), rest, stubs),
            v -> v >= n ? STUB : table(whole.function(v), rest.degree(v), shift[v], gain[v]))
        .withWeights(
            e -> rest.head(e) >= n ? 0 : whole.weight(graph.edge(rest.tail(e), rest.head(e))))
        .withEdgeCounts(
            whole.limitsEdgeCount()
                ? whole.edgeCounts().plus((long) stubs.size() - required)
                : IntegerSet.ALL)
        .withRankings(whole.rankings())
        .withScale(whole.scale());
  }

  private static DegreeFunction table(DegreeFunction f, int degree, int shift, long gain) {
    return degree == f.hostDegree() && gain == 0
        ? f
        : DegreeFunction.tabulate(
            degree, k -> f.allows(k + shift) ? f.at(k + shift) + gain : DegreeFunction.FORBIDDEN);
  }

  /** Keeps the names and the sides. The new vertex of a stub lies opposite its old one. */
  private static Host host(Host whole, Graph rest, List<Integer> stubs) {
    int n = whole.order();
    Host host = Host.of(rest, stubs.isEmpty() ? whole.names() : names(whole, rest.order()));
    return whole.hasSides()
        ? host.withSides(v -> v < n ? whole.isLeft(v) : !whole.isLeft(stubs.get(v - n)))
        : host;
  }

  private static Names names(Host whole, int count) {
    Names.Builder names = Names.builder();
    IntStream.range(0, whole.order()).mapToObj(whole::name).forEach(names::add);
    for (int i = 1; names.names().size() < count; i++) {
      names.add("(stub " + i + ")");
    }
    return names.build();
  }
}
