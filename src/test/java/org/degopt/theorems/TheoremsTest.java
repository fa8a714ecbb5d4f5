package org.degopt.theorems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.degopt.Fixtures;
import org.degopt.cli.Cli;
import org.degopt.graph.Host;
import org.degopt.polytope.Budget;
import org.degopt.polytope.Point;
import org.degopt.polytope.Polytope;
import org.degopt.polytope.Space;
import org.degopt.problem.Claim;
import org.degopt.problem.DegreeFunction;
import org.degopt.problem.Instance;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.problem.Verdict;
import org.degopt.solver.auto.Solvers;
import org.degopt.solver.closedform.AlmostRegular;
import org.degopt.solver.closedform.ClosedForm;
import org.degopt.solver.closedform.TwoStars;
import org.degopt.solver.model.Formulation;
import org.degopt.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TheoremsTest {
  private static final Paper PAPER = Paper.AS_PUBLISHED;
  private static final List<Solver> CHOCO = List.of(Solvers.named("choco", Formulation.STRONG));
  private static final Reach COMPLETE_ONLY =
      new Reach(7, 7, List.of(), 3, List.of(), Settings.DEFAULT);
  private static final Reach MODELS_ONLY = new Reach(0, 0, List.of(9), 40, CHOCO, Settings.DEFAULT);

  private static Finding check(Paper paper, Reach reach, String id) {
    Theorems theorems = new Theorems(paper, reach);
    return theorems.check(theorems.select(List.of(id)).get(0));
  }

  private static Paper complete(Function<Stream<AlmostRegular>, Stream<AlmostRegular>> doctor) {
    return new Paper(
        n -> doctor.apply(AlmostRegular.extremal(n)), PAPER.twoByN(), PAPER.algorithm());
  }

  private static Paper twoByN(Function<Stream<TwoStars>, Stream<TwoStars>> doctor) {
    return new Paper(PAPER.complete(), n -> doctor.apply(TwoStars.extremal(n)), PAPER.algorithm());
  }

  static Stream<Arguments> doctored() {
    Solver neverOdd =
        Fixtures.solver(
            "closed-form",
            (instance, search) ->
                new ClosedForm()
                    .solve(
                        Instance.of(
                            instance.host(),
                            v ->
                                DegreeFunction.tabulate(
                                    instance.host().degree(v),
                                    d ->
                                        d % 2 == 0
                                            ? instance.function(v).at(d)
                                            : DegreeFunction.FORBIDDEN)),
                        search));
    return Stream.of(
        Arguments.of(
            "a vertex missing",
            "theorem-2.1",
            complete(graphs -> graphs.filter(g -> g.r() == g.s() || g.s() > 0))),
        Arguments.of(
            "a parity slip",
            "theorem-2.1",
            complete(graphs -> graphs.map(g -> new AlmostRegular(g.n(), g.r(), g.r())))),
        Arguments.of(
            "a vertex too many",
            "theorem-3.3",
            twoByN(
                graphs ->
                    graphs.flatMap(
                        g ->
                            g.n() > 3 && g.j() == 1 && g.k() == 0
                                ? Stream.of(g, new TwoStars(g.n(), 1, 2, 0))
                                : Stream.of(g)))),
        Arguments.of(
            "the misprinted k",
            "theorem-3.3",
            twoByN(
                graphs ->
                    graphs.map(
                        g ->
                            g.i() == g.j()
                                ? g
                                : new TwoStars(
                                    g.n(), g.i(), g.j(), Math.max(0, 2 * g.i() - g.n()))))),
        Arguments.of(
            "an algorithm blind to odd degrees",
            "corollary-2.2",
            new Paper(PAPER.complete(), PAPER.twoByN(), neverOdd)),
        Arguments.of(
            "an algorithm blind to odd degrees",
            "corollary-3.4",
            new Paper(PAPER.complete(), PAPER.twoByN(), neverOdd)));
  }

  @ParameterizedTest(name = "{0} in {1}")
  @MethodSource("doctored")
  void eachRouteAloneRefutesADoctoredTheoremWithACommandThatRuns(
      String fault, String id, Paper paper) {
    for (Reach reach : List.of(COMPLETE_ONLY, MODELS_ONLY)) {
      assertThat(check(PAPER, reach, id).verdict()).isEqualTo(Verdict.CONFIRMED);
      Finding finding = check(paper, reach, id);
      assertThat(finding.verdict()).as("%s: %s", fault, finding).isEqualTo(Verdict.REFUTED);
      assertThat(Cli.line(finding.routes().get(0).command().replaceFirst("^\\./degopt", "")).exit())
          .isZero();
    }
  }

  @Test
  void aTimeOutOrAnEmptyPlanIsNeverAPass() {
    Solver slow = Fixtures.solver("slow", (instance, search) -> Claim.unknown(Claim.NO_BOUND));
    assertThat(
            check(
                    PAPER,
                    new Reach(3, 3, List.of(5), 1, List.of(slow), Settings.DEFAULT),
                    "theorem-2.1")
                .verdict())
        .isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(
            check(
                    PAPER,
                    new Reach(
                        9,
                        0,
                        List.of(),
                        1,
                        List.of(),
                        Settings.DEFAULT.withTimeLimit(Duration.ofNanos(1))),
                    "theorem-2.1")
                .verdict())
        .isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(check(PAPER, MODELS_ONLY, "proposition-3.2").verdict())
        .isEqualTo(Verdict.INCONCLUSIVE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"perfect-matching", "reduction-cubic-subgraph", "reduction-exact-cover"})
  void aReductionFailsWhenTheOptimumIsWrong(String id) {
    Solver lazy =
        Fixtures.solver(
            "lazy",
            (instance, search) ->
                Claim.optimal(
                    Fixtures.edges(),
                    Verifier.verify(instance, Fixtures.edges()).score().orElseThrow()));
    Finding finding =
        check(PAPER, new Reach(0, 0, List.of(6), 20, List.of(lazy), Settings.DEFAULT), id);
    assertThat(finding.verdict()).isEqualTo(Verdict.REFUTED);
    List<String> words = Cli.words(finding.routes().get(0).command());
    int pipe = words.indexOf("|");
    assertThat(
            Cli.piping(
                    String.join("\n", words.subList(2, pipe)) + "\n",
                    words.subList(pipe + 2, words.size()).toArray())
                .out())
        .contains("confirmed");
  }

  @Test
  void theCommandConfirmsEveryClaimAndNamesItsRoutes() {
    Cli run = Cli.line("theorems --max-n 4 --max-bipartite-n 6 --sizes 9 --samples 3 --json");
    assertThat(run.exit()).isZero();
    assertThat(run.json().findValuesAsText("verdict")).containsOnly("confirmed");
    assertThat(run.json().findValuesAsText("id"))
        .contains(
            "theorem-2.1",
            "corollary-2.2",
            "proposition-2.3",
            "proposition-3.1",
            "proposition-3.2",
            "theorem-3.3",
            "corollary-3.4");
    assertThat(run.json().get("claims").get(0).findValuesAsText("route"))
        .contains("complete", "models");
    assertThat(Cli.line("theorems --solvers closed-form").err()).contains("assume the theorems");
  }

  @Test
  void bipartiteHostsCanHaveSizesOfTheirOwn() {
    Cli run =
        Cli.line(
            "theorems --claims theorem-2.1,theorem-3.3 --max-n 0 --max-bipartite-n 0 --sizes 7"
                + " --bipartite-sizes 310 --samples 3 --solvers choco");
    assertThat(run.out())
        .containsSubsequence("n = 7 ", "theorem-3.3", "n = 310 ", "2 of 2 claims confirmed");
  }

  @Test
  void aDoctoredListOfThresholdGraphsIsRefuted() {
    Polytope k4 = Polytope.of(Space.ofSequences(Host.complete(4)), new Budget(Settings.DEFAULT));
    Set<Point> claimed = new HashSet<>(ThresholdGraphs.sequences(4));
    assertThat(claimed).hasSize(46);
    ThresholdGraphs.check(k4, claimed);
    claimed.add(Point.of(1, 1, 1, 1));
    assertThatThrownBy(() -> ThresholdGraphs.check(k4, claimed))
        .hasMessageContaining("(1,1,1,1) is no vertex");
  }
}
