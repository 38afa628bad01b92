package io.stormbridge.server.http;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.render.GameData;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The options that a {@link Service} is started with.
 *
 * @param host the address to listen on
 * @param port the port to listen on, or 0 to pick a free one
 * @param threads how many uploads are worked on at once
 * @param token the bearer token that clients need, if any
 * @param shadowRate the share of uploaded archives on which the two MPQ engines are compared, from 0 to 1
 * @param gameData the game's graphics, or null for the built-in colours
 * @param gameFolder the folder that those graphics come from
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
        @Nullable Path gameFolder,
        ReadOptions reading,
        ServiceLimits limits) {}
