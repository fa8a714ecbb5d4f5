package org.degopt.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.Fixtures;
import org.degopt.Outside;
import org.degopt.cli.Cli;
import org.degopt.crosscheck.Judge;
import org.degopt.formats.text.Json;
import org.degopt.fuzz.RandomInstances;
import org.degopt.problem.Instance;
import org.degopt.problem.Result;
import org.degopt.problem.Status;
import org.degopt.solver.BruteForce;
import org.degopt.solver.model.Formulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstalledSolversTest {
  @TempDir Path folder;

  @Test
  void threeOfThemConfirmATwoFactorOfThePetersenGraph() {
    List.of("cbc", "glpsol", "minizinc").forEach(Outside::require);
    Cli run =
        Cli.line(
            "check named:petersen --f d --allow 0,2 --solvers cbc,glpk,minizinc-gecode --json");
    assertThat(run.get("verdict")).isEqualTo("confirmed");
    assertThat(run.get("value")).isEqualTo("20");
    assertThat(run.json().get("runs").findValuesAsText("status"))
        .containsExactly("optimal", "optimal", "optimal");
  }

  @ParameterizedTest
  @CsvSource({"cbc,cbc,30", "glpk,glpsol,30", "minizinc-gecode,minizinc,10"})
  void eachAgreesWithBruteForce(String name, String program, int count) {
    Outside.require(program);
    int proofs = 0;
    for (int seed = 0; seed < count; seed++) {
      Instance instance = RandomInstances.generate(seed, 9);
      Formulation model = seed % 2 == 0 ? Formulation.PLAIN : Formulation.STRONG;
      Result result = Fixtures.solve(Catalog.STANDARD.solver(name, model), instance);
      Result truth = Fixtures.solve(new BruteForce(), instance);
      assertThat(result.status()).as(result.message()).isNotIn(Status.ERROR, Status.UNKNOWN);
      assertThat(Judge.judge(List.of(result, truth), instance.scale().minimize()).refutations())
          .as("seed %s", seed)
          .isEmpty();
      proofs += result.status().isProof() ? 1 : 0;
    }
    assertThat(proofs).isGreaterThan(count / 2);
  }

  @Test
  void miniZincIsNeverGivenAPath() throws IOException {
    Outside.require("minizinc");
    Path program = Files.writeString(folder.resolve("run"), "#!/bin/sh\ntouch \"$0.ran\"\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    Path configuration =
        Files.writeString(
            folder.resolve("own.msc"),
            Json.object()
                .put("id", "own")
                .put("name", "own")
                .put("version", "1")
                .put("executable", program)
                .toString());
    Path suite =
        Files.writeString(
            folder.resolve("suite.json"),
            """
            {"solvers": ["minizinc-%s"], "objectives": {"o": {}}, "groups": [{"hosts": ["K3"]}]}
            """
                .formatted(configuration));
    Cli run = Cli.run("bench", suite, "--out", folder.resolve("out"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("names none of the solvers", "minizinc-gecode");
    assertThat(folder.resolve("run.ran")).doesNotExist();
  }

  @Test
  void theManualsEntriesLoadAndThatOfSat4jWorks() throws Exception {
    Outside.require("java");
    Matcher entries =
        Pattern.compile("(?s)```json\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/outside.md")));
    assertThat(entries.find()).isTrue();
    Path file = Files.writeString(folder.resolve("solvers.json"), entries.group(1));
    Path jars = Files.createDirectory(folder.resolve("sat4j"));
    for (Class<?> part : List.of(org.sat4j.pb.SolverFactory.class, org.sat4j.core.Vec.class)) {
      Path jar = Path.of(part.getProtectionDomain().getCodeSource().getLocation().toURI());
      Files.copy(jar, jars.resolve(jar.getFileName()));
    }
    Cli run =
        Cli.line(
            "check named:petersen --f d*d/4+1 --edges 7 --minimize --solvers sat4j,brute-force"
                + " --json --external '%s'".formatted(file));
    assertThat(run.get("verdict")).isEqualTo("confirmed");
    assertThat(new BigDecimal(run.get("value"))).isEqualByComparingTo("15.5");
  }
}
