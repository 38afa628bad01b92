/**
 * The Java side of the PHP functions. {@link DataCalls} implements the functions named {@code stormbridge_*}, for the
 * extension and the package alike.
 *
 * <p>For the package, start at {@link PackageCalls}. It takes a {@link PackageRequest} that came through the service or
 * the command line, and answers with the bytes that {@code PackageReply} packs.
 */
@NullMarked
package io.stormbridge.server.php;

import org.jspecify.annotations.NullMarked;
