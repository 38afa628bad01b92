package io.stormbridge.server.http;

import java.time.Duration;

/**
 * The limits on the memory and time that requests may use. The limits on unpacking are separate, in
 * {@link ServiceOptions#reading}.
 *
 * @param uploadBytes the size of the largest request body
 * @param pixels the number of pixels in the largest picture
 * @param requests how many uploads may be worked on or wait for a thread
 * @param workTime the time allowed from the end of an upload to its answer
 * @param transferTime the time that a client has to send its body, and again to take its answer
 * @param bufferBytes the memory for all uploads and answers together
 */
public record ServiceLimits(
        int uploadBytes, int pixels, int requests, Duration workTime, Duration transferTime, long bufferBytes) {}
