package org.degopt.formats.objective;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.degopt.formats.edges.EdgeList;
import org.degopt.formats.edges.EdgeList.Fault;
import org.degopt.formats.edges.EdgeListReader;
import org.degopt.formats.host.HostFile;
import org.degopt.formats.host.ReadOptions;
import org.degopt.formats.text.FileText;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.graph.Subgraph;
import org.degopt.problem.Instance;

/**
 * The file behind --require or --forbid. An edge may be listed twice. A name that the host lacks is
 * refused, since a misspelt one would let a forbidden edge through.
 */
record FixedEdges(FileText file, ReadOptions reading, Consumer<String> notes) {
  /** Returns how to read such a file, given how its host was read. */
  static ReadOptions reading(HostFile host, ReadOptions ofHost) {
    List<String> told =
        Stream.of(ofHost.source(), ofHost.target()).filter(Objects::nonNull).toList();
    return ReadOptions.DEFAULT.toBuilder()
        .twoMode(ofHost.twoMode())
        .hostEnds(host.ends().isEmpty() ? told : host.ends())
        .build();
  }

  Instance require(Instance instance) {
    EdgeList list = read(instance.host());
    refuse(list.problems(Fault.ABSENT));
    return instance.requiring(list.subgraph());
  }

  /** A pair that is no edge cannot be chosen anyway. */
  Instance forbid(Instance instance) {
    Host host = instance.host();
    EdgeList list = read(host);
    List<String> absent = new ArrayList<>(list.problems(Fault.ABSENT));
    Subgraph.Builder present = Subgraph.builder();
    list.subgraph()
        .forEachEdge(
            (u, v) -> {
              if (host.joins(u, v, v)) {
                present.add(u, v);
              } else if (absent.size() < 2) {
                absent.add("edge " + host.name(u) + " -- " + host.name(v) + " is not in the host");
              }
            });
    if (!absent.isEmpty()) {
      notes.accept(
          file.name()
              + ": "
              + absent.get(0)
              + "; "
              + (absent.size() > 1 ? "such edges are" : "it is")
              + " left aside");
    }
    return instance.forbidding(present.build());
  }

  private EdgeList read(Host host) {
    EdgeList list = EdgeListReader.read(file.open(), host, reading, notes);
    refuse(list.problems(Fault.STRANGER));
    return list;
  }

  private void refuse(List<String> problems) {
    if (!problems.isEmpty()) {
      throw new InputException(file.name() + ": " + problems.get(0));
    }
  }
}
