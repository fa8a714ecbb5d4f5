package org.degopt.outside;

import java.io.File;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.degopt.graph.InputException;
import org.degopt.problem.Search;

/**
 * A program and its arguments, with placeholders like {@code {model}}. No shell ever sees them.
 *
 * @param home the folder from which a word that starts with ./ or ../ leads
 */
record Command(List<String> words, Path home) {
  private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\$)\\{([a-z_]+)}");
  private static final List<String> PLACEHOLDERS =
      List.of("model", "solution", "seconds", "whole_seconds", "milliseconds", "threads", "seed");

  /** Solvers count milliseconds and take seeds in 32 bits. */
  private static final int MAX_SECONDS = 2_000_000;

  private static final int MAX_SEED = 2_000_000_000;

  Command {
    words = List.copyOf(words);
    if (words.isEmpty() || words.stream().anyMatch(word -> word.contains("\0"))) {
      throw new InputException("expected a program and its arguments");
    }
    words.stream()
        .flatMap(word -> PLACEHOLDER.matcher(word).results())
        .filter(found -> !PLACEHOLDERS.contains(found.group(1)))
        .findFirst()
        .ifPresent(
            found -> {
              throw new InputException(
                  "there is no placeholder %s; choose from {%s}"
                      .formatted(found.group(), String.join("}, {", PLACEHOLDERS)));
            });
  }

  /** Makes a command of words that hold no spaces. */
  static Command of(String line) {
    return new Command(List.of(line.split(" ", -1)), Path.of(""));
  }

  boolean has(String placeholder) {
    return words.stream().anyMatch(word -> word.contains("{" + placeholder + "}"));
  }

  /**
   * Finds the program. A bare name is sought only in the absolute folders of the PATH, so that no
   * file that came with an instance is taken for it.
   *
   * @throws InputException if it is not installed
   */
  Path program() {
    String name = words.get(0);
    boolean bare = !name.contains("/") && !name.contains(File.separator);
    Stream<Path> places =
        bare
            ? Arrays.stream(
                    Objects.requireNonNullElse(System.getenv("PATH"), "")
                        .split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(Path::isAbsolute)
                .flatMap(folder -> Stream.of(folder.resolve(name), folder.resolve(name + ".exe")))
            : Stream.of(home.resolve(name));
    Optional<Path> found =
        places.filter(file -> Files.isRegularFile(file) && Files.isExecutable(file)).findFirst();
    return found.orElseThrow(
        () ->
            new InputException(
                bare
                    ? "the program " + name + " is not on the PATH; install it"
                    : home.resolve(name).normalize() + " is not a program that can be run"));
  }

  /** Returns the time limit that the program is told when so much is left, if it is told one. */
  OptionalDouble limit(double secondsLeft) {
    return has("whole_seconds")
        ? OptionalDouble.of(wholeSeconds(secondsLeft))
        : has("seconds") || has("milliseconds")
            ? OptionalDouble.of(seconds(secondsLeft).doubleValue())
            : OptionalDouble.empty();
  }

  /** Returns the words for one run. */
  List<String> filled(Path model, Path solution, double secondsLeft, Search search) {
    Map<String, Object> values =
        Map.of(
            "model", model,
            "solution", solution,
            "seconds", seconds(secondsLeft),
            "whole_seconds", wholeSeconds(secondsLeft),
            "milliseconds", seconds(secondsLeft).unscaledValue(),
            "threads", search.threads(),
            // To CBC, the seed 0 means the time of day.
            "seed", Math.floorMod(search.seed(), MAX_SEED) + 1);
    return Stream.concat(
            Stream.of(program().toString()), words.stream().skip(1).map(word -> fill(word, values)))
        .toList();
  }

  private String fill(String word, Map<String, Object> values) {
    String filled =
        PLACEHOLDER
            .matcher(word)
            .replaceAll(
                found -> Matcher.quoteReplacement(String.valueOf(values.get(found.group(1)))));
    return word.startsWith("./") || word.startsWith("../")
        ? home + File.separator + filled
        : filled;
  }

  private static BigDecimal seconds(double left) {
    return BigDecimal.valueOf(Math.min(Math.max(left, 0.001), MAX_SECONDS))
        .setScale(3, RoundingMode.DOWN);
  }

  private static int wholeSeconds(double left) {
    return Math.max(1, seconds(left).setScale(0, RoundingMode.HALF_UP).intValue());
  }
}
