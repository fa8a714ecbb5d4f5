package org.degopt.formats.host;

/**
 * One way to read a table.
 *
 * @param layout where its parts are
 * @param meaning what the table is then, to follow "read as"
 * @param flags the flags that choose it
 */
record Reading<T>(T layout, Fit fit, String meaning, String flags) {
  /** How well a reading suits the table, from worst to best. */
  enum Fit {
    /** Nothing but a flag would choose it. */
    POOR,
    /** A table of this kind could look like this. */
    FAIR,
    /** Something in the table speaks for it. */
    CLEAR
  }
}
