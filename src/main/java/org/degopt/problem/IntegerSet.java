package org.degopt.problem;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/** An immutable set of integers from 0 up, such as permitted degrees or edge counts. */
public final class IntegerSet {
  /** Every integer from 0 up. */
  public static final IntegerSet ALL = range(0, Long.MAX_VALUE);

  /** 0, 2, 4 and so on. */
  public static final IntegerSet EVEN = new IntegerSet(ALL.evens, List.of());

  /** 1, 3, 5 and so on. */
  public static final IntegerSet ODD = new IntegerSet(List.of(), ALL.odds);

  private static final int MAX_RANGES = 10_000_000;
  private static final Pattern ITEM =
      Pattern.compile("(?i)(odd|even)?\\s*(?:(\\d{1,18})|(\\d{1,18})?\\s*\\.\\.\\s*(\\d{1,18})?)?");

  /**
   * The integers low..high.
   *
   * @param low the least member
   * @param high the greatest member
   */
  public record Range(long low, long high) {}

  /** The members of each parity, halved, so that an endless run of either is one range. */
  private final List<Range> evens;

  private final List<Range> odds;

  private IntegerSet(List<Range> evens, List<Range> odds) {
    this.evens = merged(evens);
    this.odds = merged(odds);
  }

  /** Returns the set of the given members. */
  public static IntegerSet of(long... members) {
    return union(Arrays.stream(members).mapToObj(k -> range(k, k)).toList());
  }

  /** Returns the set low..high. */
  public static IntegerSet range(long low, long high) {
    if (low < 0 || high < low) {
      throw new InputException(low + ".." + high + " is not a range of integers from 0 up");
    }
    return new IntegerSet(
        List.of(new Range(low - low / 2, high / 2)), List.of(new Range(low / 2, (high - 1) >> 1)));
  }

  /**
   * Reads a set such as {@code 0,3} or {@code 1,4..6} or {@code 2..} or {@code 0,odd} or {@code
   * even 2..8}.
   *
   * @throws InputException if the text is not one
   */
  public static IntegerSet parse(String text) {
    List<IntegerSet> parts = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      Matcher match = ITEM.matcher(item.strip());
      if (item.isBlank()
          || !match.matches()
          || (match.group(1) != null && match.group(2) != null)) {
        throw new InputException(
            "'"
                + text
                + "' is not a set of integers; write it like 0,3 or 0..4 or 1,4..6 or 2.. or odd");
      }
      String low = match.group(2) != null ? match.group(2) : match.group(3);
      String high = match.group(2) != null ? match.group(2) : match.group(4);
      IntegerSet range =
          range(
              low == null ? 0 : Long.parseLong(low),
              high == null ? Long.MAX_VALUE : Long.parseLong(high));
      parts.add(
          match.group(1) == null
              ? range
              : range.intersect(match.group(1).equalsIgnoreCase("odd") ? ODD : EVEN));
    }
    return union(parts);
  }

  /** Returns whether k is a member. */
  public boolean contains(long k) {
    List<Range> halves = k % 2 == 0 ? evens : odds;
    int at = firstReaching(halves, k / 2);
    return k >= 0 && at < halves.size() && halves.get(at).low <= k / 2;
  }

  /** Returns the least member from k up, if there is one. */
  public OptionalLong ceiling(long k) {
    long from = Math.max(0, k);
    return LongStream.concat(
            above(evens, from - from / 2).map(half -> 2 * half),
            above(odds, from / 2).map(half -> 2 * half + 1))
        .min();
  }

  /** Returns the greatest member up to k, if there is one. */
  public OptionalLong floor(long k) {
    return k < 0
        ? OptionalLong.empty()
        : LongStream.concat(
                below(evens, k / 2).map(half -> 2 * half),
                below(odds, (k - 1) >> 1).map(half -> 2 * half + 1))
            .max();
  }

  /** Returns the members that are also in another set. */
  public IntegerSet intersect(IntegerSet other) {
    return new IntegerSet(common(evens, other.evens), common(odds, other.odds));
  }

  /**
   * Returns each member plus a number, which may be negative, where the sum is a long from 0 up.
   */
  public IntegerSet plus(long shift) {
    List<IntegerSet> parts = new ArrayList<>();
    long last = Long.MAX_VALUE - Math.max(0, shift);
    for (Run run : runs()) {
      if (run.low <= last && Math.min(run.high, last) + shift >= 0) {
        IntegerSet range = range(Math.max(0, run.low + shift), Math.min(run.high, last) + shift);
        parts.add(run.alternate ? range.intersect((run.low + shift) % 2 == 0 ? EVEN : ODD) : range);
      }
    }
    return union(parts);
  }

  /**
   * Returns the set as maximal ranges in ascending order.
   *
   * @throws InputException if there are too many, as in {@link #ODD}; intersect it with a range
   *     first
   */
  public List<Range> ranges() {
    List<Range> ranges = new ArrayList<>();
    for (Run run : runs()) {
      if (!run.alternate) {
        ranges.add(new Range(run.low, run.high));
      } else if (ranges.size() + (run.high - run.low) / 2 > MAX_RANGES) {
        throw new InputException("the set " + this + " has too many separate members to list");
      } else {
        for (long k = 0; k <= (run.high - run.low) / 2; k++) {
          ranges.add(new Range(run.low + 2 * k, run.low + 2 * k));
        }
      }
    }
    return merged(ranges);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntegerSet that && evens.equals(that.evens) && odds.equals(that.odds);
  }

  @Override
  public int hashCode() {
    return Objects.hash(evens, odds);
  }

  /** Returns the set as {@link #parse} reads it. */
  @Override
  public String toString() {
    return runs().stream().map(Run::toString).collect(joining(","));
  }

  /** Every integer of low..high, or every other one. */
  private record Run(long low, long high, boolean alternate) {
    private static final int MAX_SPELLED_OUT = 1000;

    @Override
    public String toString() {
      if (alternate && high - low <= 2 * MAX_SPELLED_OUT) {
        return LongStream.rangeClosed(0, (high - low) / 2)
            .mapToObj(k -> Long.toString(low + 2 * k))
            .collect(joining(","));
      }
      String range = low + (high == low ? "" : high >= Long.MAX_VALUE - 1 ? ".." : ".." + high);
      return !alternate
          ? range
          : (low % 2 == 0 ? "even" : "odd") + (range.equals(low % 2 + "..") ? "" : " " + range);
    }
  }

  private List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    for (OptionalLong next = ceiling(0); next.isPresent(); ) {
      long low = next.getAsLong();
      long own = lastInStepsOfTwo(low);
      boolean alternate = low == Long.MAX_VALUE || !contains(low + 1);
      long high;
      if (alternate) {
        // It ends before the member that starts a stretch of both parities.
        long other =
            above(low % 2 == 0 ? odds : evens, low - low / 2)
                .map(half -> 2 * half + 1 - low % 2)
                .findAny()
                .orElse(-1);
        high = other < 0 ? own : Math.min(own, contains(other - 1) ? other - 3 : other - 1);
      } else {
        long other = lastInStepsOfTwo(low + 1);
        high = Math.min(own, other) + 1;
      }
      runs.add(new Run(low, Math.max(low, high), alternate));
      next = high == Long.MAX_VALUE ? OptionalLong.empty() : ceiling(Math.max(low, high) + 1);
    }
    return runs;
  }

  /** Returns the last of the members k, k + 2, k + 4 and so on. */
  private long lastInStepsOfTwo(long k) {
    List<Range> halves = k % 2 == 0 ? evens : odds;
    return 2 * halves.get(firstReaching(halves, k / 2)).high + k % 2;
  }

  private static IntegerSet union(List<IntegerSet> sets) {
    return new IntegerSet(
        sets.stream().flatMap(set -> set.evens.stream()).toList(),
        sets.stream().flatMap(set -> set.odds.stream()).toList());
  }

  private static List<Range> merged(List<Range> parts) {
    List<Range> merged = new ArrayList<>();
    for (Range next :
        parts.stream()
            .filter(part -> part.low <= part.high)
            .sorted(Comparator.comparingLong(Range::low))
            .toList()) {
      int last = merged.size() - 1;
      if (last >= 0 && next.low - 1 <= merged.get(last).high) {
        merged.set(
            last, new Range(merged.get(last).low, Math.max(merged.get(last).high, next.high)));
      } else {
        merged.add(next);
      }
    }
    return List.copyOf(merged);
  }

  private static List<Range> common(List<Range> these, List<Range> those) {
    List<Range> common = new ArrayList<>();
    for (Range a : these) {
      for (int i = firstReaching(those, a.low);
          i < those.size() && those.get(i).low <= a.high;
          i++) {
        common.add(
            new Range(Math.max(a.low, those.get(i).low), Math.min(a.high, those.get(i).high)));
      }
    }
    return common;
  }

  private static LongStream above(List<Range> ranges, long k) {
    int at = firstReaching(ranges, k);
    return at < ranges.size() ? LongStream.of(Math.max(k, ranges.get(at).low)) : LongStream.empty();
  }

  private static LongStream below(List<Range> ranges, long k) {
    int at = firstReaching(ranges, k);
    return at < ranges.size() && ranges.get(at).low <= k
        ? LongStream.of(k)
        : at > 0 ? LongStream.of(ranges.get(at - 1).high) : LongStream.empty();
  }

  /** Returns the position of the first range that ends at k or later. */
  private static int firstReaching(List<Range> ranges, long k) {
    int low = 0;
    int high = ranges.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ranges.get(middle).high < k) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
