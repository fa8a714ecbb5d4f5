package org.degopt.fuzz;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.degopt.crosscheck.CrossCheck;
import org.degopt.problem.Instance;
import org.degopt.problem.Judgement;
import org.degopt.problem.Result;
import org.degopt.problem.Scale;
import org.degopt.problem.Settings;
import org.degopt.problem.Solver;
import org.degopt.problem.Status;
import org.degopt.solver.Runner;
import org.degopt.solver.model.Formulation;

/**
 * One test of the solvers on an instance: a cross-check, and then one rewrite for one of them.
 *
 * @param seed picks the formulation, the rewrite and its solver, and seeds the solvers
 */
public record Trial(Function<Formulation, List<Solver>> solvers, Settings limits, long seed) {
  /**
   * What a trial saw.
   *
   * @param fault what went wrong, or empty
   */
  public record Outcome(Judgement judgement, String fault) {}

  public Outcome run(Instance instance) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<Solver> all = solvers.apply(random.nextBoolean() ? Formulation.STRONG : Formulation.PLAIN);
    Settings settings = limits.withSeed(seed).withThreads(random.nextInt(8) == 0 ? 2 : 1);
    Judgement judgement = CrossCheck.run(instance, all, settings);
    Optional<String> fault =
        judgement.refutations().stream()
            .map(Judgement.Refutation::reason)
            .findFirst()
            .or(
                () ->
                    judgement.runs().stream()
                        .filter(run -> run.status() == Status.ERROR)
                        .map(run -> run.solver() + " failed: " + run.message())
                        .findFirst())
            .or(() -> rewrite(instance, judgement, pick(all, random), settings, random));
    return new Outcome(judgement, fault.orElse(""));
  }

  private static Optional<String> rewrite(
      Instance instance, Judgement judgement, Solver solver, Settings settings, Random random) {
    Rewrite rewrite = pick(List.of(Rewrite.values()), random);
    if (judgement.runs().stream().noneMatch(run -> run.status().isProof())) {
      return Optional.empty();
    }
    return rewrite
        .apply(instance, random)
        .flatMap(
            rewritten -> {
              Scale scale = instance.scale();
              BigDecimal value = judgement.value();
              BigDecimal expected =
                  value == null
                      ? null
                      : scale.value(
                          rewritten.optimum().applyAsLong(scale.score(value).longValueExact()));
              Result result = Runner.run(solver, rewritten.instance(), settings);
              boolean wrong =
                  result.status() == Status.ERROR
                      || (result.status().isProof()
                          && Comparator.nullsFirst(BigDecimal::compareTo)
                                  .compare(result.value(), expected)
                              != 0);
              return wrong
                  ? Optional.of(
                      "after the rewrite '%s' the optimum must be %s, but %s gives %s %s"
                          .formatted(
                              rewrite,
                              expected == null ? "infeasible" : expected.toPlainString(),
                              solver.name(),
                              result.status(),
                              result.value() == null
                                  ? result.message()
                                  : result.value().toPlainString())
                          .strip())
                  : Optional.empty();
            });
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
