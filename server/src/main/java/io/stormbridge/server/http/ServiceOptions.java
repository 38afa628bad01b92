package io.stormbridge.server.http;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.render.GameData;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link Service} runs.
 *
 * @param host the address to listen on
 * @param port 0 picks a free one
 * @param threads how many uploads are worked on at once
 * @param token the bearer token that clients need, if any
 * @param shadowRate the share of uploaded archives that both engines compare, from 0 to 1
 * @param gameData the graphics, or null for the built-in colours
 * @param reading the engine, and the limits on unpacking
 * @param limits the other limits
 */
public record ServiceOptions(
        String host,
        int port,
        int threads,
        @Nullable String token,
        double shadowRate,
        @Nullable GameData gameData,
        ReadOptions reading,
        ServiceLimits limits) {}
