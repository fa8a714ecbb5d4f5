package org.degopt.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.degopt.Fixtures;
import org.degopt.graph.Host;
import org.degopt.problem.Instance;
import org.degopt.problem.Judgement;
import org.degopt.problem.Result;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.problem.Status;
import org.degopt.problem.Stop;
import org.degopt.problem.Verdict;
import org.degopt.solver.BruteForce;
import org.junit.jupiter.api.Test;

class JudgeTest {
  private static Result run(String methods, Status status, Integer value, Integer bound) {
    return new Result(
        methods,
        status,
        Stop.FINISHED,
        value == null ? null : BigDecimal.valueOf(value),
        bound == null ? null : BigDecimal.valueOf(bound),
        null,
        0,
        List.of(methods.split("\\+", -1)),
        null,
        "");
  }

  private static Result optimal(String methods, int value) {
    return run(methods, Status.OPTIMAL, value, value);
  }

  private static Verdict verdict(Result... runs) {
    return Judge.judge(List.of(runs), false).verdict();
  }

  @Test
  void confirmsOnlyTwoProofsThatShareNoEngine() {
    assertThat(verdict(optimal("a", 5), optimal("b", 5))).isEqualTo(Verdict.CONFIRMED);
    assertThat(
            verdict(
                run("a", Status.INFEASIBLE, null, null), run("b", Status.INFEASIBLE, null, null)))
        .isEqualTo(Verdict.CONFIRMED);
    assertThat(verdict(optimal("a", 5), optimal("a", 5))).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(verdict(optimal("a+b", 5), optimal("b", 5))).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(verdict(optimal("a", 5), run("b", Status.FEASIBLE, 5, 6)))
        .isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(verdict(run("a", Status.INFEASIBLE, null, null), run("b", Status.UNKNOWN, null, 3)))
        .isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void oneSolutionOutweighsAnyNumberOfProofs() {
    Judgement judgement =
        Judge.judge(
            List.of(
                optimal("a", 5),
                run("b", Status.FEASIBLE, 6, 9),
                run("c", Status.UNKNOWN, null, 5),
                run("d", Status.INFEASIBLE, null, null)),
            false);
    assertThat(judgement.value()).isEqualByComparingTo("6");
    assertThat(judgement.refutations())
        .containsExactly(
            new Judgement.Refutation(
                0, "a claimed the optimum 5, but b found a subgraph of value 6"),
            new Judgement.Refutation(2, "c claimed the bound 5, but b found a subgraph of value 6"),
            new Judgement.Refutation(
                3, "d claimed infeasibility, but b found a subgraph of value 6"));
  }

  @Test
  void minimizingTurnsTheComparisonRound() {
    List<Result> runs = List.of(optimal("a", 5), optimal("b", 4));
    assertThat(Judge.judge(runs, true).refutations())
        .extracting(Judgement.Refutation::run)
        .containsExactly(0);
    assertThat(Judge.judge(runs, false).refutations())
        .extracting(Judgement.Refutation::run)
        .containsExactly(1);
  }

  @Test
  void theGraceBeginsOnceTheVerdictIsConfirmed() {
    List<Double> allowed = new ArrayList<>();
    Function<String, Solver> honest =
        name ->
            Fixtures.solver(
                name,
                (instance, search) -> {
                  allowed.add(search.secondsLeft());
                  return new BruteForce().solve(instance, search);
                });
    List<Solver> solvers = Stream.of("a", "b", "c").map(honest).toList();
    Instance instance = Instance.on(Host.complete(3)).build();
    CrossCheck.runWithGrace(instance, solvers, Settings.DEFAULT.withTimeLimit(Duration.ZERO));
    CrossCheck.run(instance, solvers, Settings.DEFAULT.withTimeLimit(Duration.ZERO));
    CrossCheck.runWithGrace(instance, solvers, Settings.DEFAULT);
    assertThat(allowed.stream().map(seconds -> seconds <= CrossCheck.GRACE.toSeconds()))
        .containsExactly(false, false, true, false, false, false, false, false, true);
  }

  @Test
  void cancellingSkipsTheSolversStillToRun() {
    assertThat(
            CrossCheck.run(
                    Instance.on(Host.complete(3)).build(),
                    List.of(new BruteForce()),
                    Settings.DEFAULT.cancelWhen(() -> true))
                .runs())
        .isEmpty();
  }
}
