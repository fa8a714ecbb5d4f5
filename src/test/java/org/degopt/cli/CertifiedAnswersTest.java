package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.degopt.formats.text.JsonInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Certificates, from solve through a file to verify, and in check and fuzz. */
class CertifiedAnswersTest {
  private static final String MATCHING = "named:karate --f d --allow 0..1";

  @TempDir Path folder;

  private Path answer() {
    return folder.resolve("a.json");
  }

  private Cli solve(String instance) {
    return Cli.line("solve " + instance + " --threads 1 --json --out '" + answer() + "'");
  }

  private Cli verify(String instance) {
    return Cli.line("verify " + instance + " --json --solution '" + answer() + "'");
  }

  private void edit(Consumer<ObjectNode> change) throws IOException {
    ObjectNode file = (ObjectNode) JsonInput.object(Files.readString(answer()));
    change.accept(file);
    Files.writeString(answer(), JsonInput.toText(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        MATCHING,
        "cycle:7 --f '(d-1)^2/4' --minimize",
        "named:karate --f 'sqrt(d)' --allow 0..2",
        "testdata/formats/bowtie.csv --weights --allow 0..1",
        "named:karate --f '-(d-2)^2' --edges 9",
        "K101 --f '-abs(d-3)'",
        "uniform:5,3 --f '-(d-9)^2' --allow 0..3"
      })
  void verifyProvesWhatSolveCertified(String instance) {
    Cli solved = solve(instance + " --certify");
    assertThat(solved.get("certified")).isEqualTo("true");
    assertThat(solved.get("certified_bound")).isEqualTo(solved.get("value"));
    assertThat(solved.json().has("proof")).isFalse();
    Cli verified = verify(instance);
    assertThat(
            List.of(
                verified.exit(),
                verified.get("proven_optimal"),
                verified.get("proven_infeasible"),
                verified.get("bound")))
        .containsExactly(0, "true", "false", solved.get("value"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A m1~A m2~B m1~B m2~C m1~C m2~D m2~D m3 | --allow 1 | A, B and C need 3 edges; m1 and m2 allow 2
          s a~a b~b c~a c~s d~d e~e f~d f~s g | --allow 1 | without s there are 3 odd parts; each needs an edge, and s allows 1
          a b~b c~a c | --allow 1 | the degrees sum to an odd number
          a b~b c~a c~d e~e f~d f | --allow 1 | the degrees of a, b and c sum to an odd number, and no edge leaves them
          a b~b c~c d | --allow 2 | a has 1 edge in the host, and no degree up to 1 is permitted
          a b~b c | --edges 3 | the host has 2 edges, and no number up to 2 is permitted
          s a~s b~s c~s d~d e | --allow 0..1 --edges 3.. | the permitted degrees allow at most 2 edges, and at least 3 must be chosen
          s a~s b~s c~s d~d e | --allow 1.. --edges 0..3 | the permitted degrees need at least 4 edges, and at most 3 may be chosen
          """)
  void infeasibilityIsProvenAndExplained(String edges, String objective, String cause)
      throws IOException {
    Path host = Files.writeString(folder.resolve("host.edges"), edges.replace('~', '\n') + "\n");
    String instance = "'" + host + "' " + objective;
    Cli solved = solve(instance);
    assertThat(List.of(solved.get("certified"), solved.get("cause")))
        .containsExactly("true", cause);
    assertThat(Cli.line("solve " + instance).out())
        .contains(cause)
        .containsPattern("certified +yes");
    Cli verified = verify(instance);
    assertThat(
            List.of(
                verified.exit(),
                verified.get("proven_infeasible"),
                verified.get("proven_optimal"),
                verified.get("cause")))
        .containsExactly(0, "true", "false", cause);
  }

  @Test
  void theDrawingMarksTheObstacleAndKeepsNamesAsText() throws IOException {
    Path picture = folder.resolve("cause.svg");
    Cli.piping(
        "a <s>\nb <s>\n<s> c\nc d\n",
        "solve",
        "-",
        "--format",
        "edges",
        "--allow",
        "1",
        "--draw",
        picture);
    assertThat(Files.readString(picture))
        .containsPattern("id='needy'.*\n(<circle.*\n){2}</g>\n<g id='limiting'.*\n<circle.*\n</g>")
        .contains("a and b need 2 edges; &#60;s&#62; allows 1");
  }

  @Test
  void aCertificateOfInfeasibilityProvesNothingOfAFeasibleInstance() {
    solve("cycle:5 --allow 1");
    Cli moved = verify("cycle:5 --allow 1..2");
    assertThat(List.of(moved.exit(), moved.get("proven_infeasible"))).containsExactly(1, "false");
  }

  @Test
  void aClaimOfInfeasibilityAloneIsUnconfirmed() {
    assertThat(solve("cycle:5 --allow 1 --solver brute-force").get("certified")).isEqualTo("false");
    Cli bare = verify("cycle:5 --allow 1");
    assertThat(List.of(bare.exit(), bare.get("proven_infeasible"))).containsExactly(3, "false");
  }

  @Test
  void aBoundIsProvenWithNoEdges() throws IOException {
    solve(MATCHING);
    edit(
        file ->
            file.put("status", "unknown").putNull("value").putNull("edges").remove("certificate"));
    Cli bounded = verify(MATCHING);
    assertThat(List.of(bounded.exit(), bounded.get("bound"), bounded.get("proven_optimal")))
        .containsExactly(0, "26", "false");
    edit(file -> file.put("bound", 24));
    assertThat(verify(MATCHING).exit()).isEqualTo(3);
  }

  @Test
  void aDamagedOrWeakenedCertificateIsRefused() throws IOException {
    solve(MATCHING);
    edit(file -> file.put("certified_bound", 24));
    assertThat(verify(MATCHING).json().get("problems").toString())
        .contains("proves only the bound 26");
    edit(
        file ->
            file.set(
                "proof",
                JsonInput.object(
                    """
                    {"format": 1, "rules": [{"rule": "prices", "unit": 0}, {"rule": "ceiling"}]}\
                    """)));
    Cli unsound = verify(MATCHING);
    assertThat(List.of(unsound.exit(), unsound.get("proven_optimal"))).containsExactly(1, "false");
    assertThat(unsound.json().get("problems").toString()).contains("the certificate is refused");
    edit(file -> file.put("proof", 7));
    Cli damaged = verify(MATCHING);
    assertThat(damaged.exit()).isEqualTo(2);
    assertThat(damaged.err()).contains("the proof is damaged");
  }

  @Test
  void edgesAreStillCheckedOnAHostInAnotherOrder() throws IOException {
    Path host = Files.writeString(folder.resolve("host.edges"), "a b\nb c\na c\nc d\nc e\n");
    String instance = "'" + host + "' --f d --allow 0..1";
    solve(instance);
    Files.writeString(host, "c e\nc d\na c\nb c\na b\n");
    Cli reordered = verify(instance);
    assertThat(List.of(reordered.exit(), reordered.get("value"))).containsExactly(0, "4");
    assertThat(reordered.err()).contains("in another order");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          auto | 0 | ["certificate"]
          auto,choco | 0 | ["certificate","solvers"]
          brute-force,choco | 0 | ["solvers"]
          choco | 3 | []
          """)
  void checkSaysHowItConfirmed(String solvers, int exit, String kinds) {
    Cli run = Cli.line("check cycle:7 --f d --allow 0..1 --certify --json --solvers " + solvers);
    assertThat(List.of(run.exit(), run.json().get("confirmed_by").toString()))
        .containsExactly(exit, kinds);
  }

  @Test
  void checkSavesTheCertifiedRun() {
    for (String allowed : List.of("0..1", "1")) {
      String instance = "cycle:7 --f d --allow " + allowed;
      Cli.line("check " + instance + " --solvers brute-force,auto --out '" + answer() + "'");
      assertThat(verify(instance).get(allowed.equals("1") ? "proven_infeasible" : "proven_optimal"))
          .isEqualTo("true");
    }
  }

  @ParameterizedTest
  @CsvSource({"weak-certificate, for one of the bound", "bad-certificate, was refused"})
  void aCertificateThatFailsIsAnErrorAndAFault(String solver, String message) {
    Cli check =
        Cli.with(
            Planted.TOOLKIT,
            "",
            "check",
            "cycle:5",
            "--f",
            "d",
            "--allow",
            "0..1",
            "--solvers",
            solver,
            "--json");
    JsonNode run = check.json().get("runs").get(0);
    assertThat(List.of(run.get("status").asText(), run.get("certified").asText()))
        .containsExactly("error", "false");
    assertThat(run.get("message").asText()).contains(message);
    Cli fuzz =
        Cli.with(
            Planted.TOOLKIT,
            "",
            "fuzz",
            "--count",
            50,
            "--solvers",
            solver,
            "--out",
            folder,
            "--json");
    assertThat(fuzz.exit()).isEqualTo(1);
    assertThat(fuzz.get("reason")).contains("certificate");
  }

  @Test
  void fuzzCountsWhatWasCertified() {
    JsonNode tally = Cli.line("fuzz --count 30 --solvers auto,brute-force --json").json();
    assertThat(tally.get("certified").asInt()).isBetween(1, 30);
    assertThat(Cli.line("fuzz --count 30 --solvers choco,brute-force --json").get("certified"))
        .isEqualTo("0");
  }
}
