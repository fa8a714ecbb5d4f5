package org.degopt.formats.host;

import java.util.List;
import java.util.regex.Pattern;
import org.degopt.formats.text.Table;

/** What the headings of columns usually mean. Each list holds {@link Table#key keys}. */
final class Headings {
  static final List<String> SOURCES =
      words("source from src fromnodeid sourcenode sourceid node1 vertex1 id1 left");
  static final List<String> TARGETS =
      words("target to dst tonodeid targetnode targetid node2 vertex2 id2 right destination");
  static final List<String> WEIGHTS = words("weight w value cost");

  private static final Pattern MEASURE =
      Pattern.compile(
          "w|val|len|dist|.*(weight|value|cost|score|length|distance|affinity|similarity|rating|price|profit|utility|count|time|duration|amount|capacity|preference|rank|strength|frequency|probability)");
  private static final Pattern INDEX =
      Pattern.compile(
          "(?i)|#|unnamed.*|\\.\\.\\.\\d|level_\\d|index|idx|row.?(id|n[a-z]*)|(edge|link).?(id|no|nr)");
  private static final List<String> IDS = words("id no nr num number row key");
  private static final List<String> TOTALS =
      words(
          "total totals sum sums grandtotal all rowsum rowsums colsum colsums rowtotal columntotal"
              + " coltotal mean average");

  private Headings() {}

  static boolean nameTheEnds(List<String> header) {
    return Table.column(header, SOURCES) >= 0 && Table.column(header, TARGETS) >= 0;
  }

  /** Returns whether a heading is one that people give to a quantity. */
  static boolean isMeasure(String heading) {
    return MEASURE.matcher(Table.key(heading)).matches();
  }

  /** Returns whether a heading is one that programs give to their row numbers. */
  static boolean isIndex(String heading) {
    return INDEX.matcher(heading).matches();
  }

  /** Returns whether a heading may stand above row numbers, or above names. */
  static boolean isId(String heading) {
    return IDS.contains(Table.key(heading));
  }

  static boolean isTotal(String label) {
    return TOTALS.contains(Table.key(label));
  }

  /** Returns whether labels are of one series, such as x, y, z or job1, job2. */
  static boolean areAlike(List<String> labels) {
    return labels.size() > 1 && labels.stream().map(Headings::series).distinct().count() == 1;
  }

  /** Returns whether labels are the positions that pandas or R write when they have no names. */
  static boolean arePositions(List<String> labels) {
    return Block.count(labels.stream().map(label -> label.replaceFirst("^[VX]", "")).toList());
  }

  private static String series(String label) {
    return label.replaceAll("\\d+", "0").replaceFirst("(^|[ _])\\p{L}$", "$1*");
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
