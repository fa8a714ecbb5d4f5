package org.degopt.formats.host;

import org.degopt.graph.Names;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about how to read a host.
 *
 * @param format the format, or null to find it from the name and content
 * @param weights whether to read the edge weights, which are otherwise not even parsed
 * @param header whether an edge list or table opens with a header, or null to find out
 * @param source the column that holds one end of an edge, by heading or by number from 1
 * @param target the column that holds the other end
 * @param weight the column or attribute that holds the weight
 * @param ids whether vertices go by their ids, even where they have labels
 * @param known the only names that the file should use, which tells a header from an edge
 */
public record ReadOptions(
    @Nullable Format format,
    boolean weights,
    @Nullable Boolean header,
    @Nullable String source,
    @Nullable String target,
    @Nullable String weight,
    boolean ids,
    @Nullable Names known) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(null, false, null, null, null, null, false, null);

  public ReadOptions withWeights(boolean read) {
    return new ReadOptions(format, read, header, source, target, weight, ids, known);
  }

  ReadOptions withoutHeader() {
    return new ReadOptions(
        format, weights, header != null && header, source, target, weight, ids, known);
  }

  public ReadOptions knowing(Names names) {
    return new ReadOptions(format, weights, header, source, target, weight, ids, names);
  }

  ReadOptions withIds() {
    return new ReadOptions(format, weights, header, source, target, weight, true, known);
  }
}
