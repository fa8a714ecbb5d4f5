package org.degopt.formats.text;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.graph.InputException;

/** Suggests what a mistyped word may have meant. */
public final class Spelling {
  private Spelling() {}

  /** Returns "; did you mean ...?" if a known word is close, and otherwise nothing. */
  public static String suggest(String word, Stream<String> known) {
    String lower = word.toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance = other -> distance(lower, other.toLowerCase(Locale.ROOT));
    return known
        .filter(
            other ->
                distance.applyAsInt(other) <= Math.min(2, word.length() / 2)
                    || other.startsWith(word + "."))
        .min(
            Comparator.comparingInt(distance)
                .thenComparing(other -> !sorted(other).equals(sorted(word)))
                .thenComparing(Comparator.naturalOrder()))
        .map(other -> "; did you mean " + other + "?")
        .orElse("");
  }

  /** Of equally close words, one with the same letters is the likeliest. */
  private static List<Integer> sorted(String word) {
    return word.chars().sorted().boxed().toList();
  }

  /**
   * Returns a name without its case, width, padding and final period, which are easily typed amiss.
   */
  public static String folded(String name) {
    String plain =
        Lines.strip(java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFKC))
            .toLowerCase(Locale.ROOT);
    return plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
  }

  static String suggestFile(Path missing) {
    String[] siblings = missing.toAbsolutePath().resolveSibling(".").toFile().list();
    String close =
        siblings == null
            ? ""
            : suggest(String.valueOf(missing.getFileName()), Arrays.stream(siblings));
    return close.isEmpty() ? "; check the path" : close;
  }

  /** The number of insertions, deletions and replacements that turn a into b. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, Math.min(row[j], row[j + 1]) + 1);
      }
    }
    return row[b.length()];
  }

  /**
   * Returns the constant with this name, in any case.
   *
   * @throws InputException if there is none; the message opens with what it was for
   */
  public static <E extends Enum<E>> E constant(E[] choices, String name, String what) {
    return Arrays.stream(choices)
        .filter(choice -> choice.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    what
                        + " must be one of "
                        + Arrays.stream(choices)
                            .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                            .collect(joining(", "))
                        + ", not "
                        + Quoting.excerpt(name)));
  }
}
