package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An answer records its flags, so that verify needs none. */
class SavedOptionsTest {
  @TempDir Path folder;
  private Path host;
  private Path answer;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  @BeforeEach
  void solve() throws IOException {
    host =
        file(
            "host.csv",
            "note,a,b,cost~x,Zoë,p,5~x,Zoë,q,4~x,Zoë,q,1~x,r,Zoë,3~x,Zoë,s,2~x,Bo,p,7~");
    answer = folder.resolve("answer.json");
    Cli run =
        Cli.run(
            "solve",
            host,
            "--header",
            "--source-column",
            "a",
            "--target-column",
            "b",
            "--weight-column",
            "cost",
            "--merge",
            "max",
            "--allow-right",
            "0..1",
            "--left",
            "@" + file("left.txt", "Bo~"),
            "--functions",
            file("quota.csv", "name,max~Zoë,2~"),
            "--forbid",
            file("no.txt", "Bo p"),
            "--require",
            file("yes.txt", "s Zoë"),
            "--out",
            answer,
            "--json");
    assertThat(run.get("value")).isEqualTo("7");
  }

  private Cli verify(String flags) {
    return Cli.line("verify " + host + " --solution " + answer + " " + flags);
  }

  @Test
  void verifyNeedsNeitherFlagsNorTheirFiles() throws IOException {
    for (String name : List.of("left.txt", "quota.csv", "no.txt", "yes.txt")) {
      Files.delete(folder.resolve(name));
    }
    assertThat(verify("").out())
        .startsWith("valid, with value 7, and proven optimal\nchecked with --allow-right 0..1")
        .contains("--merge max", "--header", "no.txt");
    assertThat(verify("--json").json().at("/options/weight-column").asText()).isEqualTo("cost");
  }

  @Test
  void aChangedFileIsNotedAndCountsOnlyIfItIsGiven() throws IOException {
    assertThat(verify("").err()).doesNotContain("differs");
    Path quota = file("quota.csv", "name,max~Zoë,1~");
    assertThat(verify("").exit()).isZero();
    assertThat(verify("").err()).contains("quota.csv differs from the copy");
    assertThat(verify("--functions " + quota).out()).contains("invalid", "Zoë has degree 2");
  }

  @Test
  void aGivenFlagWins() {
    assertThat(verify("--allow-right 0").out())
        .contains("p has degree 1", "checked with --allow-right 0 ");
    assertThat(verify("--edges 2").exit()).isZero();
  }

  @Test
  void aFileCannotAddToAProblemThatIsStatedInFull() throws IOException {
    Cli.line("solve K4 --f d --out " + answer + " --forbid " + file("no.txt", "0 1"));
    Cli run = Cli.line("verify K4 --f d --json --solution " + answer);
    assertThat(run.get("proven_optimal")).isEqualTo("false");
    assertThat(run.err()).contains("left aside", "--forbid");
  }

  @Test
  void aColumnOfWeightsStatesTheProblemInFull() throws IOException {
    String problem = file("w.csv", "source,target,gain~a,b,1~b,c,1") + " --weight-column gain ";
    Cli.line("solve " + problem + "--out " + answer + " --forbid " + file("no.txt", "a b"));
    assertThat(Cli.line("verify " + problem + "--json --solution " + answer).get("proven_optimal"))
        .isEqualTo("false");
  }

  @Test
  void aCoarserRoundingProvesNothingOfTheProblemThatIsStated() throws IOException {
    for (String sign : List.of("", "-")) {
      String problem =
          file("w.csv", "source,target,weight~a,b,±0.49~b,c,±0.51~c,d,±0.49".replace("±", sign))
              + " --weights --allow 0..1 --json"
              + (sign.isEmpty() ? "" : " --minimize");
      Cli.line("solve " + problem + " --decimals 0 --out " + answer);
      Cli asked = Cli.line("verify " + problem + " --solution " + answer);
      assertThat(List.of(asked.get("valid"), asked.get("proven_optimal")))
          .containsExactly("true", "false");
      assertThat(Double.parseDouble(sign + "1") * Double.parseDouble(asked.get("bound")))
          .isGreaterThan(1);
      assertThat(
              Cli.line("verify " + problem + " --decimals 0 --solution " + answer)
                  .get("proven_optimal"))
          .isEqualTo("true");
    }
  }

  @Test
  void aListOfEdgesWithNoFlagsIsSaidToHaveNoObjective() throws IOException {
    String line = "verify K4 --solution " + file("edges.txt", "0 1");
    assertThat(Cli.line(line).err()).contains("no objective is given or recorded");
    assertThat(Cli.line(line + " --f d").err()).isEmpty();
  }

  @Test
  void anAnswerNeverHasAFileReadInPlaceOfItsCopy() throws IOException {
    Files.writeString(answer, Files.readString(answer).replace("\"files\"", "\"other\""));
    assertThat(verify("").exit()).isEqualTo(2);
    assertThat(verify("").err()).contains("no copy of", "--functions");
  }

  @Test
  void degreesSumToTheValueAndNamesStayText() throws IOException {
    Path degrees = folder.resolve("degrees.csv");
    Cli.run(
        "solve",
        file("path.txt", "a =b~=b c"),
        "--f",
        "-r*d/2",
        "--minimize",
        "--degrees",
        degrees);
    assertThat(degrees).hasContent("vertex,degree,value\na,1,-0.5\n'=b,2,-3\nc,1,-1\n");
    Cli none = Cli.run("solve", "K3", "--allow", "1", "--degrees", folder.resolve("none.csv"));
    assertThat(none.err()).contains("none.csv was not written");
  }

  @Test
  void exportTakesItsFormatFromTheExtension() {
    for (String format :
        List.of("lp:lp", "MPS:mps", "opb:opb", "mzn:minizinc", "pbtxt:cpsat", "json:scores")) {
      Path model = folder.resolve("model." + format.replaceFirst(":.*", ""));
      Cli.run("export", "K3", "--f", "d", "--out", model);
      assertThat(model)
          .hasContent(
              Cli.run("export", "K3", "--f", "d", "--to", format.replaceFirst(".*:", "")).out());
    }
    assertThat(Cli.run("export", "K3").err()).contains("--to");
  }
}
