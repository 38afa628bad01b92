package io.stormbridge.server.http;

import io.stormbridge.server.php.PackageCalls;
import io.stormbridge.server.php.PackageRequest;
import java.nio.file.Path;

/**
 * Answers {@code /v1/php}, which carries the calls of the PHP package. The engine, the game data and the highest limits
 * are the service's own, whatever a call asks for.
 */
final class PhpRoute {
    private PhpRoute() {}

    static HttpReply answer(Upload upload, ServiceOptions options) {
        Path gameFolder = options.gameFolder();
        PackageCalls calls = new PackageCalls(
                options.reading(),
                false,
                gameFolder == null ? null : gameFolder.toAbsolutePath(),
                options.limits().pixels());
        try {
            return HttpReply.ok("application/octet-stream", calls.answer(new PackageRequest(upload.content())));
        } catch (IllegalArgumentException e) {
            throw HttpProblem.badRequest(String.valueOf(e.getMessage()));
        }
    }
}
