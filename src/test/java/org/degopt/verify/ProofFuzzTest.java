package org.degopt.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.degopt.graph.InputException;
import org.degopt.problem.Instance;
import org.degopt.proof.Proof;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Any text is refused, or shows a true bound. {@link #fuzzerTestOneInput} is Jazzer's target. */
public class ProofFuzzTest {
  private static final List<Instance> INSTANCES =
      IntStream.range(0, 32).mapToObj(seed -> SmallInstances.any(new Random(seed))).toList();
  private static final long[] OPTIMA =
      INSTANCES.stream().mapToLong(SmallInstances::optimum).toArray();

  /** The first byte picks the instance. */
  public static void fuzzerTestOneInput(byte[] data) {
    if (data.length == 0) {
      return;
    }
    int i = data[0] & 31;
    try {
      Proof proof = ProofText.proof(new String(data, 1, data.length - 1, UTF_8));
      assertThat(Checker.bound(INSTANCES.get(i), proof)).isGreaterThanOrEqualTo(OPTIMA[i]);
    } catch (InputException | ProofException refused) {
      assertThat(refused.getMessage()).isNotBlank();
    }
  }

  @Test
  void aProofSurvivesItsTextAndDamageProvesNothingFalse() {
    Random random = new Random(1);
    for (int round = 0; round < 1000; round++) {
      int i = round % INSTANCES.size();
      Proof proof = new RandomProofs(INSTANCES.get(i), random).any(3);
      String text = ProofText.of(proof);
      assertThat(ProofText.of(ProofText.proof(text))).isEqualTo(text);
      assertThat(outcome(i, ProofText.proof(text))).isEqualTo(outcome(i, proof));
      byte[] data = ((char) i + text).getBytes(UTF_8);
      data[1 + random.nextInt(text.length())] = (byte) "019-,[]{}".charAt(random.nextInt(9));
      fuzzerTestOneInput(data);
    }
  }

  private static String outcome(int instance, Proof proof) {
    try {
      return Long.toString(Checker.bound(INSTANCES.get(instance), proof));
    } catch (ProofException refused) {
      return refused.getMessage();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'rule':'ceiling'},{'rule':'ceiling'} | more rules follow
          {'rule':'impossible'} | the rules end before
          {'rule':'reduce','parts':2000000000} | the rules end before
          {'rule':'reduce','parts':-1} | negative
          {'rule':'magic'} | there is no rule
          {'rule':'ceiling','limit':1} | ceiling has no key
          {'rule':'table','limits':1} | is unknown
          {'rule':'table','limit':1.5} | at rule 1: expected an integer
          {'rule':'table','limit':9223372036854775808} | does not fit in 64 bits
          {'rule':'table','order':[4294967296]} | too large for an index
          {'rule':'table','order':[[[[0]]]]} | expected an integer
          {'rule':'cases'} | need a
          {'rule':'reduce','steps':[['keep',0]]} | unknown here
          {'rule':'prices','cuts':[[1,-1,[0],[0]]]} | expected '['
          """)
  void damageIsNamed(String rules, String message) {
    assertThatThrownBy(() -> ProofText.rules(rules))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theFormatIsChecked() {
    assertThatThrownBy(() -> ProofText.proof("{'format':2}")).hasMessageContaining("upgrade");
    assertThatThrownBy(() -> ProofText.proof("{'rules':[{'rule':'ceiling'}]}"))
        .hasMessageContaining("it needs");
  }

  @Test
  void theDeepestProofIsReadAndWritten() {
    String deepest = "{'rule':'impossible'},".repeat(Checker.MAX_DEPTH - 1) + "{'rule':'ceiling'}";
    assertThat(ProofText.of(ProofText.rules(deepest))).contains(deepest.replace('\'', '"'));
    assertThatThrownBy(() -> ProofText.rules("{'rule':'impossible'}," + deepest))
        .hasMessageContaining("more than 1000 rules deep");
  }
}
