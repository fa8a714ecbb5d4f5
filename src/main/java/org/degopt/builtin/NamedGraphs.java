package org.degopt.builtin;

import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.degopt.graph.GraphBuilder;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;

/** Well-known graphs, as JGraphT generates them, with vertices from 0. */
final class NamedGraphs {
  private interface Generator
      extends BiConsumer<
          NamedGraphGenerator<Integer, DefaultEdge>, org.jgrapht.Graph<Integer, DefaultEdge>> {}

  private static final SortedMap<String, Generator> GRAPHS =
      new TreeMap<>(
          Map.<String, Generator>ofEntries(
              Map.entry("chvatal", NamedGraphGenerator::generateChvatalGraph),
              Map.entry("clebsch", NamedGraphGenerator::generateClebschGraph),
              Map.entry("coxeter", NamedGraphGenerator::generateCoxeterGraph),
              Map.entry("desargues", NamedGraphGenerator::generateDesarguesGraph),
              Map.entry("dodecahedron", NamedGraphGenerator::generateDodecahedronGraph),
              Map.entry("frucht", NamedGraphGenerator::generateFruchtGraph),
              Map.entry("heawood", NamedGraphGenerator::generateHeawoodGraph),
              Map.entry("herschel", NamedGraphGenerator::generateHerschelGraph),
              Map.entry("karate", NamedGraphGenerator::generateZacharyKarateClubGraph),
              Map.entry("pappus", NamedGraphGenerator::generatePappusGraph),
              Map.entry("petersen", NamedGraphGenerator::generatePetersenGraph),
              Map.entry("tutte", NamedGraphGenerator::generateTutteGraph)));

  /** JGraphT numbers the club's members as it meets them. These are Zachary's numbers, less one. */
  private static final int[] KARATE_MEMBER = {
    0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 17, 19, 21, 31, 30, 9, 27, 28, 32, 16, 33, 14, 15,
    18, 20, 22, 23, 25, 29, 24, 26
  };

  private NamedGraphs() {}

  static Host named(String name) {
    Generator generator = GRAPHS.get(name.toLowerCase(Locale.ROOT));
    if (generator == null) {
      throw new InputException(
          "there is no graph named:"
              + name
              + "; choose from "
              + String.join(", ", GRAPHS.keySet()));
    }
    Host host = generate(graph -> generator.accept(new NamedGraphGenerator<>(), graph));
    if (!name.equalsIgnoreCase("karate")) {
      return host;
    }
    GraphBuilder edges = new GraphBuilder();
    host.graph()
        .subgraph(e -> true)
        .forEachEdge((u, v) -> edges.add(KARATE_MEMBER[u], KARATE_MEMBER[v]));
    return Host.of(edges.build(host.order()));
  }

  /** Returns the host that a JGraphT generator makes. */
  static Host generate(Consumer<org.jgrapht.Graph<Integer, DefaultEdge>> generator) {
    SimpleGraph<Integer, DefaultEdge> graph =
        new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
    generator.accept(graph);
    GraphBuilder edges = new GraphBuilder();
    graph.edgeSet().forEach(e -> edges.add(graph.getEdgeSource(e), graph.getEdgeTarget(e)));
    return Host.of(edges.build(graph.vertexSet().size()));
  }
}
