/**
 * Batch extraction on Apache Spark, into tables that have the same values as the records of {@code stormbridge batch}.
 * Start at {@link ReplayTables}, the API. {@link ExtractJob} is the program for {@code spark-submit}.
 */
@NullMarked
package io.stormbridge.spark;

import org.jspecify.annotations.NullMarked;
