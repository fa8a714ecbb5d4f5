package org.degopt.crosscheck;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.degopt.problem.Instance;
import org.degopt.problem.Judgement;
import org.degopt.problem.Result;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.problem.Verdict;
import org.degopt.solver.Runner;

/** Runs solvers one after another on an instance, and judges their results. */
public final class CrossCheck {
  /** How long each further solver may run once the verdict is confirmed. */
  public static final Duration GRACE = Duration.ofSeconds(3);

  private CrossCheck() {}

  /** Gives each solver the whole time limit. */
  public static Judgement run(Instance instance, List<Solver> solvers, Settings settings) {
    return run(instance, solvers, settings, settings);
  }

  /** Gives each solver the whole time limit until the verdict is confirmed, and then the grace. */
  public static Judgement runWithGrace(Instance instance, List<Solver> solvers, Settings settings) {
    boolean shorter = !settings.timeLimit().isZero() && settings.timeLimit().compareTo(GRACE) < 0;
    return run(instance, solvers, settings, shorter ? settings : settings.withTimeLimit(GRACE));
  }

  private static Judgement run(
      Instance instance, List<Solver> solvers, Settings before, Settings after) {
    List<Result> runs = new ArrayList<>();
    Judgement judgement = Judge.judge(runs, instance.scale().minimize());
    for (Solver solver : solvers) {
      if (before.cancelled().getAsBoolean() || Thread.currentThread().isInterrupted()) {
        break;
      }
      runs.add(
          Runner.run(solver, instance, judgement.verdict() == Verdict.CONFIRMED ? after : before));
      judgement = Judge.judge(runs, instance.scale().minimize());
    }
    return judgement;
  }
}
