/** The HTTP service and its page. */
@NullMarked
package io.stormbridge.server.http;

import org.jspecify.annotations.NullMarked;
