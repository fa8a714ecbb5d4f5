package org.degopt.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/** The formats that a model is exported to. */
public enum Target {
  LP,
  MPS,
  OPB,
  MINIZINC,
  CPSAT,
  /** The instance itself, for a checker of certificates. It needs no model. */
  SCORES;

  public void write(Program program, Writer out) throws IOException {
    switch (this) {
      case LP -> LpWriter.write(program, out);
      case MPS -> MpsWriter.write(program, out);
      case OPB -> OpbWriter.write(program, out);
      case MINIZINC -> MiniZincWriter.write(program, out);
      case CPSAT -> CpSatWriter.write(program, out);
      case SCORES -> ScoresWriter.write(program.instance(), out);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
