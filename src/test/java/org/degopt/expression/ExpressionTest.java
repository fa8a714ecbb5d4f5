package org.degopt.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.SplittableRandom;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.degopt.graph.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "-(d-1)^2; -4",
        "-d^2; -9",
        "2^3^2; 512",
        "2^-2; 0.25",
        "-d*d; -9",
        "-abs(3*d-h); -4",
        "1+2*3-4; 3",
        "10-3-2; 5",
        "d/3*h/5; 1",
        "1/3+2/3; 1",
        "0.1+0.2; 0.3",
        "(7*d*d+3*d)%23; 3",
        "-1%3; 2",
        "d==3 && h!=4; 1",
        "d<3 || n>=11; 0",
        "!d; 0",
        "!0+1; 2",
        "d>5 ? 1 : d>2 ? 2 : 3; 2",
        "d==3 ? 1 : 1/(d-3); 1",
        "min(d,h,2)+max(d,r); 9",
        "floor(-d/2); -2",
        "ceil(d/2); 2",
        "1e3; 1000",
        "−d; -3",
        "(-1)^1000000001; -1",
        "0^0; 1",
        "s-r; 1",
        "sqrt(d+1); 2",
        "sqrt(2)^2; 2",
        "sqrt(2)*sqrt(3) == sqrt(6); 1",
        "floor(log(8)/log(2)); 3",
        "ceil(log(1000)/log(10)); 3",
        "8^(1/3); 2",
        "0^0.5; 0",
        "exp(log(d)); 3",
        "log(6)-log(2)-log(3); 0",
        "round(2.5)+round(-0.5)+round(sqrt(2)); 3",
        "10^30/10^29; 10",
        "d/-2; -1.5",
        "1/-3 < 0; 1"
      })
  void evaluatesExactly(String text, BigDecimal expected) {
    assertThat(Expression.parse(text).at(new Expression.Variables(3, 5, 10, 7, 8)))
        .isEqualByComparingTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2d; write * for a product",
        "d**2; write ^ for a power",
        "d=1; write == to compare",
        "x+1; unknown name 'x'",
        "(d; expected ')'",
        "d+; at the end",
        "1<d<3; do not chain",
        "log(d-3); log needs a positive number",
        "sqrt(-d); no square root",
        "exp(10^5); overflow",
        "1/(d-3); division by zero",
        "(-d)^0.5; no fractional power",
        "9^9^9; overflow",
        "abs(1,2); expected ')'"
      })
  void namesWhatIsWrong(String text, String cause) {
    assertThatThrownBy(() -> Expression.parse(text).at(new Expression.Variables(3, 5, 10, 7, 8)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void limitsComeBeforeTheStackEnds() {
    assertThatThrownBy(() -> Expression.parse("(".repeat(2000) + "d"))
        .hasMessageContaining("nested more than");
    assertThatThrownBy(() -> Expression.parse("d+".repeat(50_000) + "d"))
        .hasMessageContaining("at most");
    assertThat(
            Expression.parse("d+".repeat(2400) + "d").at(new Expression.Variables(1, 0, 0, 0, 0)))
        .isEqualByComparingTo("2401");
  }

  @Test
  void irrationalValuesAgreeWithApfloat() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 100; trial++) {
      String x =
          BigDecimal.valueOf(random.nextInt(2, 100_000), random.nextInt(2, 9)).toPlainString();
      Apfloat theirs = new Apfloat(x, 70);
      Map.of(
              "sqrt(" + x + ")", ApfloatMath.sqrt(theirs),
              "log(" + x + ")", ApfloatMath.log(theirs),
              "exp(-" + x + ")", ApfloatMath.exp(theirs.negate()),
              x + "^1.7", ApfloatMath.pow(theirs, new Apfloat("1.7", 70)),
              x + "/7", theirs.divide(new Apfloat(7)))
          .forEach(
              (text, expected) ->
                  assertThat(Expression.parse(text).at(new Expression.Variables(0, 0, 0, 0, 0)))
                      .as(text)
                      .isEqualByComparingTo(
                          new BigDecimal(expected.toString()).round(new MathContext(45))));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "r==n ? d : 0, true",
    "(r>n-2)*d, true",
    "r<n/5 ? d : 0, false",
    "r==s ? d : 0, false",
    "d*r/n, false"
  })
  void noticesARankThatASideNeverReaches(String text, boolean beyond) {
    assertThat(Expression.parse(text).testsRankBeyond(3, 10)).isEqualTo(beyond);
  }
}
