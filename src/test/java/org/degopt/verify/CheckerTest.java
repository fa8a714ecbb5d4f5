package org.degopt.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.formats.text.JsonInput;
import org.degopt.problem.Instance;
import org.degopt.proof.Proof;
import org.degopt.proof.ProvenBound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
  /** Matching in a triangle 0, 1, 2 with a leaf 3 at vertex 0. */
  static final Instance PAW =
      ProofText.instance(
          "{'tables':[[0,0,null,null],[0,0,null],[0,0,null],[0,0]],"
              + "'edges':[[0,1,1],[0,2,-1],[0,3,2],[1,2,1]]}");

  static final int[] NONE = {};

  @Test
  void theManualHasATightExampleOfEachRule() throws IOException {
    Matcher example =
        Pattern.compile("(?s)```json\n(.*?)\n(.*?)\n```.*?result\\sis\\s(\\d+|−∞)")
            .matcher(Files.readString(Path.of("docs/certificates.md")));
    Set<Class<?>> shown = new HashSet<>();
    while (example.find()) {
      Instance instance = ProofText.instance(example.group(1));
      Proof proof = ProofText.proof(example.group(2));
      String result = example.group(3);
      assertThat(Checker.bound(instance, proof))
          .as(example.group(2))
          .isEqualTo(result.equals("−∞") ? ProvenBound.INFEASIBLE : Long.parseLong(result))
          .isEqualTo(SmallInstances.optimum(instance));
      shown.add(proof.getClass());
    }
    assertThat(shown).containsExactlyInAnyOrder(Proof.class.getPermittedSubclasses());
  }

  /** The results are those of a second checker, in Python, that follows the manual naively. */
  @Test
  void recordedResultsAreReproduced() throws IOException {
    for (String line : Files.readAllLines(Path.of("testdata/proofs.jsonl"))) {
      JsonNode sample = JsonInput.object(line);
      Instance instance = ProofText.instance(sample.get("instance").toString());
      Proof proof = ProofText.proof(sample.get("proof").toString());
      if (sample.get("result").isTextual()) {
        assertRefused(instance, proof, ": ");
      } else {
        assertThat(Checker.bound(instance, proof))
            .as(line)
            .isEqualTo(sample.get("result").asLong(ProvenBound.INFEASIBLE));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          prices | 'unit':0 | 1 | prices: the unit is not positive
          prices | 'by_vertex':[0,0,0] | 1 | not one price for each vertex
          prices | 'by_vertex':[0,0,0,0,0] | 1 | not one price for each vertex
          prices | 'reference':[1,1] | 1 | reference: edge 1 is repeated
          prices | 'reference':[4] | 1 | there is no edge 4
          prices | 'cuts':[[-1,-1,[0],[0],[]]] | 1 | cut: its multiplier is negative
          prices | 'cuts':[[1,0,[0],[0],[]]] | 1 | not a later cut
          prices | 'cuts':[[1,1,[0],[0],[]]] | 1 | not a later cut
          prices | 'cuts':[[1,-2,[0],[0],[]]] | 1 | not a later cut
          prices | 'cuts':[[1,-1,[4],[0],[]]] | 1 | there is no vertex 4
          prices | 'cuts':[[1,-1,[0,0],[0],[]]] | 1 | listed twice
          prices | 'cuts':[[1,1,[0],[0],[]],[1,-1,[0],[0],[]]] | 1 | listed twice
          prices | 'cuts':[[1,-1,[0],[],[]]] | 1 | even number of pivots
          prices | 'cuts':[[1,-1,[0],[0],[0]]] | 1 | even number of pivots
          prices | 'cuts':[[1,-1,[0,1],[0,1,0],[]]] | 1 | pivot vertex 0 is repeated
          prices | 'cuts':[[1,-1,[0],[0],[1,1]]] | 1 | pivot edge 1 is repeated
          prices | 'cuts':[[1,-1,[0],[1],[]]] | 1 | not a member
          prices | 'cuts':[[1,1,[0],[1],[]],[1,-1,[1],[1],[]]] | 1 | not a member
          prices | 'cuts':[[1,-1,[1],[1],[]],[1,-1,[0],[1],[]]] | 1 | not a member
          prices | 'cuts':[[1,-1,[0,1],[],[0]]] | 1 | does not leave
          prices | 'cuts':[[1,-1,[0],[],[3]]] | 1 | does not leave
          ends | 'edges':[0,0],'at_tail':[0,0],'at_head':[0,0] | 0 | ends: edge 0 is repeated
          ends | 'edges':[0],'at_tail':[0] | 0 | not two prices
          ends | 'edges':[0],'at_head':[0] | 0 | not two prices
          cases | 'quantity':'edge','threshold':1 | 2 | threshold of an edge
          cases | 'quantity':'edge','subject':4 | 2 | cases: there is no edge 4
          cases | 'quantity':'degree','subject':-1 | 2 | there is no vertex -1
          cases | 'quantity':'size','subject':1 | 2 | subject of a size
          cases | 'quantity':'least' | 2 | there is no ranking 0
          cases | 'quantity':'greatest' | 2 | there is no ranking 0
          reduce | 'limit':-1 | 0 | reduce: the limit is negative
          reduce | 'steps':[['drop',2]] | 0 | to drop edge 2 may lose
          reduce | 'steps':[['take',0]] | 0 | to take edge 0 may lose
          reduce | 'steps':[['drop',1],['drop',1]] | 0 | is decided
          reduce | 'steps':[['drop',4]] | 0 | there is no edge 4
          reduce | 'steps':[['fold',4]] | 0 | there is no vertex 4
          reduce | 'parts':2 | 2 | more parts than components
          regions | 'regions':[[1,0]] | 1 | regions: vertex 0 is repeated or out of order
          regions | 'regions':[[0,1],[1]] | 2 | in two regions
          table | 'limit':-1 | 0 | table: the limit is negative
          table | 'order':[4] | 0 | there is no vertex 4
          """)
  void aBrokenConditionIsNamed(String rule, String fields, int subproofs, String message) {
    String ceilings = ",{'rule':'ceiling'}".repeat(subproofs);
    assertRefused(
        PAW, ProofText.rules("{'rule':'" + rule + "'," + fields + "}" + ceilings), message);
  }

  @Test
  void aFoldTakesTheBestLeavesFirst() {
    Instance star =
        ProofText.instance(
            "{'tables':[[0,0,null,null],[0,0],[0,0],[0,0]],'edges':[[0,1,1],[0,2,5],[0,3,2]]}");
    assertThat(Checker.bound(star, ProofText.rules("{'rule':'reduce','steps':[['fold',0]]}")))
        .isEqualTo(5);
  }

  @Test
  void unweightedEdgesGetTheirOwnPricesAndCuts() {
    String prices = "{'rule':'prices',%s},{'rule':'ceiling'}";
    Instance path =
        ProofText.instance("{'tables':[[0,1],[0,1,0],[0,1]],'edges':[[0,1,0],[1,2,0]]}");
    String cut = "'cuts':[[1,-1,[0,1,2],[2,0,1],[]]]";
    assertThat(Checker.bound(path, ProofText.rules(prices.formatted(cut)))).isEqualTo(2);
    Instance star =
        ProofText.instance("{'tables':[[0,0,null],[0,1],[0,1]],'edges':[[0,1,0],[0,2,0]]}");
    assertThat(Checker.bound(star, ProofText.rules(prices.formatted("'by_vertex':[-1,1,1]"))))
        .isEqualTo(1);
  }

  @Test
  void pricesAreExactBeyond64Bits() {
    long most = Long.MAX_VALUE;
    long[] byVertex = {-most, -most, -most, -most};
    long[] back = {most, most, most, most};
    Proof exact = new Proof.Table(0, NONE);
    assertThat(
            Checker.bound(
                PAW, new Proof.Prices(1, byVertex, 0, new Proof.Prices(1, back, 0, exact))))
        .isEqualTo(3);
    assertThat(Checker.bound(PAW, nested(8, p -> new Proof.Prices(most, new long[0], 0, p))))
        .isEqualTo(4);
    assertRefused(PAW, nested(9, p -> new Proof.Prices(most, new long[0], 0, p)), "512 bits");
    assertRefused(PAW, new Proof.Prices(most, new long[0], 0, exact), "must fit in 63 bits");
  }

  static Proof nested(int times, UnaryOperator<Proof> rule) {
    Proof proof = Proof.CEILING;
    for (int i = 0; i < times; i++) {
      proof = rule.apply(proof);
    }
    return proof;
  }

  static void assertRefused(Instance instance, Proof proof, String message) {
    assertThatThrownBy(() -> Checker.bound(instance, proof))
        .isInstanceOf(ProofException.class)
        .hasMessageContaining(message);
  }
}
