/** Result records as JSON. */
@NullMarked
package io.stormbridge.server.json;

import org.jspecify.annotations.NullMarked;
