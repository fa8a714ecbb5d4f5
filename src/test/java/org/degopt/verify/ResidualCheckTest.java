package org.degopt.verify;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.degopt.graph.Host;
import org.degopt.problem.Instance;
import org.degopt.problem.InstanceBuilder;
import org.degopt.problem.IntegerSet;
import org.degopt.residual.Residual;
import org.junit.jupiter.api.Test;

class ResidualCheckTest {
  private static InstanceBuilder builder() {
    return Instance.on(Host.complete(4))
        .f(d -> (long) d * d)
        .edges(IntegerSet.of(3))
        .require("0", "1");
  }

  @Test
  void aWrongResidualIsRefused() {
    Instance whole = builder().build();
    Instance right = Residual.of(whole).plain();
    ResidualCheck.require(whole, right);
    refused(whole, Residual.of(builder().forbid("2", "3").build()).plain(), "an open edge");
    refused(whole, right.withWeights(e -> -1), "an open edge");
    refused(whole, Residual.of(builder().f(d -> d).build()).plain(), "a table");
    refused(whole, right.withEdgeCounts(IntegerSet.of(3)), "the sizes");

    Instance ranked = builder().rankedF((d, r) -> BigDecimal.valueOf((long) d * r)).build();
    Instance stubbed = Residual.of(ranked).plain();
    ResidualCheck.require(ranked, stubbed);
    refused(
        ranked,
        Residual.of(ranked.withRankings(List.of())).plain().withRankings(ranked.rankings()),
        "a ranking");
    refused(
        ranked, stubbed.withWeights(e -> stubbed.host().graph().head(e) > 3 ? -1 : 0), "a stub");
  }

  private static void refused(Instance whole, Instance plain, String part) {
    assertThatThrownBy(() -> ResidualCheck.require(whole, plain)).hasMessageEndingWith(part);
  }
}
