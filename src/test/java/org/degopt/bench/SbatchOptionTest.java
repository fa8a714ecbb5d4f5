package org.degopt.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.degopt.cli.Cli;
import org.degopt.graph.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SbatchOptionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          -dafterok:1 -d afterok:2     | --dependency=afterok:1 --dependency=afterok:2
          --dep=singleton --arr 1-3    | --dependency=singleton --array=1-3
          '-p short' '--qos low'       | --partition=short --qos=low
          -HOa1-2 -koff -k             | --hold --overcommit --array=1-2 --no-kill=off --no-kill
          --mem=1G --mem-per-c 2G      | --mem=1G --mem-per-cpu=2G
          --wait --time=5 --time-m=1   | --wait --time=5 --time-min=1
          --comment --array -J -W      | --comment=--array --job-name=-W
          '--comment=a b=c' --nice     | '--comment=a b=c' --nice
          --cluster=far --extra=x      | --clusters=far --extra=x
          --plugin x --flag --me=1     | --plugin=x --flag --me=1
          """)
  void everySpellingBecomesTheLongOne(String given, String expected) {
    assertThat(SbatchOption.parse(Cli.words(given)))
        .map(SbatchOption::toString)
        .isEqualTo(Cli.words(expected));
  }

  @ParameterizedTest
  @ValueSource(strings = {"job.sh", "--hold job.sh", "-c2 : -c4", "--", "-p", "--array", "-Z"})
  void aWordThatSbatchWouldTakeForSomethingElseIsRefused(String given) {
    assertThatThrownBy(() -> SbatchOption.parse(Cli.words(given)))
        .isInstanceOf(InputException.class);
  }
}
