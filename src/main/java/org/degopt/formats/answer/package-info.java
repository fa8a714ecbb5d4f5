/** Answers as files and as JSON, written and read back. Not API. */
@NullMarked
package org.degopt.formats.answer;

import org.jspecify.annotations.NullMarked;
