/**
 * The Java side of the PHP extension, which runs it inside a PHP process. Start at {@link PhpBridge}, which the C code
 * calls with a {@link PhpRequest} and which answers with a {@link PhpReply}.
 */
@NullMarked
package io.stormbridge.server.php.extension;

import org.jspecify.annotations.NullMarked;
