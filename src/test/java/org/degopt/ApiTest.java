package org.degopt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the public API to that of the release. */
class ApiTest {
  private static final String SOLVER = "Solver: public abstract interface";
  private static final String NAME = "Solver: public abstract java.lang.String name()";

  @Test
  void programsWrittenAgainstTheReleaseKeepWorking() throws IOException {
    List<String> released = Files.readAllLines(Path.of("testdata/api/1.0.0.txt"));
    assertThat(released).contains("org.degopt.problem." + NAME);
    assertThat(ApiListing.breaks(released, ApiListing.current())).isEmpty();
  }

  /** The type of a proof is the one exception, which the manual names. */
  @Test
  void noInternalTypeLeaks() {
    assertThat(ApiListing.current())
        .noneMatch(line -> line.matches(".*org\\.degopt\\.(?!graph\\.|problem\\.|proof\\.)[a-z].*"))
        .anyMatch(line -> line.startsWith("org.degopt.Problem:"));
  }

  @Test
  void aRemovalAChangeOrANewDutyIsABreak() {
    List<String> released = List.of(SOLVER, NAME);
    String changed = "Solver: public default java.lang.Object name()";
    String duty = "Solver: public abstract int rank()";
    assertThat(ApiListing.breaks(released, List.of(SOLVER))).containsExactly("gone: " + NAME);
    assertThat(ApiListing.breaks(released, List.of(SOLVER, changed)))
        .containsExactly("gone: " + NAME);
    assertThat(ApiListing.breaks(released, List.of(SOLVER, NAME, duty)))
        .containsExactly("existing implementations lack: " + duty);
  }

  @Test
  void anAdditionIsNoBreak() {
    assertThat(
            ApiListing.breaks(
                List.of(SOLVER, NAME),
                List.of(
                    SOLVER,
                    NAME,
                    "Solver: public default int rank()",
                    "Other: public abstract int rank()")))
        .isEmpty();
  }
}
