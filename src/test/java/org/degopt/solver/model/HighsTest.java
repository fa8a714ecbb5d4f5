package org.degopt.solver.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.degopt.Fixtures;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Claim;
import org.degopt.problem.Instance;
import org.degopt.problem.Search;
import org.degopt.problem.Status;
import org.degopt.verify.Verifier;
import org.junit.jupiter.api.Test;

class HighsTest {
  private static final Instance HARD =
      Instance.on(Fixtures.host("random:300,3000,1")).f(d -> (7 * d * d + 3 * d) % 23).build();

  /** Runs until there is a bound and a solution, and then acts on the child processes. */
  private static Claim solveUntilNews(Predicate<List<ProcessHandle>> ends) {
    AtomicBoolean found = new AtomicBoolean();
    AtomicBoolean bounded = new AtomicBoolean();
    Search.Listener listener =
        new Search.Listener() {
          @Override
          public void found(Subgraph subgraph) {
            found.set(true);
          }

          @Override
          public void bounded(long bound) {
            bounded.set(true);
          }
        };
    Search search =
        Search.starting(Fixtures.SETTINGS)
            .reportingTo(listener)
            .until(() -> found.get() && bounded.get() && ends.test(children()));
    return new Highs(Formulation.STRONG).solve(HARD, search);
  }

  private static List<ProcessHandle> children() {
    return ProcessHandle.current()
        .children()
        .filter(
            child -> child.info().commandLine().orElse("").contains(HighsWorker.class.getName()))
        .toList();
  }

  @Test
  void aStoppedSearchKeepsItsSolutionAndBoundAndEndsItsProcess() throws Exception {
    List<ProcessHandle> running = new ArrayList<>();
    Claim claim = solveUntilNews(running::addAll);
    assertThat(claim.status()).isEqualTo(Status.FEASIBLE);
    assertThat(claim.bound())
        .isBetween(
            Verifier.verify(HARD, claim.subgraph()).score().orElseThrow(), HARD.ceiling() + 1);
    for (ProcessHandle child : running) {
      assertThat(child.onExit().get(1, TimeUnit.MINUTES).isAlive()).isFalse();
    }
  }

  @Test
  void aProcessThatDiesIsNamedAsTheCause() {
    Claim claim =
        solveUntilNews(
            children -> {
              children.forEach(ProcessHandle::destroyForcibly);
              return false;
            });
    assertThat(claim.status()).isEqualTo(Status.UNSUPPORTED);
    assertThat(claim.toString()).contains("the process that runs HiGHS failed");
  }
}
