package org.degopt.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ScoreTest {
  private static final long[] BORDERS =
      LongStream.of(0, 6, 1L << 10, 1L << 31, 1L << 32, 1L << 62, Long.MAX_VALUE)
          .flatMap(x -> LongStream.of(x - 1, x, -x, -x - 1))
          .toArray();

  @Test
  void arithmeticAgreesWithBigIntegerAtEveryBorder() {
    for (long a : BORDERS) {
      for (long b : BORDERS) {
        BigInteger x = BigInteger.valueOf(a);
        BigInteger y = BigInteger.valueOf(b);
        assertIs(Score.of(a).plus(Score.of(b)), x.add(y));
        assertIs(Score.of(a).minus(Score.of(b)), x.subtract(y));
        assertIs(Score.of(a).times(b), x.multiply(y));
        assertIs(Score.ZERO.gcd(Score.of(a)).gcd(Score.of(b)), x.gcd(y));
      }
    }
  }

  /** Compares digit by digit, since a score shows no more than a long of itself. */
  private static void assertIs(Score score, BigInteger expected) {
    Score rest = score;
    for (int shift = 0; shift < 160; shift += 32) {
      Score digit = rest.minus(rest.roundedDown(Score.of(1L << 32)));
      assertThat(digit.clamped()).isEqualTo(expected.shiftRight(shift).longValue() & 0xffffffffL);
      rest = rest.over(1L << 32);
    }
  }
}
