package org.degopt.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** The distinct names of the vertices 0..count-1. Numbered vertices store nothing. */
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
    List<String> list = List.copyOf(names);
    Map<String, Integer> index = new HashMap<>();
    for (String name : list) {
      if (index.put(composed(name), index.size()) != null) {
        throw new InputException("two vertices are named '" + name + "'");
      }
    }
    return new Names(
        checked(list.size()), list::get, text -> index.getOrDefault(composed(text), -1));
  }

  /**
   * Returns the form in which names are compared: an accent is the same whether or not it is a
   * character of its own.
   */
  public static String composed(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x300) {
        return java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFC);
      }
    }
    return name;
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
}
