/** The commands: each parses its flags, calls the library and prints. Not API. */
@NullMarked
package org.degopt.cli;

import org.jspecify.annotations.NullMarked;
