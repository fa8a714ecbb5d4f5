package org.degopt.formats.host;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.degopt.formats.text.Source;
import org.degopt.graph.InputException;
import org.degopt.graph.Names;

/**
 * Decides what a table means. Each kind of table lists the readings that fit, with how well. The
 * best is taken if it has no equal, and otherwise the file is refused with the flags that settle
 * it.
 */
final class Readings {
  private Readings() {}

  /** Reads a table of any kind, or of the one that a format names. */
  static HostFile read(Source source, ReadOptions options, Format format) {
    Preamble preamble = Preamble.of(source.head());
    if (preamble.isKonect() && (format == Format.TABLE || format == Format.EDGES)) {
      return KonectReader.read(source, options, preamble).as(Format.EDGES);
    }
    boolean delimited =
        format == Format.CSV
            || (format != Format.EDGES
                && Sheet.isDelimited(
                    source.head(),
                    Format.ofExtension(source.extension()).orElse(null) == Format.CSV));
    Sheet sheet = new Sheet(source, delimited);
    ReadOptions told =
        withFixedColumns(
            source,
            sheet,
            format,
            preamble.namesTheEnds() && options.header() == null
                ? options.toBuilder().header(false).build()
                : options);
    List<Reading<? extends Layout>> readings = list(sheet, told, format, source.extension());
    Reading<? extends Layout> reading = choose(readings);
    if (reading.layout() instanceof MatrixLayout matrix) {
      return MatrixReader.read(source, sheet, matrix, told, format);
    }
    Entries entries = new Entries(source, told);
    if (preamble.isDirected()) {
      entries.directed();
    }
    if (reading.layout() instanceof EdgeColumns columns) {
      if (readings.stream().filter(other -> other.fit() != Reading.Fit.POOR).count() > 1
          || columns.isGuessed()) {
        source.note("read as " + reading.meaning());
      }
      EdgeRows.read(source, sheet, columns, told, entries);
    } else {
      source.note("read as " + reading.meaning());
      AdjacencyLists.read(sheet, told, entries);
    }
    preamble.requireWhole(entries, source);
    return entries
        .build()
        .withEnds(
            reading.layout() instanceof EdgeColumns columns ? columns.endHeadings() : List.of())
        .as(
            reading.layout() instanceof AdjacencyLists
                ? Format.ADJACENCY_LISTS
                : delimited ? Format.CSV : Format.EDGES);
  }

  private static ReadOptions withFixedColumns(
      Source source, Sheet sheet, Format format, ReadOptions options) {
    Names known = options.known();
    List<String> hostEnds = options.hostEnds();
    return known == null
            || hostEnds == null
            || !List.of(Format.TABLE, Format.EDGES, Format.CSV).contains(format)
        ? options
        : new FixedColumns(source, options, known, hostEnds).find(sheet);
  }

  /**
   * Returns the reading that fits best. If all are poor it is the first, whose reader will name the
   * fault.
   */
  static <R extends Reading<?>> R choose(List<R> readings) {
    Reading.Fit best =
        readings.stream().map(Reading::fit).max(Comparator.naturalOrder()).orElseThrow();
    List<R> rivals = readings.stream().filter(reading -> reading.fit() == best).toList();
    if (rivals.size() > 1 && best != Reading.Fit.POOR) {
      throw new InputException(
          "it can be read in more than one way; give "
              + rivals.stream()
                  .map(rival -> rival.flags() + " for " + rival.meaning())
                  .collect(joining("; or ")));
    }
    return rivals.get(0);
  }

  private static List<Reading<? extends Layout>> list(
      Sheet sheet, ReadOptions options, Format format, String extension) {
    if (format == Format.ADJACENCY_LISTS) {
      return List.of(AdjacencyLists.reading(sheet));
    }
    boolean matrix = format == Format.MATRIX || format == Format.BIADJACENCY;
    if (matrix
        || (format == Format.TABLE && (options.zeros() != null || options.rowLabels() != null))) {
      return List.copyOf(MatrixLayout.readings(sheet, options, Reading.Fit.FAIR));
    }
    List<Reading<? extends Layout>> readings =
        new ArrayList<>(EdgeColumns.readings(sheet, options));
    boolean hasColumns =
        options.source() != null
            || options.target() != null
            || options.weight() != null
            || options.known() != null;
    if (format == Format.TABLE && !hasColumns) {
      if (Format.ofExtension(extension).orElse(null) != Format.EDGES) {
        readings.addAll(MatrixLayout.readings(sheet, options, Reading.Fit.POOR));
      }
      readings.add(AdjacencyLists.reading(sheet));
    }
    return readings;
  }
}
