package org.degopt.graph;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** An immutable list of exact decimals, held as 64-bit integers over one power of ten. */
public final class Decimals {
  /** The most decimal places that a number may have. */
  public static final int MAX_SCALE = 18;

  private final long[] unscaled;
  private final int scale;

  private Decimals(long[] unscaled, int scale) {
    this.unscaled = unscaled;
    this.scale = scale;
  }

  /** Returns the numbers {@code unscaled[i] / 10^scale}. */
  public static Decimals of(long[] unscaled, int scale) {
    return new Decimals(unscaled.clone(), scale);
  }

  /** Returns how many numbers there are. */
  public int size() {
    return unscaled.length;
  }

  /** Returns the number of decimal places that all share. */
  public int scale() {
    return scale;
  }

  /** Returns the i-th number times 10^scale. */
  public long unscaled(int i) {
    return unscaled[i];
  }

  /** Returns the i-th number. */
  public BigDecimal get(int i) {
    return BigDecimal.valueOf(unscaled[i], scale);
  }

  /** Collects numbers, adding decimal places as they are needed. */
  public static final class Builder {
    private long[] unscaled = new long[8];
    private int size;
    private int scale;

    /** Starts with no numbers. */
    public Builder() {}

    /**
     * Appends a number.
     *
     * @throws InputException if it, or an earlier one at its precision, does not fit in 64 bits
     */
    public Builder add(BigDecimal number) {
      BigDecimal value = number.scale() > scale ? number.stripTrailingZeros() : number;
      if (value.scale() > MAX_SCALE) {
        throw new InputException(
            value + " has more than " + MAX_SCALE + " decimal places; round it");
      }
      if (size == unscaled.length) {
        unscaled = Arrays.copyOf(unscaled, size + size / 2);
      }
      try {
        for (; scale < value.scale(); scale++) {
          for (int i = 0; i < size; i++) {
            unscaled[i] = Math.multiplyExact(unscaled[i], 10);
          }
        }
        unscaled[size] = (scale == 0 ? value : value.scaleByPowerOfTen(scale)).longValueExact();
      } catch (ArithmeticException e) {
        throw new InputException(
            "overflow: "
                + value.round(new MathContext(25))
                + (value.scale() <= 0 && scale == 0
                    ? " does not fit in 64 bits; use smaller values"
                    : " and the values before it need more than 64 bits at a common precision; use"
                        + " fewer digits"),
            e);
      }
      size++;
      return this;
    }

    /** Returns the numbers added so far. */
    public Decimals build() {
      return new Decimals(Arrays.copyOf(unscaled, size), scale);
    }
  }
}
