package org.degopt.export;

import java.io.IOException;
import java.io.Writer;
import org.degopt.solver.model.CpSat;
import org.degopt.solver.model.LinearModel;

/** CP-SAT's model as protobuf text, scaled so that the solver reports the user's value. */
final class CpSatWriter {
  private CpSatWriter() {}

  static void write(Program program, Writer out) throws IOException {
    program.writeComments(out, "#", "the objective");
    LinearModel model = program.model();
    com.google.ortools.sat.CpModelProto.Builder proto = CpSat.proto(model).toBuilder();
    for (int j = 0; j < model.variables(); j++) {
      proto.getVariablesBuilder(j).setName(Program.name(j));
    }
    program
        .fixed()
        .forEach(
            (e, value) ->
                proto.getVariablesBuilder(e).clearDomain().addDomain(value).addDomain(value));
    // CP-SAT minimizes -c.x, and reports scaling_factor * (that + offset).
    proto
        .getObjectiveBuilder()
        .setOffset(-(double) model.offset() / model.unit())
        .setScalingFactor(-program.scale().value(model.unit()).doubleValue());
    com.google.protobuf.TextFormat.printer().print(proto, out);
  }
}
