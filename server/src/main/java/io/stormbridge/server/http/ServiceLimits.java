package io.stormbridge.server.http;

import java.time.Duration;

/**
 * What requests may cost. The limits on unpacking are those of the service's {@code ReadOptions}.
 *
 * @param uploadBytes the largest body
 * @param pixels the largest picture
 * @param requests how many uploads may be at work or wait for a thread
 * @param workTime from the end of an upload to its answer
 * @param transferTime for a client to send its body, and again to take its answer
 * @param bufferBytes for all uploads and answers in memory together
 */
public record ServiceLimits(
        int uploadBytes, int pixels, int requests, Duration workTime, Duration transferTime, long bufferBytes) {}
