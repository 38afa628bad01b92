/**
 * The HTTP service behind {@code stormbridge serve}. Its web page and {@code openapi.json} are resources of this
 * package.
 *
 * <p>Start at {@link Service}, and see {@code Route} for the list of routes. {@code NonBlockingExchange} receives an
 * upload, and {@code RouteDispatcher} queues it for {@code UploadWorkers}. There {@code ReportRoutes},
 * {@code ArchiveRoutes}, {@code PhpRoute} or {@code RenderRoute} makes the answer.
 */
@NullMarked
package io.stormbridge.server.http;

import org.jspecify.annotations.NullMarked;
