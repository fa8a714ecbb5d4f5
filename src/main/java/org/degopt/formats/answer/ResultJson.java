package org.degopt.formats.answer;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.degopt.formats.host.InstanceFile;
import org.degopt.formats.objective.Statement;
import org.degopt.formats.text.Json;
import org.degopt.graph.Host;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Certificate;
import org.degopt.problem.Instance;
import org.degopt.problem.Judgement;
import org.degopt.problem.Result;
import org.degopt.problem.Scale;
import org.degopt.problem.Status;
import org.degopt.verify.Obstacle;
import org.jspecify.annotations.Nullable;

/** Results as the JSON that scripts rely on. Keys may be added, and none may change. */
public final class ResultJson {
  private ResultJson() {}

  /**
   * Returns the answer of solve. Without the edges, the prices that would prove them are left out
   * too.
   */
  public static Json solve(Instance instance, Result result, boolean withEdges) {
    Host host = instance.host();
    Subgraph subgraph = result.subgraph();
    Json json =
        outcome(Json.document(), result)
            .put("minimize", instance.scale().minimize())
            .put("host", host(host));
    rounding(json, instance.scale());
    if (subgraph == null) {
      json.put("enumerator", null);
    } else {
      Enumerators.of(host, subgraph).addTo(json, host);
      json.put("edge_count", host.countEdges(subgraph));
    }
    if (withEdges) {
      json.put("edges", subgraph == null ? null : edges(host, subgraph));
    }
    if (result.status() == Status.INFEASIBLE) {
      json.put("cause", Obstacle.of(instance, result).sentence());
    }
    if (result.certificate() instanceof Certificate.Conflict conflict) {
      json.put("conflict", conflict.vertices().stream().map(host::name).toList());
    } else if (withEdges && result.certificate() instanceof Certificate.Prices prices) {
      Map<String, BigDecimal> byName = new LinkedHashMap<>();
      for (int v = 0; v < host.order(); v++) {
        if (prices.byVertex().get(v).signum() != 0) {
          byName.put(host.name(v), instance.scale().value(prices.byVertex().get(v)));
        }
      }
      json.put("certificate", Json.object().put("prices", byName));
    }
    return json;
  }

  /**
   * Returns the answer of solve with its edges, and with its flags if flags stated the instance.
   */
  public static Json stated(Instance instance, Result result, @Nullable Statement statement) {
    Json json = solve(instance, result, true);
    return statement == null ? json : SavedStatement.write(json, statement, instance);
  }

  /** Returns the answer of solve as a file holds it, with its certificate last. */
  public static Json saved(Instance instance, Result result, @Nullable Statement statement) {
    Json json = stated(instance, result, statement);
    return result.proof() == null ? json : SavedProof.write(json, instance.host(), result.proof());
  }

  /** Returns the answer of check. */
  public static Json check(Instance instance, Judgement judgement) {
    return rounding(Json.document(), instance.scale())
        .put("verdict", judgement.verdict())
        .put("confirmed_by", judgement.confirmedBy())
        .put("value", judgement.value())
        .put("host", host(instance.host()))
        .put("runs", judgement.runs().stream().map(run -> outcome(Json.object(), run)).toList())
        .put(
            "refutations",
            judgement.refutations().stream()
                .map(
                    broken ->
                        Json.object()
                            .put("solver", judgement.runs().get(broken.run()).solver())
                            .put("reason", broken.reason()))
                .toList());
  }

  /**
   * Returns a file that check takes as its host to replay a refutation, and verify as its solution.
   */
  public static Json replay(Instance instance, Judgement judgement) {
    Json file =
        InstanceFile.of(instance)
            .put(
                "refutations",
                judgement.refutations().stream().map(Judgement.Refutation::reason).toList());
    Result best = judgement.best();
    return best == null || best.subgraph() == null
        ? file
        : file.put("value", best.value())
            .put("edges", edges(asGraph(instance.host()), best.subgraph()));
  }

  /** An instance file holds a hypergraph as its incidence graph. */
  private static Host asGraph(Host host) {
    return host.hypergraph().isPresent() ? Host.of(host.graph(), host.names()) : host;
  }

  /** Adds what every run reports. */
  public static Json outcome(Json json, Result result) {
    json.put("status", result.status())
        .put("value", result.value())
        .put("bound", result.bound())
        .put("solver", result.solver())
        .putSeconds("seconds", result.seconds())
        .put("stop", result.stop())
        .put("methods", result.methods())
        .put("certified", result.isCertified())
        .put("certified_bound", result.certifiedBound());
    return result.message().isEmpty() ? json : json.put("message", result.message());
  }

  /** Adds how the values were rounded, if they were. */
  public static Json rounding(Json json, Scale scale) {
    return scale.isRounded()
        ? json.put("decimals", scale.decimals()).put("tolerance", scale.tolerance())
        : json;
  }

  public static Json host(Host host) {
    return Json.object().put("vertices", host.givenOrder()).put("edges", host.givenSize());
  }

  /** Returns the edges as pairs of names, each with its left end first. */
  public static Json.Streamed edges(Host host, Subgraph subgraph) {
    return out -> host.forEachEdge(subgraph, out::accept);
  }
}
