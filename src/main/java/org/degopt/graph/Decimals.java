package org.degopt.graph;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of exact decimals. They are held as 64-bit integers over one power of ten if
 * they {@link #fit}, which computed weights such as 0.30000000000000004 seldom do.
 */
public final class Decimals {
  /** The most decimal places of numbers that {@link #fit}. */
  public static final int MAX_SCALE = 18;

  private final long[] unscaled;
  private final @Nullable List<BigDecimal> wide;
  private final int scale;

  private Decimals(long[] unscaled, @Nullable List<BigDecimal> wide, int scale) {
    this.unscaled = unscaled;
    this.wide = wide;
    this.scale = scale;
  }

  /** Returns the numbers {@code unscaled[i] / 10^scale}. */
  public static Decimals of(long[] unscaled, int scale) {
    return new Decimals(unscaled.clone(), null, scale);
  }

  /** Returns how many numbers there are. */
  public int size() {
    return wide == null ? unscaled.length : wide.size();
  }

  /** Returns the number of decimal places that all share. */
  public int scale() {
    return scale;
  }

  /** Returns whether {@link #unscaled} can give every number. */
  public boolean fit() {
    return wide == null;
  }

  /**
   * Returns the i-th number times 10^scale.
   *
   * @throws InputException if that needs more than 64 bits
   */
  public long unscaled(int i) {
    try {
      return wide == null ? unscaled[i] : wide.get(i).scaleByPowerOfTen(scale).longValueExact();
    } catch (ArithmeticException e) {
      throw new InputException(
          "overflow: " + get(i) + " does not fit in 64 bits with " + scale + " decimal places", e);
    }
  }

  /** Returns the i-th number. */
  public BigDecimal get(int i) {
    return wide == null ? BigDecimal.valueOf(unscaled[i], scale) : wide.get(i);
  }

  /** Returns the numbers at these positions. */
  Decimals select(int[] positions) {
    List<BigDecimal> all = wide;
    return all == null
        ? new Decimals(Arrays.stream(positions).mapToLong(i -> unscaled[i]).toArray(), null, scale)
        : new Decimals(unscaled, Arrays.stream(positions).mapToObj(all::get).toList(), scale);
  }

  /** Collects numbers, adding decimal places as they are needed. */
  public static final class Builder {
    private long[] unscaled = new long[8];
    private @Nullable List<BigDecimal> wide;
    private long largest;
    private int size;
    private int scale;

    /** Starts with no numbers. */
    public Builder() {}

    /** Appends a number. */
    public Builder add(BigDecimal number) {
      BigDecimal value = number.scale() > scale ? number.stripTrailingZeros() : number;
      if (wide == null && !addNarrow(value)) {
        wide = new ArrayList<>();
        for (int i = 0; i < size; i++) {
          wide.add(BigDecimal.valueOf(unscaled[i], scale).stripTrailingZeros());
        }
      }
      if (wide != null) {
        wide.add(value);
        scale = Math.max(scale, value.scale());
      }
      return this;
    }

    /** Appends a number in 64 bits, or else changes nothing and returns false. */
    private boolean addNarrow(BigDecimal value) {
      int places = Math.max(scale, value.scale());
      if (places > MAX_SCALE) {
        return false;
      }
      long factor = places == scale ? 1 : BigInteger.TEN.pow(places - scale).longValueExact();
      long next;
      try {
        next = (places == 0 ? value : value.scaleByPowerOfTen(places)).longValueExact();
        largest = Math.max(Math.multiplyExact(largest, factor), Math.absExact(next));
      } catch (ArithmeticException e) {
        return false;
      }
      for (int i = 0; i < size && factor > 1; i++) {
        unscaled[i] *= factor;
      }
      if (size == unscaled.length) {
        unscaled = Arrays.copyOf(unscaled, size + size / 2);
      }
      unscaled[size++] = next;
      scale = places;
      return true;
    }

    /** Returns the numbers added so far. */
    public Decimals build() {
      return wide == null
          ? new Decimals(Arrays.copyOf(unscaled, size), null, scale)
          : new Decimals(new long[0], List.copyOf(wide), scale);
    }
  }
}
