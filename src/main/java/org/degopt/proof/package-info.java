/** The rules of which certificates are made, as data. docs/certificates.md defines them. */
@NullMarked
package org.degopt.proof;

import org.jspecify.annotations.NullMarked;
