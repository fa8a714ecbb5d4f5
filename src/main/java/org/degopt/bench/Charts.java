package org.degopt.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the plots of a report show. */
record Charts(Standings standings) {
  /** Shorter times are drawn as this, since they are noise. */
  private static final double RESOLUTION = 0.001;

  List<Plot> all() {
    List<Standings.Score> scores = standings.scores();
    List<Plot> plots = new ArrayList<>(List.of(cactus(scores), profile(scores)));
    families().forEach((name, family) -> plots.add(scaling(name, family)));
    return plots;
  }

  private static Plot cactus(List<Standings.Score> scores) {
    return new Plot(
        "Cactus plot",
        new Plot.Axis("seconds", true),
        new Plot.Axis("instances proven within that time", false),
        true,
        scores.stream().map(score -> cumulative(score, i -> time(score, i), 1)).toList());
  }

  /** The last score is that of the virtual best. */
  private static Plot profile(List<Standings.Score> scores) {
    Standings.Score fastest = scores.get(scores.size() - 1);
    double step = 100.0 / fastest.proofTimes().size();
    return new Plot(
        "Performance profile",
        new Plot.Axis("time as a multiple of the fastest solver's", true),
        new Plot.Axis("% of instances proven within that multiple", false),
        true,
        scores.stream()
            .limit(scores.size() - 1L)
            .map(score -> cumulative(score, i -> time(score, i) / time(fastest, i), step))
            .toList());
  }

  /** Returns the instances of each scaling group and objective, from the smallest. */
  private Map<String, List<JudgedRuns>> families() {
    return standings.judgedRuns().stream()
        .filter(judged -> judged.instance().scaling() && judged.order() > 0)
        .sorted(Comparator.comparingInt(JudgedRuns::order))
        .collect(
            Collectors.groupingBy(
                judged ->
                    judged.instance().group()
                        + ", "
                        + judged.instance().name().replaceFirst(".*:", ""),
                TreeMap::new,
                Collectors.toList()));
  }

  private Plot scaling(String name, List<JudgedRuns> family) {
    return new Plot(
        "Time against size: " + name,
        new Plot.Axis("vertices", true),
        new Plot.Axis("seconds to a proof", true),
        false,
        standings.campaign().entrants().stream()
            .map(entrant -> timeBySize(entrant, family))
            .toList());
  }

  private static Plot.Series timeBySize(Entrant entrant, List<JudgedRuns> family) {
    List<Plot.Dot> dots = new ArrayList<>();
    for (JudgedRuns judged : family) {
      judged
          .cell(entrant)
          .filter(JudgedRuns.Cell::proven)
          .ifPresent(
              cell -> dots.add(new Plot.Dot(judged.order(), Math.max(RESOLUTION, cell.seconds()))));
    }
    return new Plot.Series(entrant.label(), dots, false);
  }

  private static double time(Standings.Score score, int instance) {
    return Math.max(RESOLUTION, score.proofTimes().get(instance));
  }

  /** Returns the line that rises by a step at each finite measure. */
  private static Plot.Series cumulative(
      Standings.Score score, IntToDoubleFunction measure, double step) {
    double[] sorted =
        IntStream.range(0, score.proofTimes().size())
            .mapToDouble(measure)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return new Plot.Series(
        score.solver(),
        IntStream.range(0, sorted.length)
            .mapToObj(i -> new Plot.Dot(sorted[i], (i + 1) * step))
            .toList(),
        score.solver().equals(Standings.VIRTUAL_BEST));
  }
}
