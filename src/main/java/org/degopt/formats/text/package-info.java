/**
 * What every file format shares: decoding, lines, tables, numbers, JSON and safe writing. Not API.
 */
@NullMarked
package org.degopt.formats.text;

import org.jspecify.annotations.NullMarked;
