package org.degopt.bench;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.degopt.graph.InputException;

/** The slice numbered {@code index}, from 1, of a campaign cut into {@code count}. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  /** Reads "I/N". */
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("([1-9]\\d{0,5})/(\\d{1,6})").matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
      throw new InputException("--shard takes I/N with I in 1..N, not '" + text + "'");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  public String fileName() {
    return "runs-" + index + "-of-" + count + ".jsonl";
  }
}
