package org.degopt.cli;

import org.degopt.bench.Jvm;
import org.degopt.outside.Catalog;

/**
 * Where the commands get their solvers, so that a test can plant a wrong one.
 *
 * @param jvm how to start a child JVM that knows the same names
 */
record Toolkit(Catalog catalog, Jvm jvm) {
  static final Toolkit BUILT_IN =
      new Toolkit(Catalog.STANDARD, new Jvm(BenchChild.class.getName()));
}
