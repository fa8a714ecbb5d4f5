package org.degopt.formats.drawing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.degopt.formats.text.Positions;
import org.degopt.formats.text.Quoting;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Instance;
import org.degopt.problem.Result;
import org.degopt.problem.Status;
import org.degopt.verify.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * Shows the host in grey, the chosen edges in colour and the vertices by degree. A hyperedge is a
 * small square joined to its vertices.
 */
public final class Drawing {

  private static final int MAX_EDGES = 200_000;
  private static final int MAX_LABELLED = 100;
  private static final double SIDE = 720;
  private static final double MARGIN = 70;
  private static final int LINE_HEIGHT = 18;

  /** How many times over the host's edges may cover the picture before they are made paler. */
  private static final double MAX_COATS = 0.2;

  private static final double MIN_OPACITY = 0.02;
  private static final String HOST = "#858b94";
  private static final String CHOSEN = "#d6452c";
  private static final String LIMITING = "#1f5fbf";

  /** As much of a caption as fits across the picture, up to a space if there is one. */
  private static final Pattern LINE = Pattern.compile("(?s).{1,120}(?: |$)|.{120}");

  /** From light to dark, so that their order survives in print and for the colour-blind. */
  private static final List<String> SHADES =
      List.of(
          "#fde725", "#a0da39", "#4ac16d", "#1fa187", "#277f8e", "#365c8d", "#46327e", "#440154");

  private final Host host;
  private final Subgraph subgraph;
  private final int[] degrees;
  private final List<Integer> shownDegrees;
  private final double[] x;
  private final double[] y;
  private final double height;
  private final double radius;
  private final StringBuilder svg = new StringBuilder();

  private Drawing(Host host, Subgraph subgraph) {
    this.host = host;
    this.subgraph = subgraph;
    degrees = subgraph.degrees(host.order());
    shownDegrees =
        Arrays.stream(degrees)
            .limit(host.givenOrder())
            .filter(d -> d > 0)
            .distinct()
            .sorted()
            .boxed()
            .toList();
    Placement placement = new Placement(host);
    DoubleSummaryStatistics across = Arrays.stream(placement.x).summaryStatistics();
    DoubleSummaryStatistics down = Arrays.stream(placement.y).summaryStatistics();
    double zoom =
        SIDE
            / Math.max(
                1e-9, Math.max(across.getMax() - across.getMin(), down.getMax() - down.getMin()));
    x =
        Arrays.stream(placement.x)
            .map(at -> MARGIN + SIDE / 2 + zoom * (at - (across.getMin() + across.getMax()) / 2))
            .toArray();
    y = Arrays.stream(placement.y).map(at -> MARGIN + zoom * (at - down.getMin())).toArray();
    height = Arrays.stream(y).max().orElse(MARGIN) + MARGIN;
    radius = Math.max(1.2, Math.min(9, 70 / Math.sqrt(x.length + 1)));
  }

  /** Refuses a host that no one picture could show. */
  public static void checkFits(Host host) {
    // Cities are worth drawing without the edges between all of them.
    boolean needsEdges = !host.isComplete() || !GivenPlaces.suffice(host);
    if (host.order() > Positions.MAX_VERTICES || (needsEdges && host.size() > MAX_EDGES)) {
      throw new InputException(
          "--draw takes at most %s vertices and %s edges; save the subgraph with --out FILE.graphml for another viewer"
              .formatted(Positions.MAX_VERTICES, MAX_EDGES));
    }
  }

  /**
   * Returns the picture of a result, which shows the bare host if it has no subgraph, and marks the
   * cause of infeasibility.
   */
  public static String svg(Instance instance, Result result) {
    Host host = instance.host();
    Subgraph subgraph = Objects.requireNonNullElse(result.subgraph(), Subgraph.builder().build());
    String title =
        result.status()
            + (result.value() == null
                ? ""
                : ", value "
                    + result.value().toPlainString()
                    + ", "
                    + host.countEdges(subgraph)
                    + " of "
                    + host.givenSize()
                    + " edges")
            + (host.size() > MAX_EDGES ? "; every pair is an edge of the host" : "");
    return new Drawing(host, subgraph)
        .draw(title, result.status() == Status.INFEASIBLE ? Obstacle.of(instance, result) : null);
  }

  private String draw(String title, @Nullable Obstacle obstacle) {
    List<String> caption =
        obstacle == null
            ? List.of()
            : LINE.matcher(obstacle.sentence()).results().map(MatchResult::group).toList();
    double width = SIDE + 2 * MARGIN;
    svg.append(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %s %s' width='%1$s' font-family='sans-serif' font-size='12'>\n"
            .formatted(number(width), number(height + 20 + LINE_HEIGHT * caption.size())));
    svg.append(
        "<title>%s</title>\n<rect width='100%%' height='100%%' fill='white'/>\n<text x='20' y='30' font-size='16'>%1$s</text>\n"
            .formatted(title));
    if (host.size() <= MAX_EDGES) {
      Subgraph all = host.graph().subgraph(e -> true);
      double thickness = Math.max(0.7, radius / 7);
      edges(all, "host", HOST, thickness, opacity(all, thickness));
    }
    edges(subgraph, "chosen", CHOSEN, Math.max(1.4, radius / 3), 1);
    if (obstacle != null) {
      rings(obstacle.needy(), "needy", CHOSEN);
      rings(obstacle.limiting(), "limiting", LIMITING);
    }
    svg.append("<g id='vertices' stroke='#333' stroke-width='%s'>\n".formatted(number(radius / 9)));
    IntStream.range(0, x.length).forEach(this::vertex);
    svg.append("</g>\n");
    for (int v = 0; v < host.givenOrder() && host.givenOrder() <= MAX_LABELLED; v++) {
      String name = host.name(v);
      String shown =
          name.codePointCount(0, name.length()) > 20
              ? name.substring(0, name.offsetByCodePoints(0, 19)) + "…"
              : name;
      svg.append(
          "<text x='%s' y='%s' text-anchor='middle' stroke='white' stroke-width='3' paint-order='stroke'>%s</text>\n"
              .formatted(number(x[v]), number(y[v] - radius - 4), Quoting.markup(shown)));
    }
    if (obstacle == null) {
      legend();
    } else {
      legend(obstacle, caption);
    }
    return svg.append("</svg>\n").toString();
  }

  /** Returns how strong edges may be, short of filling the picture with their colour. */
  private double opacity(Subgraph edges, double width) {
    DoubleAdder length = new DoubleAdder();
    edges.forEachEdge(
        (u, v) -> length.add(v < x.length ? Math.hypot(x[u] - x[v], y[u] - y[v]) : 0));
    double coats = length.sum() * width / (SIDE * height);
    return coats <= MAX_COATS ? 1 : Math.max(MIN_OPACITY, MAX_COATS / coats);
  }

  private void edges(Subgraph edges, String id, String colour, double width, double opacity) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<g id='%s' stroke='%s' stroke-width='%s' stroke-opacity='%.2f'"
                + " stroke-linecap='round'>\n",
            id,
            colour,
            number(width),
            opacity));
    edges.forEachEdge(
        (u, v) -> {
          if (v < x.length) {
            svg.append(
                "<line x1='"
                    + number(x[u])
                    + "' y1='"
                    + number(y[u])
                    + "' x2='"
                    + number(x[v])
                    + "' y2='"
                    + number(y[v])
                    + "'/>\n");
          }
        });
    svg.append("</g>\n");
  }

  private void rings(List<Integer> vertices, String id, String colour) {
    svg.append("<g id='%s' fill='%s'>\n".formatted(id, colour));
    for (int v : vertices) {
      if (v < x.length) {
        svg.append(
            "<circle cx='%s' cy='%s' r='%s'/>\n"
                .formatted(number(x[v]), number(y[v]), number(1.5 * radius)));
      }
    }
    svg.append("</g>\n");
  }

  private void vertex(int v) {
    if (v >= host.givenOrder()) {
      svg.append(
          "<rect x='%s' y='%s' width='%s' height='%3$s' fill='%s' stroke='none'/>\n"
              .formatted(
                  number(x[v] - radius / 2),
                  number(y[v] - radius / 2),
                  number(radius),
                  degrees[v] > 0 ? CHOSEN : "#aaa"));
    } else {
      svg.append(
          "<circle cx='%s' cy='%s' r='%s' fill='%s'><title>%s: degree %s</title></circle>\n"
              .formatted(
                  number(x[v]),
                  number(y[v]),
                  number(radius),
                  shade(degrees[v]),
                  Quoting.markup(host.name(v)),
                  degrees[v]));
    }
  }

  private void legend() {
    Map<String, IntSummaryStatistics> byShade =
        Arrays.stream(degrees)
            .limit(host.givenOrder())
            .sorted()
            .boxed()
            .collect(
                Collectors.groupingBy(
                    this::shade, LinkedHashMap::new, Collectors.summarizingInt(d -> d)));
    svg.append("<text x='20' y='%s'>degree</text>\n".formatted(number(height + 4)));
    int at = 85;
    for (Map.Entry<String, IntSummaryStatistics> band : byShade.entrySet()) {
      IntSummaryStatistics range = band.getValue();
      String label = range.getMin() + (range.getMax() > range.getMin() ? "–" + range.getMax() : "");
      svg.append(
          "<circle cx='%s' cy='%s' r='7' fill='%s' stroke='#333'/><text x='%s' y='%s'>%s</text>\n"
              .formatted(at, number(height), band.getKey(), at + 12, number(height + 4), label));
      at += 34 + 7 * label.length();
    }
  }

  private void legend(Obstacle obstacle, List<String> caption) {
    String key =
        "<circle cx='%s' cy='%s' r='6' fill='white' stroke='%s' stroke-width='3'/><text x='%s'"
            + " y='%s'>%s</text>\n";
    if (!obstacle.needy().isEmpty()) {
      svg.append(
          key.formatted(
              27, number(height), CHOSEN, 40, number(height + 4), "cannot all be satisfied"));
    }
    if (!obstacle.limiting().isEmpty()) {
      svg.append(
          key.formatted(
              207, number(height), LIMITING, 220, number(height + 4), "allow too few edges"));
    }
    for (int i = 0; i < caption.size(); i++) {
      svg.append(
          "<text x='20' y='%s'>%s</text>\n"
              .formatted(
                  number(height + 8 + LINE_HEIGHT * (i + 1)), Quoting.markup(caption.get(i))));
    }
  }

  private String shade(int degree) {
    int rank = Collections.binarySearch(shownDegrees, degree);
    return degree == 0
        ? "white"
        : SHADES.get((2 * rank + 1) * SHADES.size() / (2 * shownDegrees.size()));
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).toPlainString();
  }
}
