/** The HTTP service and its page. It holds no mathematics: worker processes answer every request. */
@NullMarked
package org.realqe.server.internal;

import org.jspecify.annotations.NullMarked;
