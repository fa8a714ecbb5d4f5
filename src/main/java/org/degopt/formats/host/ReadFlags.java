package org.degopt.formats.host;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.degopt.formats.text.Spelling;

/**
 * How to read a host, as the text of the flags that say so.
 *
 * @param flags the value of each flag that was given; that of a switch is "true" or "false"
 */
public record ReadFlags(Map<Flag, String> flags) {
  /** The flags. */
  public enum Flag {
    FORMAT,
    HEADER,
    SOURCE_COLUMN,
    TARGET_COLUMN,
    WEIGHT_COLUMN,
    IDS,
    TWO_MODE,
    MERGE,
    ZEROS,
    ROW_LABELS,
    TOTALS;

    /** Returns whether it takes no value. */
    public boolean isSwitch() {
      return isNegatable() || this == IDS || this == TWO_MODE;
    }

    /** Returns whether it has an opposite, such as --no-header. */
    public boolean isNegatable() {
      return this == HEADER || this == ROW_LABELS || this == TOTALS;
    }

    /** Returns the name without the opening dashes. */
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public ReadFlags {
    flags = Collections.unmodifiableMap(new TreeMap<>(flags));
  }

  public boolean has(Flag flag) {
    return flags.containsKey(flag);
  }

  /** Returns the options that these flags make of others. */
  public ReadOptions applyTo(ReadOptions others) {
    ReadOptions.Builder options = others.toBuilder();
    flags.forEach(
        (flag, text) -> {
          boolean on = Boolean.parseBoolean(text);
          switch (flag) {
            case FORMAT -> options.format(Format.named(text));
            case HEADER -> options.header(on);
            case SOURCE_COLUMN -> options.source(text);
            case TARGET_COLUMN -> options.target(text);
            case WEIGHT_COLUMN -> options.weight(text);
            case IDS -> options.ids(on);
            case TWO_MODE -> options.twoMode(on);
            case MERGE ->
                options.merge(Spelling.constant(ReadOptions.Merge.values(), text, "--merge"));
            case ZEROS ->
                options.zeros(Spelling.constant(ReadOptions.Zeros.values(), text, "--zeros"));
            case ROW_LABELS -> options.rowLabels(on);
            case TOTALS -> options.totals(on);
          }
        });
    return options.build();
  }
}
