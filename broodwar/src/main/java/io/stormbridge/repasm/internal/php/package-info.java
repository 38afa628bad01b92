/**
 * What the PHP extension and the PHP package need of the RepASM API. {@link PhpShape} turns a result into the object
 * that PHP sees. Start at {@link RepAsmUpload} for the functions as the package calls them, on a file's content,
 * and at {@link RepAsmLocalFile} for the extension's.
 */
@NullMarked
package io.stormbridge.repasm.internal.php;

import org.jspecify.annotations.NullMarked;
