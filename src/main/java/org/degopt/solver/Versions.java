package org.degopt.solver;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;

/** The versions of degopt and its back ends, as the build recorded them. */
public final class Versions {
  private Versions() {}

  public static SortedMap<String, String> all() {
    Properties recorded = new Properties();
    try (InputStream in = Versions.class.getResourceAsStream("versions.properties")) {
      recorded.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    SortedMap<String, String> versions = new TreeMap<>();
    recorded.stringPropertyNames().forEach(name -> versions.put(name, recorded.getProperty(name)));
    return versions;
  }
}
