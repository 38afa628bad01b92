package io.stormbridge.parity;

import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.parity.internal.worker.PerEngine;
import io.stormbridge.parity.internal.worker.WorkerLaunch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;

/**
 * One harness for all the tests that only compare archives, because starting its workers takes longer than most of
 * those tests. The workers end with this process.
 */
final class SharedParity {
    /** StormLib's new memory is never zero here, so memory that it leaves unwritten always shows as a difference. */
    static final Parity HARNESS = start();

    private SharedParity() {}

    private static Parity start() {
        try {
            return Parity.start(
                    new PerEngine<>("java", "stormlib"),
                    Map.of(),
                    WorkerLaunch.memoryFilledWith(0xA5),
                    MpqOptions.defaults(),
                    Parity.DEFAULT_TIME_LIMIT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isOld() {
        return HARNESS.stormlib().version().equals("9.22");
    }
}
