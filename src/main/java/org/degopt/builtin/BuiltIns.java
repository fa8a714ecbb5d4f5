package org.degopt.builtin;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.formats.text.Heap;
import org.degopt.graph.Host;

/** The hosts that need no file: complete graphs, named graphs and seeded families. */
public final class BuiltIns {
  private static final Pattern COMPLETE = Pattern.compile("K(\\d{1,18})(?:,(\\d{1,18}))?");

  private BuiltIns() {}

  /** Returns whether a HOST argument has the form of a built-in. */
  public static boolean isBuiltIn(String host) {
    return COMPLETE.matcher(host).matches()
        || host.startsWith("named:")
        || Family.of(host).isPresent();
  }

  /** Returns the built-in host, or nothing if the argument must be a file. */
  public static Optional<Host> find(String host) {
    Matcher complete = COMPLETE.matcher(host);
    if (complete.matches()) {
      long m = Long.parseLong(complete.group(1));
      long n = complete.group(2) == null ? 0 : Long.parseLong(complete.group(2));
      Heap.require(m + n, 0);
      return Optional.of(
          complete.group(2) == null
              ? Host.complete((int) m)
              : Host.completeBipartite((int) m, (int) n));
    }
    if (host.startsWith("named:")) {
      return Optional.of(NamedGraphs.named(host.substring("named:".length())));
    }
    return Family.of(host).map(family -> family.generate(host));
  }
}
