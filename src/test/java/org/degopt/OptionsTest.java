package org.degopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class OptionsTest {
  @Test
  void aValueMayBeJoinedToItsFlag() {
    assertThat(Options.of("--f=d==1", "--g", "d==2", "--merge=max").arguments())
        .containsExactly("--f", "d==1", "--g", "d==2", "--merge", "max");
  }

  @Test
  void aSwitchTakesNoValue() {
    assertThatThrownBy(() -> Options.of("--minimize=false"))
        .hasMessage("--minimize takes no value");
  }
}
