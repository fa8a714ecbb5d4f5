package org.degopt.formats.objective;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
  private static final List<String> VERTEX = List.of("vertex", "node", "name", "id");
  private static final List<String> EXPRESSION = List.of("f", "function", "expression");
  private static final List<String> VALUES = List.of("values", "table", "ftable");
  private static final List<String> ALLOW = List.of("allow", "allowed");
  private static final List<String> IGNORED = List.of("comment", "note", "notes", "label", "");
  private static final Pattern DEGREE =
      Pattern.compile("(?i)(?:[fd][ _=(]*)?(\\d{1,7})(?:[.,]0+)?\\)?");

  private record Entry(
      String place,
      @Nullable Expression expression,
      @Nullable List<BigDecimal> values,
      @Nullable IntegerSet allowed) {}

  private final Source source;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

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
            "%s has values for the degrees 0..%d only, but a vertex can have degree %d; add values, or rule the rest out with --allow 0..%d"
                .formatted(owner, values.size() - 1, h, values.size() - 1));
      }
      return values.get(d);
    };
  }

  void applyTo(InstanceBuilder builder, Host host) {
    entries.forEach(
        (vertex, entry) -> {
          try {
            host.vertex(vertex);
            Expression f = entry.expression;
            if (f != null) {
              builder.valueAt(
                  vertex,
                  (d, h) ->
                      f.at(new Expression.Point(d, h, host.givenOrder(), 0, host.givenOrder())));
            }
            if (entry.values != null) {
              builder.valueAt(vertex, valuation(entry.values, entry.place + "vertex " + vertex));
            }
            if (entry.allowed != null) {
              builder.allowAt(vertex, entry.allowed);
            }

          } catch (InputException e) {
            throw new InputException(entry.place + e.getMessage(), e);
          }
        });
  }

  private void readCsv(Table table) {
    List<String> header = table.next();
    for (int titles = 0;
        header != null && (Table.column(header, VERTEX) < 0 || header.size() < 2) && titles < 10;
        titles++) {
      header = table.next();
    }
    if (header == null || Table.column(header, VERTEX) < 0) {
      source.at(0);
      throw new InputException("expected a header such as 'vertex,f,allow' or 'vertex,0,1,2'");
    }
    List<Integer> degrees = degreeColumns(header);
    for (List<String> row = table.next(); row != null; row = table.next()) {
      if (row.size() > header.size()) {
        throw new InputException(
            "this row has more cells than the header; quote a cell that holds commas, as in"
                + " \"0,3\"");
      }
      String list = Table.cell(row, Table.column(header, VALUES));
      List<BigDecimal> spread = spread(row, degrees, table.decimalMark());
      if (!list.isEmpty() && !spread.isEmpty()) {
        throw new InputException("the values are given twice");
      }
      add(
          Table.cell(row, Table.column(header, VERTEX)),
          Table.cell(row, Table.column(header, EXPRESSION)),
          list.isEmpty() ? spread : Numbers.list(list),
          Table.cell(row, Table.column(header, ALLOW)));
    }
  }

  /** Returns the columns headed 0, 1, 2 and so on, and refuses a heading that means nothing. */
  private static List<Integer> degreeColumns(List<String> header) {
    SortedMap<Integer, Integer> columns = new TreeMap<>();
    Set<Integer> used =
        Stream.of(VERTEX, EXPRESSION, VALUES, ALLOW)
            .map(keys -> Table.column(header, keys))
            .collect(Collectors.toSet());
    for (int i = 0; i < header.size(); i++) {
      String key = Table.key(header.get(i));
      Matcher degree = DEGREE.matcher(header.get(i));
      if (degree.matches()
          ? columns.put(Integer.valueOf(degree.group(1)), i) != null
          : !used.contains(i) && !IGNORED.contains(key)) {
        throw new InputException(
            "column "
                + Quoting.excerpt(header.get(i))
                + " is unknown or repeated; the columns are vertex, f, values, allow, note, and the"
                + " degrees 0, 1, 2 and so on");
      }
    }
    if (!columns.isEmpty() && columns.lastKey() != columns.size() - 1) {
      throw new InputException("the degree columns must run from 0 without a gap");
    }
    return List.copyOf(columns.values());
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
        JsonInput.checkKeys(entry, List.of("f", "values", "allow"));
      }
      JsonNode f = entry.isObject() ? entry.path("f") : entry;
      JsonNode values = f.isArray() ? f : entry.path("values");
      JsonNode allow = entry.path("allow");
      add(
          vertex.getKey(),
          f.isArray() || f.isMissingNode() ? "" : JsonInput.text(f, "an expression or a list"),
          values.isMissingNode()
              ? List.of()
              : JsonInput.array(values, "values").stream().map(JsonInput::decimal).toList(),
          allow.isMissingNode() ? "" : JsonInput.joined(allow, "degrees"));
    }
  }

  private void add(String vertex, String expression, List<BigDecimal> values, String allowed) {
    if (!expression.isEmpty() && !values.isEmpty()) {
      throw new InputException("vertex " + vertex + " has both an expression and values; keep one");
    }
    Expression f = expression.isEmpty() ? null : Expression.parse(expression);
    if (f != null && f.uses("r")) {
      throw new InputException("a ranked objective (r) cannot be combined with per-vertex values");
    }
    Entry entry =
        new Entry(
            source.place(),
            f,
            values.isEmpty() ? null : values,
            allowed.isEmpty() ? null : IntegerSet.parse(allowed));
    if (entries.put(vertex, entry) != null) {
      throw new InputException("vertex " + vertex + " is listed twice");
    }
  }
}
