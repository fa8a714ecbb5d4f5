package org.degopt.fuzz;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.degopt.crosscheck.CrossCheck;
import org.degopt.crosscheck.Judge;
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
 * One test of the solvers on an instance: a cross-check that asks for certificates, a second run
 * that does not for each solver that gave one, and then one rewrite for one solver.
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
    Settings certifying = settings.withCertify(true);
    Judgement judgement = CrossCheck.run(instance, all, certifying);
    Optional<String> fault =
        fault(judgement)
            .or(() -> withoutCertify(instance, judgement, all, settings.withCertify(false)))
            .or(() -> rewrite(instance, judgement, pick(all, random), certifying, random));
    return new Outcome(judgement, fault.orElse(""));
  }

  /** A certificate that the checker rejected is among the errors. */
  private static Optional<String> fault(Judgement judgement) {
    return judgement.refutations().stream()
        .map(Judgement.Refutation::reason)
        .findFirst()
        .or(
            () ->
                judgement.runs().stream()
                    .filter(run -> run.status() == Status.ERROR)
                    .map(run -> run.solver() + " failed: " + run.message())
                    .findFirst());
  }

  /** A solver may take another way when no certificate is asked of it. */
  private static Optional<String> withoutCertify(
      Instance instance, Judgement judgement, List<Solver> all, Settings settings) {
    List<Result> runs = new ArrayList<>(judgement.runs());
    for (int i = 0; i < judgement.runs().size(); i++) {
      if (runs.get(i).proof() != null) {
        runs.add(Runner.run(all.get(i), instance, settings));
      }
    }
    return fault(Judge.judge(runs, instance.scale().minimize()))
        .map(fault -> "without --certify, " + fault);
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
