package org.degopt.bench;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.degopt.formats.text.Json;
import org.degopt.problem.Confirmation;

/** A campaign's runs, judged and summed up. */
public record Standings(Campaign campaign, List<JudgedRuns> judgedRuns) {
  static final String VIRTUAL_BEST = "virtual best";

  /** The seconds added to each time in the geometric mean, so that tiny ones do not rule it. */
  private static final double SHIFT = 1;

  /**
   * One row of the summary.
   *
   * @param certified how many of its proofs came with a certificate that the checker accepted
   * @param best on how many instances it did as well as any
   * @param par2 the mean time, where no proof counts as twice the limit
   * @param shiftedMean the shifted geometric mean time, where no proof counts as the limit
   * @param proofTimes its time on each instance, or infinity where it has no proof
   */
  public record Score(
      String solver,
      long proven,
      long certified,
      long best,
      long refuted,
      double par2,
      double shiftedMean,
      List<Double> proofTimes) {
    public Json json() {
      return Json.object()
          .put("solver", solver)
          .put("proven", proven)
          .put("certified", certified)
          .put("best_value", best)
          .put("refuted", refuted)
          .putSeconds("par2", par2)
          .putSeconds("shifted_geometric_mean", shiftedMean);
    }
  }

  static Standings of(Campaign campaign, Map<Run.Key, Run> runs) {
    Map<SuiteInstance, List<Run>> byInstance = new LinkedHashMap<>();
    for (Campaign.Job job : campaign.jobs(Shard.WHOLE)) {
      if (runs.containsKey(job.key())) {
        byInstance
            .computeIfAbsent(job.instance(), instance -> new ArrayList<>())
            .add(runs.get(job.key()));
      }
    }
    return new Standings(
        campaign,
        byInstance.entrySet().stream()
            .map(entry -> new JudgedRuns(entry.getKey(), entry.getValue()))
            .toList());
  }

  public List<String> disagreements() {
    return judgedRuns.stream()
        .flatMap(
            judged ->
                judged.disagreements().stream()
                    .map(reason -> judged.instance().name() + ": " + reason))
        .toList();
  }

  /** Returns how many instances have each kind of confirmation. */
  public Map<Confirmation, Long> confirmations() {
    Map<Confirmation, Long> counts = new EnumMap<>(Confirmation.class);
    for (Confirmation kind : Confirmation.values()) {
      counts.put(
          kind, judgedRuns.stream().filter(judged -> judged.confirmedBy().contains(kind)).count());
    }
    return counts;
  }

  /** Returns how many runs of the whole campaign are still to do. */
  public long missing() {
    return campaign.jobs(Shard.WHOLE).size() - runs().count();
  }

  /** Returns a score for each entrant, then one for the best of them on each instance. */
  public List<Score> scores() {
    return Stream.concat(
            campaign.entrants().stream().map(entrant -> score(entrant.label(), List.of(entrant))),
            Stream.of(score(VIRTUAL_BEST, campaign.entrants())))
        .toList();
  }

  /** Returns the summary as a header and rows of text. */
  public List<List<String>> table() {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "solver",
                    "proven of " + judgedRuns.size(),
                    "certified",
                    "best value",
                    "refuted",
                    "PAR-2 (s)",
                    "shifted geomean (s)")));
    scores()
        .forEach(
            s ->
                rows.add(
                    List.of(
                        s.solver,
                        "" + s.proven,
                        "" + s.certified,
                        "" + s.best,
                        "" + s.refuted,
                        String.format(Locale.ROOT, "%.2f", s.par2),
                        String.format(Locale.ROOT, "%.2f", s.shiftedMean))));
    return rows;
  }

  Stream<Run> runs() {
    return judgedRuns.stream().flatMap(judged -> judged.runs().stream());
  }

  private Score score(String name, List<Entrant> team) {
    double limit =
        campaign.timeLimit() > 0
            ? campaign.timeLimit()
            : runs().mapToDouble(run -> run.result().seconds()).max().orElse(0);
    Function<JudgedRuns, Stream<JudgedRuns.Cell>> cells =
        judged -> team.stream().flatMap(entrant -> judged.cell(entrant).stream());
    List<Double> times =
        judgedRuns.stream()
            .map(
                judged ->
                    cells
                        .apply(judged)
                        .filter(JudgedRuns.Cell::proven)
                        .mapToDouble(JudgedRuns.Cell::seconds)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
            .toList();
    return new Score(
        name,
        times.stream().filter(Double::isFinite).count(),
        judgedRuns.stream()
            .filter(judged -> cells.apply(judged).anyMatch(JudgedRuns.Cell::certified))
            .count(),
        judgedRuns.stream().filter(judged -> cells.apply(judged).anyMatch(judged::isBest)).count(),
        judgedRuns.stream()
            .filter(
                judged ->
                    cells.apply(judged).filter(JudgedRuns.Cell::refuted).count() == team.size())
            .count(),
        times.stream()
            .mapToDouble(time -> time.isInfinite() ? 2 * limit : time)
            .average()
            .orElse(0),
        Math.exp(
                times.stream()
                    .mapToDouble(time -> Math.log(SHIFT + (time.isInfinite() ? limit : time)))
                    .average()
                    .orElse(0))
            - SHIFT,
        times);
  }
}
