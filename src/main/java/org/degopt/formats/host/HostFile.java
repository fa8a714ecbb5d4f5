package org.degopt.formats.host;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.degopt.graph.Host;
import org.degopt.problem.Instance;
import org.jspecify.annotations.Nullable;

/**
 * A host as it was read.
 *
 * @param format the name of the format, or "built-in"
 * @param loops how many loops were dropped
 * @param merged how many repeated or reversed edges were merged
 * @param notes what the user should know about the reading
 * @param firstColumn the vertices that are never the second end of an edge, if none is both a first
 *     and a second end; they can serve as a left side
 * @param instance the whole instance, if the file holds an objective too
 * @param ends the headings of the two ends, if it is a table of edges that has any
 */
public record HostFile(
    Host host,
    String format,
    long loops,
    long merged,
    List<String> notes,
    @Nullable IntPredicate firstColumn,
    @Nullable Instance instance,
    List<String> ends) {
  public HostFile {
    notes = List.copyOf(notes);
    ends = List.copyOf(ends);
  }

  static HostFile of(Host host, String format) {
    return new HostFile(host, format, 0, 0, List.of(), null, null, List.of());
  }

  HostFile withHost(Host other) {
    return new HostFile(other, format, loops, merged, notes, firstColumn, instance, ends);
  }

  /** For a format in which the order of an edge's ends says nothing about sides. */
  HostFile withoutColumns() {
    return new HostFile(host, format, loops, merged, notes, null, instance, ends);
  }

  HostFile withEnds(List<String> headings) {
    return new HostFile(host, format, loops, merged, notes, firstColumn, instance, headings);
  }

  HostFile as(Format read) {
    return new HostFile(host, read.toString(), loops, merged, notes, firstColumn, instance, ends);
  }

  /** Names the format, unless the reader has, and puts more notes first. */
  HostFile readAs(Format read, List<String> more) {
    return new HostFile(
        host,
        format.isEmpty() ? read.toString() : format,
        loops,
        merged,
        Stream.concat(more.stream(), notes.stream()).toList(),
        firstColumn,
        instance,
        ends);
  }
}
