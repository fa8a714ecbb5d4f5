package org.degopt.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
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
        "10^30/10^29; 10",
        "d/-2; -1.5",
        "1/-3 < 0; 1"
      })
  void evaluatesExactly(String text, BigDecimal expected) {
    assertThat(Expression.parse(text).at(3, 5, 10, 7)).isEqualByComparingTo(expected);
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
        "d/9; no finite decimal",
        "1/(d-3); division by zero",
        "d^0.5; not an integer",
        "9^9^9; overflow",
        "abs(1,2); expected ')'"
      })
  void namesWhatIsWrong(String text, String cause) {
    assertThatThrownBy(() -> Expression.parse(text).at(3, 5, 10, 7))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void limitsComeBeforeTheStackEnds() {
    assertThatThrownBy(() -> Expression.parse("(".repeat(2000) + "d"))
        .hasMessageContaining("nested more than");
    assertThatThrownBy(() -> Expression.parse("d+".repeat(50_000) + "d"))
        .hasMessageContaining("at most");
    assertThat(Expression.parse("d+".repeat(2400) + "d").at(1, 0, 0, 0))
        .isEqualByComparingTo("2401");
  }
}
