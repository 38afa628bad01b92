/** A request for a picture, as the command line and the service both take it. Start at {@link PictureRequest}. */
@NullMarked
package io.stormbridge.render.internal.request;

import org.jspecify.annotations.NullMarked;
