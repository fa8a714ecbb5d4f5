package org.degopt.formats.host;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.degopt.graph.InputException;

/**
 * Refuses by name the text formats that are not read, most of which would pass for an edge list.
 * The content decides, since a plain edge list may have any name.
 */
final class ForeignFormats {
  private static final String EXPORT = "export the graph as GraphML, GML or a CSV table of edges";
  private static final String NO_GRAPH = "give a file that holds a graph";
  private static final String COLUMNS =
      "if each line is one edge, give --source-column 1 --target-column 3";
  private static final String SHOWG = "convert it to graph6 with nauty or plantri";

  private static final String COMMENTS = "(?:[#%][^\n]*\n){0,99}";
  private static final String DIMACS = "(?:[c#%][^\n]*\n){0,199}";
  private static final String XML = "(?:<[?!][^>]*>\\s*){0,20}<";
  private static final String LP_SENSE =
      "(?i)(?:(?:\\\\|/\\*|//)[^\n]*\n){0,99}(max|min)(imi[sz]e|imum)?";
  private static final String LATER_LINE = "(?s:.*?)\n";
  private static final Pattern SIF_ROW =
      Pattern.compile("[^\t]+\\s(pp|pd|pr|rc|cr|gl|pm|mp|interacts(.?with)?)\\s+[^\\s\\d{.+-].*");

  /** The test gets the opening lines, stripped, each with its line end. */
  private record Foreign(String name, String advice, Predicate<String> test) {}

  private static final List<Foreign> FORMATS =
      List.of(
          opening(
              "a Git LFS pointer",
              "fetch the file itself with git lfs pull",
              "version https://git-lfs"),
          opening(
              "HTML",
              "if it was downloaded, fetch the raw file and not its page",
              "(?i)<!doctype html|" + XML + "(html|head|body|table|div)(>\\s*<|>\n|\\s+\\w+[=:])"),
          opening("XGMML", EXPORT, XML + "graph\\s[^>]*(?i:xgmml|label=)"),
          opening("GXL", EXPORT, XML + "gxl[\\s>]"),
          opening("RDF/XML", EXPORT, XML + "rdf:RDF"),
          opening("an SVG image", NO_GRAPH, XML + "svg[\\s>]"),
          opening(
              "UCINET DL", EXPORT, "(?i)dl[\\s,]+((n|nr|nc|nm|format)\\s*=|(?s:.*?)\\bdata\\s*:)"),
          opening("LEDA", EXPORT, COMMENTS + "LEDA\\.GRAPH"),
          opening("Tulip TLP", EXPORT, "\\(tlp\\s"),
          opening("GUESS GDF", EXPORT, COMMENTS + "(?i)(node|edge)def\\s*>"),
          opening("Netdraw VNA", EXPORT, "(?i)\\*(node|tie)\\s+(data|properties)"),
          opening("SteinLib STP", EXPORT, "(?i)33D32945\\s|SECTION\\s+(Graph|Comments?)\n"),
          opening("gSpan", EXPORT, "t # \\d+[^\n]*\nv \\d"),
          opening(
              "a multiline adjacency list of NetworkX",
              "save it with write_edgelist or write_graphml",
              COMMENTS + "(?:\\S+ 0\n){0,99}\\S+ \\d+\n\\S+ \\{[^\n]*}\n"),
          new Foreign("Trivial Graph Format (TGF)", EXPORT, ForeignFormats::isTgf),
          opening("digraph6", SHOWG, ">>digraph6<<|(&[?-~]+\n){1,3}(&|\\z)"),
          opening("dreadnaut input", SHOWG, "(\\$=?\\d\\s*)?n=\\d+\\s+(\\$=?\\d\\s+)?g\\s"),
          opening("DIMACS CNF", NO_GRAPH, DIMACS + "p\\s+w?cnf\\s"),
          opening("a list of DIMACS coordinates", NO_GRAPH, DIMACS + "p\\s+aux\\s+sp\\s"),
          opening("a PACE tree decomposition", NO_GRAPH, DIMACS + "s\\s+td\\s+\\d+\\s+\\d+\\s+\\d"),
          opening("an OPB model", NO_GRAPH, "\\*\\s*#variable="),
          opening("an MPS model", NO_GRAPH, "(" + LATER_LINE + ")?ROWS\n[NLGE]\\s+\\S+\n"),
          opening("an LP model", NO_GRAPH, LP_SENSE + ":[^;]*;"),
          opening(
              "an LP model",
              NO_GRAPH,
              LP_SENSE + "(?=\\s)" + LATER_LINE + "(subject to|such that|s\\.t\\.|st):?\n"),
          opening("AMPL data", EXPORT, COMMENTS + "(data;\\s*)?(param|set)\\b[^;]*:="),
          opening("MiniZinc data", EXPORT, COMMENTS + "\\w+\\s*=[^;=]+;\\s*\\w+\\s*="),
          opening("RDF Turtle", EXPORT, COMMENTS + "(?i)(@?prefix\\s+\\S*:|@base)\\s*<"),
          opening(
              "YAML",
              EXPORT,
              "%YAML|"
                  + COMMENTS
                  + "(!!python/|---\\s+(!|- |[\\w-]+:\\s)|- (\\w+: |\\[|\\{|- )"
                  + "|(?:[\\w-]+:[^\n]*\n){0,20}([\\w-]+:\n- |(nodes|edges|links):(\n| \\[)))"),
          opening(
              "Mermaid",
              EXPORT,
              COMMENTS + "(```mermaid|(graph|flowchart) (TD|TB|BT|LR|RL);?\n[^{\n][^\n]*(--|\\[))"),
          opening("PlantUML", EXPORT, "@startuml"),
          opening("a Wolfram Language graph", EXPORT, "Graph\\[\\s*\\{"),
          opening("Graphviz's plain output", "give the DOT file", "graph( [\\d.]+){3}\nnode "),
          opening("Graphviz's JSON", "give the DOT file", "\\{[^\\[]*\"_subgraph_cnt\""),
          opening("GeoJSON", EXPORT, "\\{\\s*\"type\"\\s*:\\s*\"FeatureCollection\""),
          opening(
              "Cytoscape CX",
              "export it as .cyjs or GraphML",
              "\\[\\s*\\{\\s*\"(numberVerification|CXVersion)\""),
          opening("a Newick tree", EXPORT, "\\([^\\s;]++;\n\\z"),
          opening("NEXUS", EXPORT, "(?i)#NEXUS\n"),
          opening("Weka ARFF", EXPORT, COMMENTS + "(?i)@relation\\s[^\n]*\n" + COMMENTS + "@attr"),
          opening("SQL", EXPORT, "(?i)(?:--.*\n){0,99}(create table|insert into)\\s.*\\("),
          opening("Cypher", EXPORT, "(?i)(create|merge) \\(\\w*[:)]"),
          opening(
              "a Harwell-Boeing matrix",
              "convert it to Matrix Market",
              "(?i).*\n[\\d ]+\n[rcpi][suhzr][ae]( +\\d+){3,4}\n\\("),
          opening("a PLY mesh", EXPORT, "ply\nformat "),
          opening("an OFF mesh", EXPORT, "OFF\n" + COMMENTS + "\\d+ \\d+ \\d+\n"),
          opening("LaTeX", EXPORT, COMMENTS + "\\\\(documentclass|begin\\{)"));

  /** These are tables too, which are read once the user has named the columns. */
  private static final List<Foreign> TRIPLES =
      List.of(
          opening(
              "RDF N-Triples",
              COLUMNS,
              COMMENTS + "(<[^\\s>]+>|_:\\S+)\\s+<[^\\s>]+>\\s+[<\"_][^\n]*\\.\n"),
          new Foreign("Cytoscape SIF", COLUMNS, ForeignFormats::isSif));

  private ForeignFormats() {}

  /** Throws if the lines, or for SIF, TGF and YAML the extension, show one of these formats. */
  static void refuse(List<String> lines, String extension, ReadOptions options) {
    String text = String.join("\n", lines.subList(0, Math.min(lines.size(), 2000))) + "\n";
    refuse(FORMATS, text);
    if (options.source() == null && options.target() == null) {
      refuse(TRIPLES, text);
      if (extension.equals("sif")) {
        throw refusal("Cytoscape SIF", COLUMNS);
      }
    }
    if (extension.equals("tgf")) {
      throw refusal("Trivial Graph Format (TGF)", EXPORT);
    }
    if (extension.matches("ya?ml") && !text.startsWith("{") && text.contains(":")) {
      throw refusal("YAML", EXPORT);
    }
  }

  private static void refuse(List<Foreign> formats, String text) {
    for (Foreign format : formats) {
      if (format.test.test(text)) {
        throw refusal(format.name, format.advice);
      }
    }
  }

  private static InputException refusal(String name, String advice) {
    return new InputException(
        "this is %s, which is not read; %s (or, if it is something else, give --format)"
            .formatted(name, advice));
  }

  private static Foreign opening(String name, String advice, String regex) {
    Pattern pattern = Pattern.compile(regex);
    return new Foreign(name, advice, text -> pattern.matcher(text).lookingAt());
  }

  /** Each line is a lone vertex, or has one of the usual relations and then names. */
  private static boolean isSif(String text) {
    List<String> rows = text.lines().filter(line -> !line.matches("\\S*")).toList();
    return !rows.isEmpty() && rows.stream().allMatch(SIF_ROW.asMatchPredicate());
  }

  /** Vertices with their labels, a line with a lone #, and then edges between those vertices. */
  private static boolean isTgf(String text) {
    String[] halves = text.split("\n#\n", -1);
    Set<String> ids = new HashSet<>();
    return halves.length == 2
        && !halves[1].isEmpty()
        && halves[0].lines().anyMatch(line -> line.matches("\\d+\\s+\\D.*"))
        && halves[0].lines().allMatch(line -> ids.add(line.split("\\s+", 2)[0]))
        && halves[1]
            .lines()
            .allMatch(
                line -> Arrays.stream(line.split("\\s+", 3)).limit(2).allMatch(ids::contains));
  }
}
