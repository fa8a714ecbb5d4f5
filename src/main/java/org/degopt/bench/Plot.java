package org.degopt.bench;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.degopt.formats.text.Quoting;

/**
 * A line chart, as a figure for report.html. Places are in percent, so that it takes any width
 * while its text keeps one size.
 *
 * @param steps whether lines rise from 0, and move across and then up, as counts do
 */
record Plot(String title, Axis x, Axis y, boolean steps, List<Series> series) {
  /** Okabe and Ito's colours, which stay apart under colour blindness. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  /** The style sheet's ways to draw a line, for when the colours run out. */
  private static final List<String> STYLES = List.of("solid", "dashed", "dotted");

  record Axis(String label, boolean logarithmic) {}

  record Dot(double x, double y) {}

  /** A reference series is a pale band under the others. */
  record Series(String name, List<Dot> dots, boolean reference) {}

  String html() {
    List<Dot> dots = series.stream().flatMap(line -> line.dots.stream()).toList();
    return "<figure><figcaption>"
        + Quoting.markup(title)
        + "</figcaption>\n"
        + (dots.isEmpty() ? "<p class='help'>No run ended in a proof.</p>" : chart(dots) + legend())
        + "</figure>\n";
  }

  private String chart(List<Dot> dots) {
    Ruler across = Ruler.over(x.logarithmic, dots.stream().mapToDouble(Dot::x));
    Ruler up = Ruler.over(y.logarithmic, dots.stream().mapToDouble(Dot::y));
    StringBuilder svg = new StringBuilder();
    for (double tick : across.ticks()) {
      double at = 100 * across.share(tick);
      svg.append(segment(new Dot(at, 0), new Dot(at, 100)))
          .append(
              format("<text class='x' x='%.2f%%' y='100%%' dy='17'>%s</text>\n", at, label(tick)));
    }
    for (double tick : up.ticks()) {
      double at = 100 - 100 * up.share(tick);
      svg.append(segment(new Dot(0, at), new Dot(100, at)))
          .append(format("<text class='y' x='-6' y='%.2f%%' dy='4'>%s</text>\n", at, label(tick)));
    }
    // The last is drawn first, so that the reference lies under the rest.
    for (int i = series.size() - 1; i >= 0; i--) {
      svg.append(
          line(
              i,
              series.get(i).dots.stream()
                  .map(dot -> new Dot(100 * across.share(dot.x), 100 - 100 * up.share(dot.y)))
                  .toList()));
    }
    return format(
        "<p class='axis'>%s</p><svg role='img' aria-label='%s'><rect width='100%%'"
            + " height='100%%'/>\n"
            + "%s</svg><p class='axis x'>%s</p>\n",
        Quoting.markup(y.label), Quoting.markup(title), svg, Quoting.markup(x.label));
  }

  private String line(int i, List<Dot> places) {
    List<Dot> corners = new ArrayList<>();
    double level = 100;
    for (Dot place : places) {
      if (steps) {
        corners.add(new Dot(place.x, level));
      }
      corners.add(place);
      level = place.y;
    }
    if (steps && !places.isEmpty()) {
      corners.add(new Dot(100, level));
    }
    return format(
        "<g %s><title>%s</title>%s%s</g>\n",
        look(i),
        Quoting.markup(series.get(i).name),
        IntStream.range(1, corners.size())
            .filter(j -> !corners.get(j - 1).equals(corners.get(j)))
            .mapToObj(j -> segment(corners.get(j - 1), corners.get(j)))
            .collect(joining()),
        places.stream()
            .map(place -> format("<circle cx='%.2f%%' cy='%.2f%%' r='2.5'/>", place.x, place.y))
            .collect(joining()));
  }

  private String legend() {
    return IntStream.range(0, series.size())
        .mapToObj(i -> format("<li><i %s></i>%s</li>", look(i), Quoting.markup(series.get(i).name)))
        .collect(joining("", "<ul>", "</ul>"));
  }

  private String look(int i) {
    return series.get(i).reference
        ? "class='reference'"
        : format(
            "class='%s' style='color:%s'",
            STYLES.get(i / COLOURS.size() % STYLES.size()), COLOURS.get(i % COLOURS.size()));
  }

  private static String segment(Dot from, Dot to) {
    return format(
        "<line x1='%.2f%%' y1='%.2f%%' x2='%.2f%%' y2='%.2f%%'/>", from.x, from.y, to.x, to.y);
  }

  private static String label(double tick) {
    BigDecimal value = BigDecimal.valueOf(tick).round(new MathContext(6)).stripTrailingZeros();
    // A whole number's scale is minus the count of its last zeros.
    return value.scale() <= -5 && tick >= 1e6
        ? value.movePointLeft(6).toPlainString() + "M"
        : value.scale() <= -3 && tick >= 1e4
            ? value.movePointLeft(3).toPlainString() + "k"
            : value.toPlainString();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
