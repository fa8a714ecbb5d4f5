package org.degopt.formats.host;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The character entities of HTML 4, in which GML writes whatever is not ASCII. */
final class Entities {
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|\\w{2,8});");

  private Entities() {}

  /** Replaces each entity by its character. One that stands for none stays as it is. */
  static String decode(String text) {
    return ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
  }

  private static String character(MatchResult entity) {
    if (entity.group(1) == null && entity.group(2) == null) {
      return named(entity.group());
    }
    int code =
        entity.group(1) != null
            ? Integer.parseInt(entity.group(1))
            : Integer.parseInt(entity.group(2), 16);
    return Character.isValidCodePoint(code) ? Character.toString(code) : entity.group();
  }

  // Commons Compress brings this table; its successor would be one more library.
  @SuppressWarnings("deprecation")
  private static String named(String entity) {
    return entity.equals("&apos;")
        ? "'"
        : org.apache.commons.lang3.StringEscapeUtils.unescapeHtml4(entity);
  }
}
