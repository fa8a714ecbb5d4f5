package org.degopt.export;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Table;
import org.degopt.graph.Graph;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Instance;
import org.degopt.problem.Scale;
import org.degopt.solver.model.Formulation;
import org.degopt.solver.model.LinearModel;

/**
 * An instance's linear model as every exporter sees it: its variables have names, and its objective
 * is in the user's values. The constant of the objective is the coefficient of a last variable that
 * a row fixes at 1, since not every format has constants.
 */
public final class Program {
  /** A row that is an equation, or else bounded below. It is never empty. */
  record Constraint(
      List<Integer> variables, List<Long> coefficients, boolean isEquation, long low) {
    String relation() {
      return (isEquation ? "= " : ">= ") + low;
    }
  }

  private final Instance instance;
  private final LinearModel model;

  /**
   * Formulates an instance.
   *
   * @throws InputException if it is too large for a model
   */
  public Program(Instance instance, Formulation formulation) {
    Formulation.tooLarge(instance)
        .ifPresent(
            reason -> {
              throw new InputException(reason);
            });
    this.instance = instance;
    model = LinearModel.edgeByEdge(instance, formulation);
  }

  public Instance instance() {
    return instance;
  }

  /** Returns whether a solver that works in doubles could mistake one value for the next. */
  public boolean strainsDoubles() {
    return !model.fitsDoubles() || Math.abs((double) model.offset() / model.unit()) > 1e10;
  }

  /** Writes a table of the variables that choose edges, with the ends of each. */
  public void writeMap(Writer out) throws IOException {
    Table.writeRow(
        out,
        instance.host().hypergraph().isPresent()
            ? List.of("variable", "vertices")
            : List.of("variable", "source", "target"));
    for (Map.Entry<String, List<String>> edge : edges().entrySet()) {
      Table.writeRow(
          out, Stream.concat(Stream.of(edge.getKey()), edge.getValue().stream()).toList());
    }
  }

  public LinearModel model() {
    return model;
  }

  public Scale scale() {
    return instance.scale();
  }

  int variables() {
    return model.variables() + 1;
  }

  /** The edges come first. OPB allows no other names than these. */
  static String name(int variable) {
    return "x" + (variable + 1);
  }

  int upper(int variable) {
    return variable == model.variables() ? 1 : model.upper(variable);
  }

  /** Returns a variable's coefficient in the score, which is maximized. */
  BigDecimal score(int variable) {
    return BigDecimal.valueOf(
        variable == model.variables() ? model.offset() : model.objective(variable) * model.unit());
  }

  /**
   * Returns the variables that have a coefficient in the objective, which are at least the last.
   */
  List<Integer> scored() {
    return IntStream.range(0, variables())
        .filter(j -> j == model.variables() || model.objective(j) != 0)
        .boxed()
        .toList();
  }

  List<Constraint> constraints() {
    List<Integer> one = List.of(model.variables());
    List<Constraint> rows = new ArrayList<>();
    for (LinearModel.Row row : model.rows()) {
      rows.add(
          row.size() == 0
              ? new Constraint(one, List.of(1L), row.isEquation(), row.low() + 1)
              : new Constraint(
                  IntStream.range(0, row.size()).mapToObj(row::variable).toList(),
                  IntStream.range(0, row.size()).mapToObj(row::coefficient).toList(),
                  row.isEquation(),
                  row.low()));
    }
    fixed().forEach((e, value) -> rows.add(new Constraint(List.of(e), List.of(1L), true, value)));
    rows.add(new Constraint(one, List.of(1L), true, 1));
    return rows;
  }

  /** Returns the value of each variable whose edge is required or forbidden. */
  Map<Integer, Long> fixed() {
    Map<Integer, Long> values = new LinkedHashMap<>();
    for (int e = 0; e < model.edges(); e++) {
      if (instance.isRequired(e) || instance.isForbidden(e)) {
        values.put(e, instance.isRequired(e) ? 1L : 0L);
      }
    }
    return values;
  }

  /** Writes comments that say how to read the objective and the variables. Long names are cut. */
  void writeComments(Writer out, String mark, String value) throws IOException {
    out.write(
        mark + " Degree sequence optimization, written by degopt. The value is " + value + ".\n");
    for (Map.Entry<String, List<String>> edge : edges().entrySet()) {
      out.write(
          mark
              + " "
              + edge.getKey()
              + " chooses "
              + edge.getValue().stream().limit(3).map(Quoting::excerpt).collect(joining(" -- "))
              + (edge.getValue().size() > 3 ? " ..." : "")
              + "\n");
    }
  }

  /** Says how the value follows from an objective that is the score, or minus the score. */
  String valueFromScore(boolean negated) {
    return (negated == scale().minimize() ? "" : "minus ")
        + "the objective"
        + (scale().decimals() == 0 ? "" : " over 10^" + scale().decimals());
  }

  /** A hyperedge is chosen with the first of its edges in the incidence graph. */
  private Map<String, List<String>> edges() {
    Host host = instance.host();
    Graph graph = host.graph();
    Map<String, List<String>> edges = new LinkedHashMap<>();
    for (int i = 0; i < host.givenSize(); i++) {
      int index = i;
      int e = host.hypergraph().isPresent() ? graph.edgeAt(host.givenOrder() + i, 0) : i;
      edges.put(
          name(e),
          host.hypergraph()
              .map(hypergraph -> hypergraph.ends(index).stream().map(host::name).toList())
              .orElseGet(
                  () ->
                      host.edges(Subgraph.builder().add(graph.tail(e), graph.head(e)).build())
                          .get(0)));
    }
    return edges;
  }
}
