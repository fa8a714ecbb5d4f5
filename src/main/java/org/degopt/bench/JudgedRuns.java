package org.degopt.bench;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.degopt.crosscheck.Judge;
import org.degopt.problem.Confirmation;
import org.degopt.problem.Judgement;
import org.degopt.problem.Result;
import org.degopt.problem.Verdict;
import org.jspecify.annotations.Nullable;

/** The runs on one instance, judged against each other and against what the suite knows. */
public final class JudgedRuns {
  /**
   * One entrant's repeats. If any was refuted, the entrant has proven nothing here.
   *
   * @param typical the repeat with the median score, where one without a proof comes last
   */
  public record Cell(List<Run> runs, Run typical, boolean refuted) {
    public boolean proven() {
      return !refuted && typical.result().status().isProof();
    }

    public boolean certified() {
      return !refuted && typical.result().isCertified();
    }

    public double seconds() {
      return typical.result().seconds();
    }
  }

  private final SuiteInstance instance;
  private final List<Run> runs;
  private final Map<Run.Key, String> refuted = new HashMap<>();
  private final List<String> disagreements;
  private final Judgement amongSound;

  JudgedRuns(SuiteInstance instance, List<Run> runs) {
    this.instance = instance;
    this.runs = List.copyOf(runs);
    List<Result> results =
        Stream.concat(runs.stream().map(Run::result), Stream.ofNullable(instance.known())).toList();
    List<Judgement.Refutation> refutations =
        Judge.judge(results, instance.minimize()).refutations();
    refutations.stream()
        .filter(broken -> broken.run() < runs.size())
        .forEach(broken -> refuted.put(runs.get(broken.run()).key(), broken.reason()));
    disagreements = refutations.stream().map(Judgement.Refutation::reason).distinct().toList();
    amongSound =
        Judge.judge(
            runs.stream().filter(run -> !refuted.containsKey(run.key())).map(Run::result).toList(),
            instance.minimize());
  }

  public SuiteInstance instance() {
    return instance;
  }

  List<Run> runs() {
    return runs;
  }

  /** Returns the number of vertices, or 0 if no run has read the host. */
  int order() {
    return runs.stream().mapToInt(Run::order).max().orElse(0);
  }

  /** Returns each broken claim, be it a run's or the suite's. */
  public List<String> disagreements() {
    return disagreements;
  }

  /** Returns the best value of a run that was not refuted. */
  @Nullable BigDecimal best() {
    return amongSound.value();
  }

  Verdict verdict(Run run) {
    return refuted.containsKey(run.key())
        ? Verdict.REFUTED
        : run.result().status().isProof() ? amongSound.verdict() : Verdict.INCONCLUSIVE;
  }

  /** Returns how the runs that were not refuted confirm their answer. */
  List<Confirmation> confirmedBy() {
    return amongSound.confirmedBy();
  }

  List<Confirmation> confirmedBy(Run run) {
    return verdict(run) == Verdict.CONFIRMED ? confirmedBy() : List.of();
  }

  /** Returns a run's line of runs.jsonl. */
  String line(Run run) {
    return run.line(verdict(run), confirmedBy(run), reason(run));
  }

  String reason(Run run) {
    return refuted.getOrDefault(run.key(), "");
  }

  Optional<Cell> cell(Entrant entrant) {
    Comparator<BigDecimal> bestFirst =
        Comparator.nullsLast(
            instance.minimize()
                ? Comparator.<BigDecimal>naturalOrder()
                : Comparator.<BigDecimal>reverseOrder());
    List<Run> own =
        runs.stream()
            .filter(run -> run.key().solver().equals(entrant.label()))
            .sorted(
                Comparator.comparing((Run run) -> !run.result().status().isProof())
                    .thenComparing(run -> run.result().value(), bestFirst)
                    .thenComparingDouble(run -> run.result().seconds()))
            .toList();
    return own.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Cell(
                own,
                own.get(own.size() / 2),
                own.stream().anyMatch(run -> refuted.containsKey(run.key()))));
  }

  /**
   * Returns whether an entrant did as well as any: the best value, or a proof that there is none.
   */
  boolean isBest(Cell cell) {
    BigDecimal value = cell.typical.result().value();
    BigDecimal best = best();
    return cell.proven()
        || (!cell.refuted && value != null && best != null && value.compareTo(best) == 0);
  }
}
