package org.degopt.formats.text;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.degopt.graph.InputException;

/** Reads decimals exactly, as people and spreadsheets write them. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d{1,400}[.,]?\\d{0,400}|[.,]\\d{1,400})([eE][+-]?\\d{1,3})?");
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private Numbers() {}

  /** Returns whether the text is a decimal, with either mark. */
  public static boolean isNumber(String text) {
    return DECIMAL.matcher(plain(text)).matches();
  }

  /** Refuses text that is not a decimal. */
  public static void require(String text) {
    if (!isNumber(text)) {
      throw new InputException("expected a number such as -1.5, found " + Quoting.excerpt(text));
    }
  }

  /** Reads a decimal from a file whose decimal mark is expected to be the point. */
  public static BigDecimal decimal(String text) {
    return decimal(text, '.');
  }

  /** Reads a decimal. The other mark is taken too, unless it could be separating thousands. */
  public static BigDecimal decimal(String text, char expectedMark) {
    require(text);
    String plain = plain(text);
    if (plain.indexOf(expectedMark) < 0 && THOUSANDS.matcher(plain).matches()) {
      throw new InputException(
          "'%s' is ambiguous; write %s or %s"
              .formatted(
                  plain,
                  plain.replaceAll("[.,]", ""),
                  plain.replaceAll("[.,]", "" + expectedMark)));
    }
    return new BigDecimal(plain.replace(',', '.'));
  }

  /** Reads a list separated by semicolons, by spaces, or else by commas. */
  public static List<BigDecimal> list(String text) {
    String items = plain(text).replaceAll("^\\[(.*)]$", "$1").strip();
    String separator =
        items.contains(";") ? ";" : items.matches("(?s).*\\d\\s+[-+.\\d].*") ? "\\s+" : ",";
    return Arrays.stream(items.split(separator, -1)).map(Numbers::decimal).toList();
  }

  private static String plain(String text) {
    return Lines.strip(text).replace('−', '-').replace('–', '-');
  }
}
