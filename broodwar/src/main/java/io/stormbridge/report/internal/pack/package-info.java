/**
 * Turns packs (zip, 7z, tar and compressed files) into the inputs of batch and Spark, and says which inputs get no
 * record. Start at {@link io.stormbridge.report.internal.pack.PackReader}, which walks through nested packs. Each format
 * is a {@code PackLevel}, and {@code PackAllowance} holds the limits that all formats share.
 */
@NullMarked
package io.stormbridge.report.internal.pack;

import org.jspecify.annotations.NullMarked;
