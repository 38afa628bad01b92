/**
 * The code for signatures and checksums that both engines share. Start at {@link WeakSignature} and
 * {@link StrongSignature}, the format's two kinds of signature, or at {@link ChecksumVerdicts}, which collects the
 * results for one entry.
 */
@NullMarked
package io.stormbridge.mpq.internal.verify;

import org.jspecify.annotations.NullMarked;
