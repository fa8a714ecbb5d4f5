package org.degopt.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.degopt.Fixtures.edges;
import static org.degopt.Fixtures.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.degopt.Fixtures;
import org.degopt.graph.Host;
import org.degopt.problem.Claim;
import org.degopt.problem.Gap;
import org.degopt.problem.Instance;
import org.degopt.problem.Result;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.problem.Status;
import org.degopt.problem.Stop;
import org.degopt.solver.auto.Solvers;
import org.degopt.solver.model.Formulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunnerTest {
  private final Instance triangle = Instance.on(Host.complete(3)).f(d -> d == 1 ? 5 : 0).build();

  @Test
  void aSolverThatNeverReturnsIsLeftBehindWithItsBestReport() {
    CompletableFuture<Claim> never = new CompletableFuture<>();
    Solver stuck =
        solver(
            "stuck",
            (instance, search) -> {
              search.listener().found(edges(0, 1));
              search.listener().bounded(12);
              return never.join();
            });
    Result result =
        Runner.run(stuck, triangle, Settings.DEFAULT.withTimeLimit(Duration.ofMillis(50)));
    never.complete(Claim.infeasible());
    assertThat(List.<Object>of(result.status(), result.stop(), result.value(), result.bound()))
        .containsExactly(Status.FEASIBLE, Stop.TIME_LIMIT, BigDecimal.TEN, BigDecimal.valueOf(12));
  }

  @Test
  void aBoundIsNeverWeakerThanTheSumOfTheMaxima() {
    assertThat(
            Fixtures.solve(solver("vague", (instance, search) -> Claim.unknown(1000)), triangle)
                .bound())
        .isEqualByComparingTo("15");
  }

  @Test
  void aCrashIsAnErrorAndRunningOutOfMemoryIsALimit() {
    Result crash =
        Fixtures.solve(
            solver(
                "broken",
                (instance, search) -> {
                  throw new IllegalStateException("oops");
                }),
            triangle);
    assertThat(List.<Object>of(crash.status(), crash.stop(), crash.isInvalid()))
        .containsExactly(Status.ERROR, Stop.CRASHED, false);
    Result full =
        Fixtures.solve(
            solver(
                "greedy",
                (instance, search) -> {
                  throw new OutOfMemoryError();
                }),
            triangle);
    assertThat(List.<Object>of(full.status(), full.stop()))
        .containsExactly(Status.UNKNOWN, Stop.MEMORY_LIMIT);
  }

  @Test
  void aClaimThatItsOwnSolutionBreaksIsNeverShown() {
    for (Claim lie :
        List.of(
            Claim.optimal(edges(0, 1), 15),
            Claim.optimal(edges(0, 1), 5),
            Claim.feasible(edges(0, 1), 9))) {
      Result result = Fixtures.solve(solver("liar", (instance, search) -> lie), triangle);
      assertThat(result.isInvalid()).isTrue();
      assertThat(result.value()).isNull();
    }
    Solver fickle =
        solver(
            "fickle",
            (instance, search) -> {
              search.listener().found(edges());
              return Claim.infeasible();
            });
    assertThat(Fixtures.solve(fickle, triangle).message()).contains("infeasibility after finding");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpsat", "choco", "choco-lcg", "auto"})
  void cancellingReturnsTheBestSoFar(String name) {
    Instance hard =
        Instance.on(Fixtures.host("random:300,1500,1"))
            .f((d, h) -> BigDecimal.valueOf((7L * d * d + 13L * d * h) % 23 * (d % 3 == 0 ? 5 : 1)))
            .build();
    AtomicBoolean found = new AtomicBoolean();
    Settings settings =
        Settings.DEFAULT
            .withTimeLimit(Duration.ZERO)
            .cancelWhen(found::get)
            .observedBy(progress -> found.compareAndSet(false, progress.value() != null));
    Result result = Runner.run(Solvers.named(name, Formulation.PLAIN), hard, settings);
    assertThat(List.<Object>of(result.status(), result.stop()))
        .containsExactly(Status.FEASIBLE, Stop.CANCELLED);
  }

  @Test
  void aStartIsNeverLostAndBreaksAFalseClaim() {
    Settings started = Settings.DEFAULT.withStart(edges(0, 1));
    Result idle =
        Runner.run(
            solver("idle", (instance, search) -> Claim.feasible(edges(), 15)), triangle, started);
    assertThat(List.<Object>of(idle.status(), idle.value()))
        .containsExactly(Status.FEASIBLE, BigDecimal.TEN);
    assertThat(
            Runner.run(
                    solver("liar", (instance, search) -> Claim.optimal(edges(), 0)),
                    triangle,
                    started)
                .message())
        .isEqualTo("claimed the bound 0 but the start has the value 10");
    assertThat(
            Runner.run(
                    solver("unfit", (instance, search) -> Claim.unsupported("no")),
                    triangle,
                    started)
                .status())
        .isEqualTo(Status.UNSUPPORTED);
    assertThatThrownBy(
            () -> Runner.run(new BruteForce(), triangle.forbidding(edges(0, 1)), started))
        .hasMessage("the start is no solution: edge 0 -- 1 is forbidden");
  }

  @ParameterizedTest
  @CsvSource({"5,15", "4.9,14", "33.4%,15", "33.3%,14", "1,11"})
  void aRunStopsAtTheFirstBoundWithinTheGap(String gap, int bound) {
    Solver patient =
        solver(
            "patient",
            (instance, search) -> {
              search.listener().found(edges(0, 1));
              for (int next = 14; next > 10 && !search.isOver(); next--) {
                search.listener().bounded(next);
              }
              return Claim.unknown(Claim.NO_BOUND);
            });
    Result result = Runner.run(patient, triangle, Settings.DEFAULT.withGap(Gap.parse(gap)));
    assertThat(List.<Object>of(result.status(), result.stop(), result.bound()))
        .containsExactly(Status.FEASIBLE, Stop.GAP, BigDecimal.valueOf(bound));
  }
}
