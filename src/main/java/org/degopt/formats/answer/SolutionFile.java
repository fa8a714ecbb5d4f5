package org.degopt.formats.answer;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.degopt.formats.edges.EdgeList;
import org.degopt.formats.text.JsonInput;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Certificate;
import org.degopt.problem.Instance;
import org.degopt.problem.Scale;
import org.degopt.proof.Proof;
import org.degopt.verify.Audit;
import org.jspecify.annotations.Nullable;

/**
 * A solution that someone saved: an answer of degopt, or any graph file over the host's names.
 *
 * @param subgraph the edges whose ends are in the host; null for an answer that found none
 * @param value the value that the file claims
 * @param bound the bound that the file claims
 * @param prices the prices that the file holds, as values
 * @param proof its certificate, if it has one for this host
 * @param decimals the places that its values were rounded to, if it says so
 * @param problems what is wrong with it on its face
 */
public record SolutionFile(
    @Nullable Subgraph subgraph,
    @Nullable BigDecimal value,
    @Nullable BigDecimal bound,
    @Nullable List<BigDecimal> prices,
    @Nullable SavedProof proof,
    OptionalInt decimals,
    List<String> problems) {
  /** Returns a solution that claims nothing. */
  public static SolutionFile bare(Subgraph subgraph, List<String> problems) {
    return new SolutionFile(subgraph, null, null, null, null, OptionalInt.empty(), problems);
  }

  /** An answer of degopt, or a bare list of edges. */
  static SolutionFile ofJson(
      JsonNode answer, @Nullable Proof rules, Host host, Consumer<String> notes) {
    JsonNode list = answer.isArray() ? answer : answer.path("edges");
    boolean foundNone =
        !answer.hasNonNull("edges")
            && !answer.hasNonNull("value")
            && (rules != null
                || answer.hasNonNull("bound")
                || answer.path("status").asText().equals("infeasible"));
    if (!list.isArray() && !foundNone) {
      throw new InputException(
          "it has no list of \"edges\""
              + (answer.hasNonNull("value") ? "; solve again without --no-edges" : ""));
    }
    EdgeList edges = new EdgeList(host);
    edges.addAll(list);
    List<BigDecimal> prices = prices(answer.path("certificate").path("prices"), host, edges);
    SavedProof proof = rules == null ? null : SavedProof.of(rules, answer);
    if (proof != null && !proof.fits(host)) {
      notes.accept(
          "the certificate is left aside: it was made for a host with other vertices, or in another"
              + " order");
      proof = null;
    }
    return new SolutionFile(
        foundNone ? null : edges.subgraph(),
        JsonInput.optionalDecimal(answer.path("value")),
        JsonInput.optionalDecimal(answer.path("bound")),
        prices,
        proof,
        answer.path("decimals").isInt()
            ? OptionalInt.of(answer.get("decimals").intValue())
            : OptionalInt.empty(),
        edges.problems(EdgeList.Fault.values()));
  }

  private static @Nullable List<BigDecimal> prices(JsonNode byName, Host host, EdgeList edges) {
    if (!byName.isObject()) {
      return null;
    }
    List<BigDecimal> prices = new ArrayList<>(Collections.nCopies(host.order(), BigDecimal.ZERO));
    for (Map.Entry<String, JsonNode> price : byName.properties()) {
      int v = edges.vertex(price.getKey());
      if (v >= 0) {
        prices.set(v, JsonInput.decimal(price.getValue()));
      }
    }
    return prices;
  }

  /** Checks the edges, and everything that the file claims about them, with no solver. */
  public Audit audit(Instance instance) {
    Certificate.Prices scores =
        prices == null
            ? null
            : new Certificate.Prices(prices.stream().map(instance.scale()::score).toList());
    Audit audit = Audit.of(instance, subgraph, value, bound, scores, problems);
    return proof == null ? audit : proof.extend(audit, instance);
  }

  /**
   * Returns whether an audit bears out all that an answer with no subgraph says: a bound, or that
   * there is none.
   */
  public boolean isBorneOut(Audit audit, Scale scale) {
    return audit.bound() == null
        || (bound != null && scale.score(audit.bound()).compareTo(scale.score(bound)) <= 0);
  }
}
