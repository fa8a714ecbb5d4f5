package org.degopt.problem;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntegerSetTest {
  @Test
  void agreesWithAListOfItsMembers() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 2000; trial++) {
      TreeSet<Long> members = new TreeSet<>();
      StringJoiner text = new StringJoiner(",");
      for (int item = random.nextInt(4); item >= 0; item--) {
        int low = random.nextInt(20);
        int high = low + 1 + random.nextInt(10);
        int parity = random.nextInt(3);
        text.add(List.of("even ", "odd ", "").get(parity) + low + ".." + high);
        LongStream.rangeClosed(low, high)
            .filter(k -> parity == 2 || k % 2 == parity)
            .forEach(members::add);
      }
      IntegerSet set = IntegerSet.parse(text.toString());
      assertThat(set).isEqualTo(IntegerSet.of(members.stream().mapToLong(k -> k).toArray()));
      assertThat(IntegerSet.parse(set.toString())).isEqualTo(set);
      assertThat(set.toString())
          .isEqualTo(
              set.ranges().stream()
                  .map(r -> r.low() + (r.high() > r.low() ? ".." + r.high() : ""))
                  .collect(joining(",")));
      assertThat(
              set.ranges().stream().flatMap(r -> LongStream.rangeClosed(r.low(), r.high()).boxed()))
          .containsExactlyElementsOf(members);
      for (long k = -1; k < 32; k++) {
        assertThat(set.contains(k)).isEqualTo(members.contains(k));
        assertThat(set.ceiling(k).orElse(-1))
            .isEqualTo(Objects.requireNonNullElse(members.ceiling(k), -1L));
        assertThat(set.floor(k).orElse(-1))
            .isEqualTo(Objects.requireNonNullElse(members.floor(k), -1L));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"odd", "even", "0..", "1..", "0..1,odd 3..", "even 4..1000000"})
  void endlessSetsKeepTheirText(String text) {
    assertThat(IntegerSet.parse(text)).hasToString(text);
  }

  @Test
  void bothParitiesMakeEverything() {
    assertThat(IntegerSet.parse("odd, EVEN")).isEqualTo(IntegerSet.ALL);
    assertThatThrownBy(IntegerSet.ODD::ranges).hasMessageContaining("too many");
  }

  @Test
  void addingANumberMovesEachMember() {
    for (String text : new String[] {"0,3", "odd", "2..", "0,even 4..9,12..15"}) {
      IntegerSet set = IntegerSet.parse(text);
      for (int shift = -20; shift <= 5; shift++) {
        for (int k = 0; k < 30; k++) {
          assertThat(set.plus(shift).contains(k)).isEqualTo(set.contains(k - shift));
        }
      }
    }
  }
}
