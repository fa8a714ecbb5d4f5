package org.degopt.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.degopt.formats.text.Quoting;

/**
 * A line chart as self-contained SVG.
 *
 * @param steps whether lines move across and then up, as counts do
 */
record Plot(String title, Axis x, Axis y, boolean steps, List<Series> series) {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 340;
  private static final int LEFT = 60;
  private static final int RIGHT = 470;
  private static final int TOP = 40;
  private static final int BOTTOM = 290;

  /** Okabe and Ito's colours, which stay apart under colour blindness. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  record Axis(String label, boolean logarithmic) {}

  record Dot(double x, double y) {}

  /** A reference series is drawn dashed, in grey. */
  record Series(String name, List<Dot> dots, boolean reference) {}

  /** An axis with its range, in powers of ten if it is logarithmic. */
  private record Ruler(Axis axis, double low, double high, double step) {
    static Ruler over(Axis axis, DoubleStream values) {
      DoubleSummaryStatistics range =
          values.map(value -> axis.logarithmic ? Math.log10(value) : value).summaryStatistics();
      double most = range.getCount() == 0 ? 1 : range.getMax();
      if (axis.logarithmic) {
        double low = range.getCount() == 0 ? 0 : Math.floor(range.getMin());
        return new Ruler(axis, low, Math.max(low + 1, most), 1);
      }
      double power = Math.pow(10, Math.floor(Math.log10(Math.max(1, most / 5))));
      double step =
          DoubleStream.of(1, 2, 5, 10)
              .map(factor -> factor * power)
              .filter(size -> most / size <= 6)
              .findFirst()
              .orElseThrow();
      return new Ruler(axis, 0, Math.max(1, Math.ceil(most / step)) * step, step);
    }

    double share(double value) {
      return ((axis.logarithmic ? Math.log10(value) : value) - low) / (high - low);
    }

    double[] ticks() {
      return DoubleStream.iterate(low, t -> t <= high + 1e-9, t -> t + step)
          .map(t -> axis.logarithmic ? Math.pow(10, t) : t)
          .toArray();
    }
  }

  String svg() {
    Supplier<Stream<Dot>> dots = () -> series.stream().flatMap(line -> line.dots.stream());
    Ruler across = Ruler.over(x, dots.get().mapToDouble(Dot::x));
    Ruler up = Ruler.over(y, dots.get().mapToDouble(Dot::y));
    DoubleUnaryOperator px = value -> LEFT + (RIGHT - LEFT) * across.share(value);
    DoubleUnaryOperator py = value -> BOTTOM - (BOTTOM - TOP) * up.share(value);
    StringBuilder svg =
        new StringBuilder(
            format(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' width='%1$d'"
                    + " role='img' font-family='sans-serif' font-size='12'>\n",
                WIDTH, Math.max(HEIGHT, TOP + 18 * series.size() + 10)));
    svg.append(
        format(
            "<title>%s</title><rect width='100%%' height='100%%' fill='white'/><text x='%d' y='22'"
                + " font-size='15' font-weight='bold'>%1$s</text>\n",
            Quoting.markup(title), LEFT));
    for (double tick : across.ticks()) {
      svg.append(
          format(
              "<path d='M%.1f %dV%d' stroke='#ddd'/><text x='%1$.1f' y='%d'"
                  + " text-anchor='middle'>%s</text>\n",
              px.applyAsDouble(tick), TOP, BOTTOM, BOTTOM + 16, label(tick)));
    }
    for (double tick : up.ticks()) {
      svg.append(
          format(
              "<path d='M%d %.1fH%d' stroke='#ddd'/><text x='%d' y='%2$.1f' dy='4'"
                  + " text-anchor='end'>%s</text>\n",
              LEFT, py.applyAsDouble(tick), RIGHT, LEFT - 6, label(tick)));
    }
    svg.append(
        format(
            "<text x='%d' y='%d' text-anchor='middle'>%s</text><text transform='translate(14 %d)"
                + " rotate(-90)' text-anchor='middle'>%s</text>\n",
            (LEFT + RIGHT) / 2,
            BOTTOM + 38,
            Quoting.markup(x.label),
            (TOP + BOTTOM) / 2,
            Quoting.markup(y.label)));
    for (int i = 0; i < series.size(); i++) {
      svg.append(line(i, px, py));
    }
    return svg.append("</svg>\n").toString();
  }

  private String line(int i, DoubleUnaryOperator px, DoubleUnaryOperator py) {
    Series line = series.get(i);
    String colour = line.reference ? "#777" : COLOURS.get(i % COLOURS.size());
    StringBuilder path = new StringBuilder(format("M%d %dh20", RIGHT + 12, TOP + 18 * i + 6));
    StringBuilder marks = new StringBuilder();
    for (int j = 0; j < line.dots.size(); j++) {
      double atX = px.applyAsDouble(line.dots.get(j).x);
      double atY = py.applyAsDouble(line.dots.get(j).y);
      path.append(format(j == 0 ? "M%.1f %.1f" : steps ? "H%.1fV%.1f" : "L%.1f %.1f", atX, atY));
      marks.append(line.reference ? "" : format("<circle cx='%.1f' cy='%.1f' r='2'/>", atX, atY));
    }
    return format(
        "<g fill='%s'><path d='%s%s' fill='none' stroke='%1$s' stroke-width='2'"
            + " stroke-dasharray='%s'/>%s</g><text x='%d' y='%d'>%s</text>\n",
        colour,
        path,
        steps && !line.dots.isEmpty() ? "H" + RIGHT : "",
        line.reference ? "5 4" : i < COLOURS.size() ? "none" : "2 2",
        marks,
        RIGHT + 38,
        TOP + 18 * i + 10,
        Quoting.markup(line.name));
  }

  private static String label(double tick) {
    return BigDecimal.valueOf(tick).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
