package org.degopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class OverwritesTest {
  private static final String HOST = "source,target\na,b\nb,c\n";

  @TempDir Path folder;

  @BeforeEach
  void write() throws IOException {
    Path host = Files.writeString(folder.resolve("g.csv"), HOST);
    Files.writeString(folder.resolve("f.csv"), "vertex,allow\na,1\n");
    Files.writeString(folder.resolve("left.txt"), "b\n");
    Files.createLink(folder.resolve("hard.csv"), host);
    Files.createSymbolicLink(folder.resolve("soft.csv"), host);
    Files.createSymbolicLink(folder.resolve("soft.svg"), host);
    Files.createSymbolicLink(folder.resolve("here"), folder);
    Files.createSymbolicLink(folder.resolve("dangling.lp"), Path.of("new.lp"));
    Files.createDirectory(folder.resolve("sub"));
  }

  private Cli run(String line) {
    return Cli.run(Cli.words(line).stream().map(word -> word.replace("~", "" + folder)).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve ~/g.csv --f d --out ~/g.csv",
        "solve ~/g.csv --f d --out=~/sub/../g.csv",
        "solve ~/g.csv --f d --out ~/here/g.csv",
        "solve ~/g.csv --f d --out ~/soft.csv",
        "solve ~/soft.csv --f d --out ~/g.csv",
        "solve ~/g.csv --f d --out ~/hard.csv",
        "solve ~/g.csv --f d --draw ~/soft.svg",
        "solve ~/g.csv --functions ~/f.csv --out ~/f.csv",
        "solve ~/g.csv --f d --g d --left @~/left.txt --out ~/left.txt",
        "solve ~/g.csv --f d --start ~/g.csv --out ~/g.csv",
        "solve ~/g.csv --f d --start ~/f.csv --degrees ~/f.csv",
        "solve ~/g.csv --f d --start ~/f.csv --require ~/f.csv --out ~/f.csv",
        "check ~/g.csv --f d --out ~/g.csv",
        "export ~/g.csv --f d --to lp --out ~/g.csv",
        "export ~/g.csv --f d --to lp --map ~/g.csv",
        "polytope ~/g.csv --out ~/g.csv",
        "polytope ~/g.csv --left @~/left.txt --out ~/left.txt"
      })
  void anInputIsNeverReplaced(String line) {
    Cli run = run(line);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("would replace an input", "choose another --");
    assertThat(run.out()).isEmpty();
    assertThat(folder.resolve("g.csv")).hasContent(HOST);
  }

  @ParameterizedTest
  @ValueSource(strings = {"new.lp", "here/new.lp", "sub/../new.lp", "dangling.lp"})
  void twoOutputsCannotBeOneFile(String other) {
    Cli run = run("export K3 --f d --to lp --map ~/new.lp --out ~/" + other);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--map", "--out", "the same file");
    assertThat(folder.resolve("new.lp")).doesNotExist();
  }

  @Test
  void benchKeepsAHostThatHasTheNameOfItsTable() throws IOException {
    Path host = Files.writeString(folder.resolve("runs.csv"), HOST);
    Files.writeString(
        folder.resolve("suite.json"),
        """
        {"format": 1, "objectives": {"all": {"f": "d"}}, "groups": [{"hosts": ["runs.csv"]}]}
        """);
    Cli run = run("bench ~/suite.json --solvers auto --out ~");
    assertThat(run.err()).contains("would replace an input");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(host).hasContent(HOST);
  }

  @Test
  void anEarlierAnswerAndADeviceMayBeWrittenAgain() {
    assertThat(run("solve ~/g.csv --f d --out ~/f.csv").exit()).isZero();
    assertThat(folder.resolve("f.csv")).content().contains("a,b");
    assertThat(run("export K3 --f d --to lp --out /dev/null --map /dev/null").exit()).isZero();
  }

  @Test
  void aStartGivesWayOnlyToAnAnswerThatIsNoWorse() throws IOException {
    Path answer = Files.writeString(folder.resolve("a.json"), "[[\"0\", \"1\"]]");
    String resume = "solve cycle:5 --f d --start ~/a.json --out ~/a.json";
    assertThat(run(resume + " --solver dp").err()).contains("no file was written");
    assertThat(answer).hasContent("[[\"0\", \"1\"]]");
    assertThat(run(resume).exit()).isZero();
    assertThat(answer).content().contains("\"value\":10");
  }
}
