package org.degopt.problem;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/** An immutable set of integers from 0 up, such as permitted degrees or edge counts. */
public final class IntegerSet {
  /** Every integer from 0 up. */
  public static final IntegerSet ALL = range(0, Long.MAX_VALUE);

  private static final Pattern ITEM =
      Pattern.compile("(\\d{1,18})|(\\d{1,18})?\\s*\\.\\.\\s*(\\d{1,18})?");

  /**
   * The integers low..high.
   *
   * @param low the least member
   * @param high the greatest member
   */
  public record Range(long low, long high) {}

  private final List<Range> ranges;

  private IntegerSet(List<Range> parts) {
    List<Range> merged = new ArrayList<>();
    for (Range next : parts.stream().sorted(Comparator.comparingLong(Range::low)).toList()) {
      if (next.low < 0 || next.high < next.low) {
        throw new InputException(
            next.low + ".." + next.high + " is not a range of integers from 0 up");
      }
      int last = merged.size() - 1;
      if (last >= 0 && next.low - 1 <= merged.get(last).high) {
        merged.set(
            last, new Range(merged.get(last).low, Math.max(merged.get(last).high, next.high)));
      } else {
        merged.add(next);
      }
    }
    ranges = List.copyOf(merged);
  }

  /** Returns the set of the given members. */
  public static IntegerSet of(long... members) {
    return new IntegerSet(Arrays.stream(members).mapToObj(k -> new Range(k, k)).toList());
  }

  /** Returns the set low..high. */
  public static IntegerSet range(long low, long high) {
    return new IntegerSet(List.of(new Range(low, high)));
  }

  /**
   * Reads a set such as {@code 0,3} or {@code 1,4..6} or {@code 2..}.
   *
   * @throws InputException if the text is not one
   */
  public static IntegerSet parse(String text) {
    List<Range> parts = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      Matcher match = ITEM.matcher(item.strip());
      if (!match.matches()) {
        throw new InputException(
            "'" + text + "' is not a set of integers; write it like 0,3 or 0..4 or 1,4..6 or 2..");
      }
      String low = match.group(1) != null ? match.group(1) : match.group(2);
      String high = match.group(1) != null ? match.group(1) : match.group(3);
      parts.add(
          new Range(
              low == null ? 0 : Long.parseLong(low),
              high == null ? Long.MAX_VALUE : Long.parseLong(high)));
    }
    return new IntegerSet(parts);
  }

  /** Returns whether k is a member. */
  public boolean contains(long k) {
    for (int i = 0; i < ranges.size() && ranges.get(i).low <= k; i++) {
      if (k <= ranges.get(i).high) {
        return true;
      }
    }
    return false;
  }

  /** Returns the members that are also in another set. */
  public IntegerSet intersect(IntegerSet other) {
    List<Range> common = new ArrayList<>();
    for (Range a : ranges) {
      for (Range b : other.ranges) {
        if (a.low <= b.high && b.low <= a.high) {
          common.add(new Range(Math.max(a.low, b.low), Math.min(a.high, b.high)));
        }
      }
    }
    return new IntegerSet(common);
  }

  /** Returns the set as maximal ranges in ascending order. */
  public List<Range> ranges() {
    return ranges;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntegerSet that && ranges.equals(that.ranges);
  }

  @Override
  public int hashCode() {
    return ranges.hashCode();
  }

  /** Returns the set as {@link #parse} reads it. */
  @Override
  public String toString() {
    return ranges.stream()
        .map(r -> r.low + (r.high == r.low ? "" : r.high == Long.MAX_VALUE ? ".." : ".." + r.high))
        .collect(joining(","));
  }
}
