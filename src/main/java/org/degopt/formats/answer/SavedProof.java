package org.degopt.formats.answer;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;
import java.util.zip.CRC32;
import org.degopt.formats.text.Json;
import org.degopt.formats.text.JsonInput;
import org.degopt.graph.Host;
import org.degopt.problem.Instance;
import org.degopt.proof.Proof;
import org.degopt.proof.ProvenBound;
import org.degopt.verify.Audit;
import org.jspecify.annotations.Nullable;

/**
 * The certificate in a saved answer, not yet checked.
 *
 * @param numbering the checksum of the vertex order that it was made for, if the file gives one
 * @param certifiedBound the value that the file says it proves
 * @param certifiedInfeasible whether the file says that it proves infeasibility
 */
public record SavedProof(
    Proof proof,
    OptionalLong numbering,
    @Nullable BigDecimal certifiedBound,
    boolean certifiedInfeasible) {
  /** Adds a certificate to an answer. */
  static Json write(Json answer, Host host, Proof proof) {
    return answer
        .put("numbering", numbering(host))
        .put("proof", (Json.Custom) out -> ProofJson.write(proof, out));
  }

  /** Returns a certificate with what the rest of its answer says about it. */
  static SavedProof of(Proof proof, JsonNode answer) {
    return new SavedProof(
        proof,
        answer.hasNonNull("numbering")
            ? OptionalLong.of(JsonInput.integer(answer.get("numbering"), "numbering"))
            : OptionalLong.empty(),
        JsonInput.optionalDecimal(answer.path("certified_bound")),
        answer.path("certified").asBoolean()
            && answer.path("status").asText().equals("infeasible"));
  }

  /**
   * A certificate goes by the numbers of the vertices, which another file of the same host may
   * change.
   */
  boolean fits(Host host) {
    return numbering.isEmpty() || numbering.getAsLong() == numbering(host);
  }

  /** Returns an audit with what the certificate proves, or with why it is refused. */
  Audit extend(Audit audit, Instance instance) {
    BigDecimal promised =
        certifiedInfeasible
            ? BigDecimal.valueOf(ProvenBound.INFEASIBLE)
            : certifiedBound == null ? null : instance.scale().score(certifiedBound);
    return audit.with(instance, proof, promised);
  }

  private static long numbering(Host host) {
    CRC32 names = new CRC32();
    for (int v = 0; v < host.givenOrder(); v++) {
      names.update((host.name(v) + "\n").getBytes(StandardCharsets.UTF_8));
    }
    return names.getValue();
  }
}
