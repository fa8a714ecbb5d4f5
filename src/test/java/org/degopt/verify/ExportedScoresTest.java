package org.degopt.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.degopt.export.ScoresWriter;
import org.degopt.formats.text.AtomicFile;
import org.degopt.problem.Instance;
import org.junit.jupiter.api.Test;

/** A stranger's checker must get the instance that ours does. */
class ExportedScoresTest {
  @Test
  void exportedScoresAreTheSameInstance() {
    for (int seed = 0; seed < 30; seed++) {
      Instance instance = SmallInstances.any(new Random(seed));
      Instance read = ProofText.instance(AtomicFile.text(out -> ScoresWriter.write(instance, out)));
      assertThat(SmallInstances.optimum(read)).isEqualTo(SmallInstances.optimum(instance));
      assertThat(read.ceiling()).isEqualTo(instance.ceiling());
    }
  }
}
