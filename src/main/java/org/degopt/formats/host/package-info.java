/** One reader for each kind of graph file, and the built-in hosts. Not API. */
@NullMarked
package org.degopt.formats.host;

import org.jspecify.annotations.NullMarked;
