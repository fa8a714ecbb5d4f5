package org.degopt;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.degopt.formats.answer.AnswerFile;
import org.degopt.formats.answer.OptimaJson;
import org.degopt.formats.answer.ResultJson;
import org.degopt.formats.drawing.Drawing;
import org.degopt.formats.text.AtomicFile;
import org.degopt.formats.text.Json;
import org.degopt.formats.text.Table;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Instance;
import org.degopt.problem.Optima;
import org.degopt.problem.Ranking;
import org.degopt.problem.Result;
import org.degopt.problem.Status;
import org.degopt.verify.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * A result with its problem, so that it can be read by name, saved and drawn. It is immutable. Each
 * file is replaced in one step.
 */
public final class Answer {
  /**
   * One vertex in a subgraph.
   *
   * @param vertex its name
   * @param degree how many chosen edges it has
   * @param value what that degree adds to the objective, the edges' weights aside. In a ranking,
   *     equal degrees take their positions in the order of the vertices.
   */
  public record Load(String vertex, int degree, BigDecimal value) {}

  private final Problem problem;
  private final Instance instance;
  private final Result result;
  private final @Nullable Optima optima;

  Answer(Problem problem, Result result, @Nullable Optima optima) {
    this.optima = optima;
    this.problem = problem;
    this.result = result;
    instance = problem.instance();
  }

  /** Returns the status, the value, the bound and the rest of the run's outcome. */
  public Result result() {
    return result;
  }

  /** Returns the optimal subgraphs, if this is an answer of {@link Problem#solveAll}. */
  public Optional<Optima> optima() {
    return Optional.ofNullable(optima);
  }

  /** Returns why there is no solution, in words, if the status is infeasible. */
  public Optional<String> cause() {
    return result.status() == Status.INFEASIBLE
        ? Optional.of(Obstacle.of(instance, result).sentence())
        : Optional.empty();
  }

  /**
   * Returns each chosen edge or hyperedge as the names of its ends.
   *
   * @throws InputException if no subgraph was found
   */
  public List<List<String>> edges() {
    return instance.host().edges(subgraph());
  }

  /**
   * Returns every vertex with its degree and value, in the host's order.
   *
   * @throws InputException if no subgraph was found
   */
  public List<Load> loads() {
    Host host = instance.host();
    int[] degrees = subgraph().degrees(host.order());
    long[] scores = new long[degrees.length];
    Arrays.setAll(scores, v -> instance.function(v).at(degrees[v]));
    for (Ranking ranking : instance.rankings()) {
      List<Integer> ascending =
          ranking.vertices().stream().sorted(Comparator.comparingInt(v -> degrees[v])).toList();
      for (int r = 0; r < ascending.size(); r++) {
        scores[ascending.get(r)] += ranking.functions().get(r).at(degrees[ascending.get(r)]);
      }
    }
    return IntStream.range(0, host.givenOrder())
        .mapToObj(v -> new Load(host.name(v), degrees[v], instance.scale().value(scores[v])))
        .toList();
  }

  /**
   * Saves the answer as {@code --out} does, by the file's extension. JSON holds the options and the
   * certificate too. JSON and graph6 hold all the {@link #optima}, and the others the first.
   *
   * @throws InputException if the format cannot hold it; only JSON can do without a subgraph
   */
  public void save(Path file) {
    AnswerFile target = AnswerFile.at(file);
    target.checkFits(instance.host());
    if (target.kind() == AnswerFile.Kind.JSON) {
      AtomicFile.write(
          file, listed(ResultJson.saved(instance, result, problem.statement()))::writeLine);
    } else if (target.kind() == AnswerFile.Kind.GRAPH6
        && optima != null
        && !optima.subgraphs().isEmpty()) {
      target.write(instance.host(), optima.subgraphs());
    } else {
      target.write(instance.host(), List.of(subgraph()));
    }
  }

  /**
   * Saves the {@link #loads} as CSV, or with tabs if the name ends in .tsv.
   *
   * @throws InputException if no subgraph was found
   */
  public void saveDegrees(Path file) {
    List<Load> loads = loads();
    char delimiter = file.toString().toLowerCase(Locale.ROOT).endsWith(".tsv") ? '\t' : ',';
    AtomicFile.write(
        file,
        out -> {
          out.write(Table.row(List.of("vertex", "degree", "value"), delimiter));
          for (Load load : loads) {
            out.write(
                Table.row(
                    List.of(load.vertex, Integer.toString(load.degree), load.value.toPlainString()),
                    delimiter));
          }
        });
  }

  /** Saves a picture in SVG of the subgraph on its host, or of the cause of infeasibility. */
  public void draw(Path file) {
    Drawing.checkFits(instance.host());
    AtomicFile.write(file, out -> out.write(Drawing.svg(instance, result)));
  }

  /**
   * Writes the line that {@code solve --json} prints, which is the saved JSON without its
   * certificate.
   */
  public void writeJson(Writer out) throws IOException {
    listed(ResultJson.stated(instance, result, problem.statement())).writeLine(out);
  }

  private Json listed(Json json) {
    return optima == null ? json : OptimaJson.add(json, instance.host(), optima, true);
  }

  private Subgraph subgraph() {
    Subgraph subgraph = result.subgraph();
    if (subgraph == null) {
      throw new InputException(
          "there is no subgraph, since the status is "
              + result.status()
              + cause().map(cause -> ": " + cause).orElse(""));
    }
    return subgraph;
  }
}
