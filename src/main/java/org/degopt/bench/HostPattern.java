package org.degopt.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.degopt.builtin.BuiltIns;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;

/**
 * Expands a suite's entry for hosts: braces as in K{5,9} or random:20,40,{1..3}, then globs in
 * paths.
 */
final class HostPattern {
  private static final Pattern BRACES = Pattern.compile("\\{([^{}]*)}");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})\\.\\.(\\d{1,9})");
  private static final int MAX_HOSTS = 100_000;

  /**
   * A built-in or an absolute path, and its label: the built-in, or the path from the first
   * wildcard or the last slash.
   */
  record Match(String host, String label) {}

  private HostPattern() {}

  static List<Match> expand(String pattern, Path folder) {
    List<String> plain = new ArrayList<>();
    expandBraces(pattern, plain);
    return plain.stream()
        .flatMap(
            host ->
                BuiltIns.isBuiltIn(host)
                    ? Stream.of(new Match(host, host))
                    : files(host, folder).stream())
        .toList();
  }

  private static void expandBraces(String pattern, List<String> plain) {
    Matcher braces = BRACES.matcher(pattern);
    if (!braces.find()) {
      if (plain.size() == MAX_HOSTS) {
        throw new InputException("a pattern may stand for at most " + MAX_HOSTS + " hosts");
      }
      plain.add(pattern);
      return;
    }
    Matcher range = RANGE.matcher(braces.group(1));
    Stream<String> choices =
        range.matches()
            ? IntStream.rangeClosed(
                    Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                .mapToObj(Integer::toString)
            : Arrays.stream(braces.group(1).split(",", -1));
    choices.forEach(
        choice ->
            expandBraces(
                pattern.substring(0, braces.start())
                    + choice.strip()
                    + pattern.substring(braces.end()),
                plain));
  }

  private static List<Match> files(String pattern, Path folder) {
    String fixed = pattern.replaceFirst("[^/]*[*?].*", "");
    Path base = folder.resolve(fixed).normalize();
    if (fixed.equals(pattern)) {
      Source.open(base).close();
      return List.of(new Match(base.toString(), String.valueOf(base.getFileName())));
    }
    String glob = pattern.substring(fixed.length());
    PathMatcher matcher =
        base.getFileSystem().getPathMatcher("glob:" + glob.replaceAll("[\\[\\]{}\\\\]", "\\\\$0"));
    try (Stream<Path> all =
        Files.isDirectory(base)
            ? Files.walk(
                base,
                glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length,
                FileVisitOption.FOLLOW_LINKS)
            : Stream.<Path>empty()) {
      List<Match> matches =
          all.filter(file -> Files.isRegularFile(file) && matcher.matches(base.relativize(file)))
              .sorted()
              .map(file -> new Match(file.toString(), base.relativize(file).toString()))
              .toList();
      if (matches.isEmpty()) {
        throw new InputException("no file matches " + pattern);
      }
      return matches;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
