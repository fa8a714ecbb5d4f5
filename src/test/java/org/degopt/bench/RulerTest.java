package org.degopt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RulerTest {
  @Test
  void theDataFillALogarithmicAxisThatHasAFewMarks() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double least = Math.pow(10, random.nextDouble(-3, 4));
      double most = least * Math.pow(10, Math.pow(10, random.nextDouble(-2, 1)));
      Ruler ruler = Ruler.over(true, DoubleStream.of(least, most));
      assertThat(ruler.share(least)).isBetween(0.0, 0.05);
      assertThat(ruler.share(most)).isBetween(0.95, 1.0);
      assertThat(ruler.ticks()).as("%s", ruler).hasSizeBetween(2, 7).isSorted();
      assertThat(DoubleStream.of(ruler.ticks()).map(ruler::share))
          .allMatch(at -> at >= 0 && at <= 1);
    }
  }

  @Test
  void countsAreMarkedInWholeNumbersFromZero() {
    for (int most = 1; most < 300; most++) {
      Ruler ruler = Ruler.over(false, DoubleStream.of(most));
      assertThat(ruler.share(most)).isBetween(0.95, 1.0);
      assertThat(DoubleStream.of(ruler.ticks()))
          .startsWith(0.0)
          .hasSizeBetween(2, 7)
          .allMatch(tick -> tick == Math.rint(tick));
    }
  }

  @Test
  void aLoneValueIsInTheMiddle() {
    assertThat(Ruler.over(true, DoubleStream.of(7, 7)).share(7)).isBetween(0.49, 0.51);
  }
}
