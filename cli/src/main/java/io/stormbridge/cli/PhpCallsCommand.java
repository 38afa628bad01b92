package io.stormbridge.cli;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.RawArguments;
import io.stormbridge.cli.support.StormbridgeCommand;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.render.RenderOptions;
import io.stormbridge.server.php.DataCallFailure;
import io.stormbridge.server.php.PackageCalls;
import io.stormbridge.server.php.PackageRequest;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * The command that the PHP package starts when it has no service to call. It is not listed in the help. It answers one
 * call after another until its input ends, so that a script starts Java only once. Each call on the standard input is a
 * 4-byte big-endian length and a {@link PackageRequest}.
 */
final class PhpCallsCommand extends StormbridgeCommand {
    static final String NAME = "php-calls";

    @Override
    protected int run(CommandStreams streams) throws IOException {
        InputStream in = streams.in();
        for (byte[] length = in.readNBytes(Integer.BYTES); length.length > 0; length = in.readNBytes(Integer.BYTES)) {
            try {
                streams.out().write(answerInTime(read(in, length)));
            } catch (IllegalArgumentException e) {
                throw new IOException(e.getMessage(), e);
            }
            streams.out().flush();
        }
        return OK;
    }

    private static PackageRequest read(InputStream in, byte[] length) throws IOException {
        int size = length.length == Integer.BYTES ? ByteBuffer.wrap(length).getInt() : -1;
        byte[] request = in.readNBytes(Math.max(size, 0));
        if (request.length != size) {
            throw new EOFException("the call is cut short; only the PHP package runs " + NAME);
        }
        return new PackageRequest(request);
    }

    /** PHP on Windows cannot limit its wait for a pipe, so this process ends itself when a call's time is up. */
    private static byte[] answerInTime(PackageRequest request) {
        CompletableFuture<Boolean> answered = new CompletableFuture<>();
        var unused = answered.completeOnTimeout(false, request.integer("timeout_ms"), TimeUnit.MILLISECONDS)
                .thenAccept(inTime -> {
                    if (!inTime) {
                        Runtime.getRuntime().halt(FAILED);
                    }
                });
        try {
            return answer(request);
        } finally {
            answered.complete(true);
        }
    }

    private static byte[] answer(PackageRequest request) {
        try {
            MpqOptions mpq = MpqOptions.defaults().withEngine(MpqEngine.named(request.text("engine")));
            String gameFolder = request.path("game_folder");
            PackageCalls calls = new PackageCalls(
                    ReadOptions.defaults().withMpq(mpq),
                    true,
                    gameFolder.isEmpty() ? null : RawArguments.path(gameFolder),
                    RenderOptions.ratio(1).maxPixels());
            return calls.answer(request);
        } catch (MpqException e) {
            return PackageCalls.refuse(request, DataCallFailure.UNAVAILABLE, e.getMessage() + "; check repasm.engine");
        } catch (OutOfMemoryError e) {
            return PackageCalls.refuse(request, DataCallFailure.LIMIT_EXCEEDED, describe(e));
        }
    }
}
