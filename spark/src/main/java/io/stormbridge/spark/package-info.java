/** Extraction on Spark, into tables with the values of a batch. */
@NullMarked
package io.stormbridge.spark;

import org.jspecify.annotations.NullMarked;
