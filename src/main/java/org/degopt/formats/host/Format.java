package org.degopt.formats.host;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.degopt.graph.InputException;

/** The kinds of graph file that are read. */
public enum Format {
  EDGES("edges edgelist el snap konect"),
  CSV("csv tsv"),
  DIMACS("dimacs col clq dmx"),
  PACE("pace gr"),
  METIS("metis graph"),
  MATRIX_MARKET("mtx mm"),
  GRAPH6("graph6 g6"),
  SPARSE6("sparse6 s6"),
  MATRIX("matrix adjacency"),
  BIADJACENCY("biadjacency"),
  ADJACENCY_LISTS("adjlist"),
  /** Any of the tables and matrices, as its rows show. */
  TABLE("table"),
  GRAPHML("graphml"),
  GEXF("gexf"),
  GML("gml"),
  DOT("dot gv"),
  PAJEK("pajek net paj"),
  LGL("lgl"),
  NODE_LINK("node-link json cyjs jsonl ndjson"),
  NODE_INDEX("node-index"),
  TSPLIB("hcp tsplib"),
  TSP("tsp atsp vrp"),
  HMETIS("hgr hmetis"),
  INSTANCE("instance");

  private final String names;

  /** The first name is the format's own; all serve as extensions and after --format. */
  Format(String names) {
    this.names = names;
  }

  /**
   * Returns the format with this name or extension.
   *
   * @throws InputException if there is none
   */
  public static Format named(String name) {
    return ofExtension(name.toLowerCase(Locale.ROOT))
        .orElseThrow(
            () ->
                new InputException(
                    "there is no format '"
                        + name
                        + "'; choose from "
                        + Arrays.stream(values()).map(Format::toString).collect(joining(", "))));
  }

  static Optional<Format> ofExtension(String extension) {
    return Arrays.stream(values())
        .filter(format -> List.of(format.names.split(" ")).contains(extension))
        .findFirst();
  }

  /** Returns whether a file may hold more than one graph. */
  public boolean holdsMany() {
    return this == GRAPH6 || this == SPARSE6;
  }

  @Override
  public String toString() {
    return names.replaceFirst(" .*", "");
  }
}
