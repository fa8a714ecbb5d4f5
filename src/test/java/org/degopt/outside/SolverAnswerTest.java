package org.degopt.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.degopt.Fixtures.edges;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.degopt.Outside;
import org.degopt.cli.Cli;
import org.degopt.formats.text.Source;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.problem.Scale;
import org.degopt.problem.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverAnswerTest {
  /** Each chooses the first and the last edge of a triangle, for the value 4. */
  static Stream<String> optima() {
    return Stream.of(
        """
        Optimal - objective value -4.00000000
          0 x1  0.9999999  0
          2 x3  1  0
          3 x4  2  -1
        """,
        """
        c Problem:  degopt
        c Status:  INTEGER OPTIMAL
        c
        s mip 1 3 o 4
        i 1 2
        j 1 1
        j 2 0
        j 3 1
        e o f
        """,
        """
        Model status
        Optimal

        # Primal solution values
        Feasible
        Objective 4
        # Columns 3
        x3 1
        x2 -0
        x1 1
        # Rows 1
        c1 2
        """,
        """
        { "SolutionInfo": { "Status": 2, "ObjVal": 4, "SolCount": 1},
          "Vars": [ { "VarName": "x1", "X": 1}, { "VarName": "x3", "X": "1.0000000000000002e+00"}]}
        """,
        """
        <?xml version = "1.0" encoding="UTF-8" standalone="yes"?>
        <CPLEXSolution version="1.2">
         <header objectiveValue="3.9999999999" solutionStatusValue="102"/>
         <linearConstraints><constraint name="c1" index="0" slack="0"/></linearConstraints>
         <variables>
          <variable name="x3" index="0" value="1"/><variable name="x2" index="1" value="1e-12"/>
          <variable name="x1" index="2" value="1"/>
         </variables>
        </CPLEXSolution>
        """,
        "c a log\no -2\no -4\ns OPTIMUM FOUND\nv x1 -x2\nv x3 x4\n",
        "value = 2\nchosen = x2\n----------\nvalue = 4\nchosen = x1 x3\n----------\n==========\n");
  }

  private static SolverAnswer read(String text) {
    return SolverAnswer.recognize(Source.of(text)).orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("optima")
  void everyFormatGivesItsEdgesAndItsObjective(String text) {
    SolverAnswer answer = read(text);
    assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
    assertThat(answer.subgraph(Host.complete(3))).isEqualTo(edges(0, 1, 1, 2));
    assertThat(answer.objection(Scale.IDENTITY, BigDecimal.valueOf(4))).isEmpty();
    assertThat(answer.objection(Scale.IDENTITY, BigDecimal.valueOf(3))).isPresent();
    assertThat(answer.objection(Scale.IDENTITY, BigDecimal.valueOf(5))).isPresent();
  }

  @ParameterizedTest
  @MethodSource("optima")
  void aFileThatIsCutShortNeverClaimsInfeasibilityOrCrashesAReader(String text) {
    for (int length = 0; length < text.length(); length++) {
      for (SolutionFormat format : SolutionFormat.values()) {
        try {
          assertThat(format.read(Source.of(text.substring(0, length))).status())
              .isNotEqualTo(Status.INFEASIBLE);
        } catch (InputException refused) {
          assertThat(refused).message().isNotBlank();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Stopped on time - objective value 4~0 x1 1 0|FEASIBLE",
        "Stopped on time (no integer solution - continuous used) - objective value 4~0 x1 1"
            + " 0|UNKNOWN",
        "Stopped on time - objective value 1e+50~0 x1 1 0|UNKNOWN",
        "Stopped on iterations - objective value 4~** 0 x1 2 0|UNKNOWN",
        "Infeasible - objective value 4~** 0 x1 2.5 0|INFEASIBLE",
        "Model status~Time limit reached~# Primal solution values~None|UNKNOWN",
        "Model status~Infeasible~# Primal solution values~None|INFEASIBLE",
        "{\"SolutionInfo\": {\"Status\": 9, \"SolCount\": 0}}|UNKNOWN",
        "{\"SolutionInfo\": {\"Status\": 3}}|INFEASIBLE",
        "# Solution for model value~# Objective value = 4~x1 1|FEASIBLE",
        "s UNKNOWN|UNKNOWN",
        "s UNSATISFIABLE|INFEASIBLE",
        "value = 2~chosen = x2~----------|FEASIBLE",
        "=====UNSATISFIABLE=====|INFEASIBLE"
      })
  void otherEndingsKeepTheirMeaning(String lines, Status status) {
    assertThat(read(lines.replace('~', '\n')).status()).isEqualTo(status);
  }

  @Test
  void anErrorNamesItsLine() {
    assertThatThrownBy(() -> read("Optimal - objective value 4\n0 x1 1 0\n1 y 1 0\n"))
        .hasMessageContainingAll("line 3", "'y'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "x1 x2\n",
        "x1 1\nx2 0\n",
        "c d\no 5\nv x1\ns t\n",
        "Model status\na b\nc d\n",
        "{\"edges\": []}"
      })
  void anEdgeListIsLeftAlone(String text) throws Exception {
    Source source = Source.of(text);
    assertThat(SolverAnswer.recognize(source)).isEmpty();
    assertThat(source.head().text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "lp,lp,cbc MODEL solve solution OUT",
    "mps,mps,cbc MODEL printingOptions all solve solution OUT",
    "lp,lp,glpsol --lp MODEL --write OUT",
    "mps,mps,glpsol --freemps MODEL --output OUT",
    "minizinc,mzn,minizinc --solver gecode MODEL -o OUT"
  })
  void verifyReadsWhatTheSolversWrite(
      String format, String extension, String command, @TempDir Path folder) throws Exception {
    String instance = "named:petersen --f d/4+1 --allow 0,1 ";
    Path model = folder.resolve("model." + extension);
    Path solution = folder.resolve("solution");
    Files.writeString(model, Cli.line("export " + instance + "--to " + format).out());
    Outside.run(
        Cli.words(command).stream()
            .map(
                word ->
                    word.equals("MODEL") ? "" + model : word.equals("OUT") ? "" + solution : word)
            .toArray(String[]::new));
    String flags = "--json --solution '" + solution + "'";
    Cli run = Cli.line("verify " + instance + flags);
    assertThat(run.get("value")).isEqualTo("12.5");
    assertThat(run.exit()).isZero();
    assertThat(Cli.line("verify " + instance.replace("+1", "+2") + flags).exit()).isEqualTo(1);
  }
}
