/** What required and forbidden edges leave to decide. Not API. */
@NullMarked
package org.degopt.residual;

import org.jspecify.annotations.NullMarked;
