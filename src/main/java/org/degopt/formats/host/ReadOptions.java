package org.degopt.formats.host;

import java.math.BigDecimal;
import java.util.List;
import org.degopt.graph.Names;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about how to read a host. A null leaves the matter to be found from the file.
 *
 * @param weights whether to read the edge weights, which are otherwise not even parsed
 * @param header whether a table opens with a header
 * @param source the column that holds one end of an edge, by heading or by number from 1
 * @param target the column that holds the other end
 * @param weight the column or attribute that holds the weight
 * @param ids whether vertices go by their ids, even where they have labels
 * @param known the only names that the file should use, which tells a header from an edge
 * @param hostEnds in a list of fixed edges over those names, the headings of the ends in the host's
 *     own table, which may be none
 * @param twoMode whether first ends are left vertices and second ends right ones, even if their
 *     names are alike
 * @param merge what becomes of the weights of an edge that is given more than once; by default they
 *     must agree
 * @param zeros what a zero in a matrix is
 * @param minimize whether the weights are costs, among which zero is the best
 * @param rowLabels whether the first column of a matrix labels its rows
 * @param totals whether a row or column that looks like totals is that
 */
public record ReadOptions(
    @Nullable Format format,
    boolean weights,
    @Nullable Boolean header,
    @Nullable String source,
    @Nullable String target,
    @Nullable String weight,
    boolean ids,
    @Nullable Names known,
    @Nullable List<String> hostEnds,
    boolean twoMode,
    @Nullable Merge merge,
    @Nullable Zeros zeros,
    boolean minimize,
    @Nullable Boolean rowLabels,
    @Nullable Boolean totals) {
  public static final ReadOptions DEFAULT = new Builder().build();

  /** The weight of an edge that is given more than once. */
  public enum Merge {
    MIN,
    MAX,
    SUM,
    FIRST;

    BigDecimal of(BigDecimal earlier, BigDecimal later) {
      return switch (this) {
        case MIN -> earlier.min(later);
        case MAX -> earlier.max(later);
        case SUM -> earlier.add(later);
        case FIRST -> earlier;
      };
    }
  }

  /** What a zero in a matrix is. */
  public enum Zeros {
    EDGE,
    NONE
  }

  ReadOptions withIds() {
    return toBuilder().ids(true).build();
  }

  /** Returns a builder that starts from these options. */
  public Builder toBuilder() {
    return new Builder()
        .format(format)
        .weights(weights)
        .header(header)
        .source(source)
        .target(target)
        .weight(weight)
        .ids(ids)
        .known(known)
        .hostEnds(hostEnds)
        .twoMode(twoMode)
        .merge(merge)
        .zeros(zeros)
        .minimize(minimize)
        .rowLabels(rowLabels)
        .totals(totals);
  }

  /** Sets the options one at a time. */
  public static final class Builder {
    private @Nullable Format format;
    private boolean weights;
    private @Nullable Boolean header;
    private @Nullable String source;
    private @Nullable String target;
    private @Nullable String weight;
    private boolean ids;
    private @Nullable Names known;
    private @Nullable List<String> hostEnds;
    private boolean twoMode;
    private @Nullable Merge merge;
    private @Nullable Zeros zeros;
    private boolean minimize;
    private @Nullable Boolean rowLabels;
    private @Nullable Boolean totals;

    private Builder() {}

    public Builder format(@Nullable Format value) {
      format = value;
      return this;
    }

    public Builder weights(boolean value) {
      weights = value;
      return this;
    }

    public Builder header(@Nullable Boolean value) {
      header = value;
      return this;
    }

    public Builder source(@Nullable String value) {
      source = value;
      return this;
    }

    public Builder target(@Nullable String value) {
      target = value;
      return this;
    }

    public Builder weight(@Nullable String value) {
      weight = value;
      return this;
    }

    public Builder ids(boolean value) {
      ids = value;
      return this;
    }

    public Builder known(@Nullable Names value) {
      known = value;
      return this;
    }

    public Builder hostEnds(@Nullable List<String> value) {
      hostEnds = value;
      return this;
    }

    public Builder twoMode(boolean value) {
      twoMode = value;
      return this;
    }

    public Builder merge(@Nullable Merge value) {
      merge = value;
      return this;
    }

    public Builder zeros(@Nullable Zeros value) {
      zeros = value;
      return this;
    }

    public Builder minimize(boolean value) {
      minimize = value;
      return this;
    }

    public Builder rowLabels(@Nullable Boolean value) {
      rowLabels = value;
      return this;
    }

    public Builder totals(@Nullable Boolean value) {
      totals = value;
      return this;
    }

    public ReadOptions build() {
      return new ReadOptions(
          format, weights, header, source, target, weight, ids, known, hostEnds, twoMode, merge,
          zeros, minimize, rowLabels, totals);
    }
  }
}
