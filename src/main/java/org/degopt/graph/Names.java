package org.degopt.graph;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/**
 * The distinct names of the vertices 0..count-1. Numbered vertices store nothing. Two spellings of
 * one accented letter are the same name.
 */
public final class Names {
  private final int count;
  private final IntFunction<String> name;
  private final ToIntFunction<String> index;

  private Names(int count, IntFunction<String> name, ToIntFunction<String> index) {
    this.count = count;
    this.name = name;
    this.index = index;
  }

  /** Returns the names first, first+1 and so on. */
  public static Names numbered(long count, int first) {
    int n = checked(count);
    return new Names(n, v -> Integer.toString(v + first), text -> position(text, first, n));
  }

  /** Returns the names L1..Lm, then R1..Rn. */
  public static Names twoMode(long m, long n) {
    int left = checked(m);
    int right = checked(n);
    return new Names(
        checked(m + n),
        v -> v < left ? "L" + (v + 1) : "R" + (v - left + 1),
        text -> {
          if (text.startsWith("L")) {
            return position(text.substring(1), 1, left);
          }
          int i = text.startsWith("R") ? position(text.substring(1), 1, right) : -1;
          return i < 0 ? -1 : left + i;
        });
  }

  /**
   * Returns the given names.
   *
   * @throws InputException if two are equal
   */
  public static Names of(List<String> names) {
    Builder builder = builder();
    for (String name : names) {
      int count = builder.names().size();
      if (builder.add(name) < count) {
        throw new InputException("two vertices are named '" + name + "'");
      }
    }
    return builder.build();
  }

  /** Returns a builder with no names. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the name of vertex v. */
  public String of(int v) {
    return name.apply(Objects.checkIndex(v, count));
  }

  /** Returns the number of vertices. */
  public int count() {
    return count;
  }

  /** Returns the vertex with this name, or -1 if there is none. */
  public int indexOf(String text) {
    return index.applyAsInt(text);
  }

  /**
   * Returns the vertex with this name.
   *
   * @throws InputException if there is none
   */
  public int vertex(String text) {
    int v = indexOf(text);
    if (v < 0) {
      throw new InputException(
          "the host has no vertex named '"
              + text
              + "'"
              + (count == 0 ? "" : " (its first is '" + of(0) + "')"));
    }
    return v;
  }

  private static int position(String text, int first, int count) {
    try {
      long number = Integer.parseInt(text);
      boolean canonical = Long.toString(number).equals(text);
      return canonical && number >= first && number - first < count ? (int) (number - first) : -1;
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  private static int checked(long count) {
    if (count < 0 || count > Graph.MAX_ORDER) {
      throw new InputException(count + " vertices are outside the limit of 0.." + Graph.MAX_ORDER);
    }
    return (int) count;
  }

  /** Numbers names in the order in which they first come. */
  public static final class Builder {
    private final NameIndex index = new NameIndex();

    private Builder() {}

    /** Returns the vertex with this name, adding it if it is new. */
    public int add(String name) {
      return index.add(name);
    }

    /** Returns whether the name has been added. */
    public boolean has(String name) {
      return index.find(name) >= 0;
    }

    /** Returns a view of the names so far. */
    public List<String> names() {
      return index.names();
    }

    /**
     * Returns the names, with which the builder then shares its memory; so nothing more may be
     * added.
     */
    public Names build() {
      index.freeze();
      return new Names(checked(names().size()), names()::get, index::find);
    }
  }
}
