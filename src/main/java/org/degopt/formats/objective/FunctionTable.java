package org.degopt.formats.objective;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.degopt.expression.Expression;
import org.degopt.formats.text.JsonInput;
import org.degopt.formats.text.Lines;
import org.degopt.formats.text.Numbers;
import org.degopt.formats.text.Quoting;
import org.degopt.formats.text.Source;
import org.degopt.formats.text.Table;
import org.degopt.graph.Host;
import org.degopt.graph.InputException;
import org.degopt.problem.InstanceBuilder;
import org.degopt.problem.IntegerSet;
import org.degopt.problem.Valuation;
import org.jspecify.annotations.Nullable;

/** The file behind --functions: for some vertices, their own values and permitted degrees. */
final class FunctionTable {
  /**
   * One vertex.
   *
   * @param names its cells in the columns that could hold its name
   */
  private record Entry(
      String place,
      List<String> names,
      @Nullable Expression expression,
      List<BigDecimal> values,
      @Nullable IntegerSet allowed,
      OptionalLong min,
      OptionalLong max) {
    /** A quota that lacks an end takes that end from the degrees that would hold without it. */
    Optional<IntegerSet> degrees(IntegerSet byFlags) {
      if (min.isEmpty() && max.isEmpty()) {
        return Optional.ofNullable(allowed);
      }
      IntegerSet base = allowed == null ? byFlags : allowed;
      long low = min.orElse(base.ceiling(0).orElse(0));
      long high = max.orElse(base.floor(Long.MAX_VALUE).orElse(0));
      IntegerSet quota =
          IntegerSet.range(
              min.isPresent() ? low : Math.min(low, high),
              max.isPresent() ? high : Math.max(low, high));
      return Optional.of(allowed == null ? quota : quota.intersect(allowed));
    }
  }

  private final Source source;
  private final List<Entry> entries = new ArrayList<>();
  private @Nullable FunctionColumns columns;

  private FunctionTable(Source source) {
    this.source = source;
  }

  static FunctionTable read(Source source) {
    FunctionTable table = new FunctionTable(source);
    if (Lines.strip(source.head().text()).startsWith("{")) {
      table.readJson(JsonInput.object(source));
    } else {
      table.readCsv(new Table(source));
    }
    return table;
  }

  /**
   * Returns the function with these values from degree 0. The owner is named if they are too few.
   */
  static Valuation valuation(List<BigDecimal> values, String owner) {
    return (d, h) -> {
      if (d >= values.size()) {
        throw new InputException(
            "%s has values for the degrees 0..%s only, but a vertex can have degree %s; add values, or rule the rest out with --allow 0..%s"
                .formatted(owner, values.size() - 1, h, values.size() - 1));
      }
      return values.get(d);
    };
  }

  void applyTo(
      InstanceBuilder builder, Host host, IntFunction<IntegerSet> byFlags, Consumer<String> notes) {
    int names =
        IntStream.range(0, columns == null ? 1 : columns.others().size())
            .filter(
                i ->
                    entries.stream()
                        .allMatch(entry -> host.names().indexOf(entry.names.get(i)) >= 0))
            .findFirst()
            .orElse(0);
    if (columns != null && !columns.ignored(names).isEmpty()) {
      notes.accept(source.name() + ": ignored the columns " + columns.ignored(names));
    }
    BitSet seen = new BitSet();
    int n = host.givenOrder();
    for (Entry entry : entries) {
      String vertex = entry.names.get(names);
      try {
        int v = host.vertex(vertex);
        if (seen.get(v)) {
          throw new InputException("vertex " + vertex + " is listed twice");
        }
        seen.set(v);
        Expression f = entry.expression;
        if (f != null) {
          builder.valueAt(vertex, (d, h) -> f.at(new Expression.Variables(d, h, n, 0, n)));
        }
        if (!entry.values.isEmpty()) {
          builder.valueAt(vertex, valuation(entry.values, entry.place + "vertex " + vertex));
        }
        entry.degrees(byFlags.apply(v)).ifPresent(degrees -> builder.allowAt(vertex, degrees));
      } catch (InputException e) {
        throw new InputException(entry.place + e.getMessage(), e);
      }
    }
  }

  private void readCsv(Table table) {
    List<String> header = table.next();
    for (int titles = 0;
        header != null && !FunctionColumns.isHeader(header) && titles < 10;
        titles++) {
      header = table.next();
    }
    if (header == null || !FunctionColumns.isHeader(header)) {
      source.at(0);
      throw new InputException(
          "expected a header such as 'vertex,f,allow', 'name,min,max' or 'vertex,0,1,2'");
    }
    FunctionColumns at = FunctionColumns.of(header);
    columns = at;
    for (List<String> next = table.next(); next != null; next = table.next()) {
      List<String> row = next;
      if (row.size() > header.size()) {
        throw new InputException(
            "this row has more cells than the header; quote a cell that holds commas, as in"
                + " \"0,3\"");
      }
      String list = Table.cell(row, at.values());
      List<BigDecimal> spread = spread(row, at.degrees(), table.decimalMark());
      if (!list.isEmpty() && !spread.isEmpty()) {
        throw new InputException("the values are given twice");
      }
      add(
          at.others().stream().map(column -> Table.cell(row, column)).toList(),
          Table.cell(row, at.expression()),
          list.isEmpty() ? spread : Numbers.list(list),
          Table.cell(row, at.allow()),
          quota(Table.cell(row, at.min())),
          quota(Table.cell(row, at.max())));
    }
  }

  /** Reads an end of a quota. A column with gaps comes from pandas as 2.0, and from R with NA. */
  private static OptionalLong quota(String cell) {
    if (cell.matches("(?i)|na|nan|null")) {
      return OptionalLong.empty();
    }
    if (!cell.matches("(?i)\\d{1,18}([.,]0{1,2})?|inf")) {
      throw new InputException(
          "expected a number of edges for min or max, found " + Quoting.excerpt(cell));
    }
    return OptionalLong.of(
        cell.equalsIgnoreCase("inf")
            ? Long.MAX_VALUE
            : Long.parseLong(cell.replaceFirst("[.,].*", "")));
  }

  private static List<BigDecimal> spread(
      List<String> row, List<Integer> columns, char decimalMark) {
    int count = columns.size();
    while (count > 0 && Table.cell(row, columns.get(count - 1)).isEmpty()) {
      count--;
    }
    return columns.subList(0, count).stream()
        .map(column -> Numbers.decimal(Table.cell(row, column), decimalMark))
        .toList();
  }

  private void readJson(JsonNode document) {
    JsonNode vertices = document;
    if (document.path("format").isNumber() || document.path("vertices").isObject()) {
      JsonInput.checkFormat(document);
      JsonInput.checkKeys(document, List.of("format", "vertices"));
      vertices = document.path("vertices");
    }
    for (Map.Entry<String, JsonNode> vertex : vertices.properties()) {
      JsonNode entry = vertex.getValue();
      if (entry.isObject()) {
        JsonInput.checkKeys(entry, List.of("f", "values", "allow", "min", "max"));
      }
      JsonNode f = entry.isObject() ? entry.path("f") : entry;
      JsonNode values = f.isArray() ? f : entry.path("values");
      JsonNode allow = entry.path("allow");
      add(
          List.of(vertex.getKey()),
          f.isArray() || f.isMissingNode() ? "" : JsonInput.text(f, "an expression or a list"),
          values.isMissingNode()
              ? List.of()
              : JsonInput.array(values, "values").stream().map(JsonInput::decimal).toList(),
          allow.isMissingNode() ? "" : JsonInput.joined(allow, "degrees"),
          quota(entry.path("min").asText()),
          quota(entry.path("max").asText()));
    }
  }

  private void add(
      List<String> names,
      String expression,
      List<BigDecimal> values,
      String allowed,
      OptionalLong min,
      OptionalLong max) {
    if (!expression.isEmpty() && !values.isEmpty()) {
      throw new InputException(
          "vertex " + names.get(0) + " has both an expression and values; keep one");
    }
    if (min.orElse(0) > max.orElse(Long.MAX_VALUE)) {
      throw new InputException("the min of " + names.get(0) + " is above its max");
    }
    Expression f = expression.isEmpty() ? null : Expression.parse(expression);
    if (f != null && f.uses("r")) {
      throw new InputException("a ranked objective (r) cannot be combined with per-vertex values");
    }
    entries.add(
        new Entry(
            source.place(),
            names,
            f,
            values,
            allowed.isEmpty() ? null : IntegerSet.parse(allowed),
            min,
            max));
  }
}
