package io.stormbridge.benchmarks.workload;

import io.stormbridge.benchmarks.harness.CheckedPair;
import io.stormbridge.benchmarks.harness.ComparedSide;
import io.stormbridge.bindings.internal.codec.TurboJpegFunction;
import io.stormbridge.bindings.internal.link.BindingKind;
import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.bindings.internal.link.LinkedFunctions;
import io.stormbridge.bindings.internal.load.LibraryLoader;
import io.stormbridge.bindings.internal.load.SharedLibrary;
import java.util.concurrent.Callable;

/**
 * Compares the cost of a native call through FFM and through JNA. The function that is called does only a little
 * arithmetic, so nearly all of the time is the binding's.
 */
public final class NativeCallWorkload {
    private static final int CALLS = 10_000;
    private static final int SUBSAMPLING = 2;

    private NativeCallWorkload() {}

    public static CheckedPair ffmAgainstJna() throws Exception {
        Callable<Long> ffm = calls(BindingKind.FFM);
        Callable<Long> jna = calls(BindingKind.JNA);
        CheckedPair.requireAgreement(TurboJpegFunction.BUFFER_SIZE.symbol(), ffm.call(), jna.call());
        return new CheckedPair(ComparedSide.timed(CALLS, ffm), ComparedSide.timed(CALLS, jna));
    }

    private static Callable<Long> calls(BindingKind kind) throws LinkException {
        LinkedFunctions<TurboJpegFunction> turbo = new LibraryLoader(kind.create())
                .load(SharedLibrary.TURBOJPEG, TurboJpegFunction.class)
                .functions();
        return () -> {
            long sum = 0;
            for (int side = 1; side <= CALLS; side++) {
                sum += turbo.call(TurboJpegFunction.BUFFER_SIZE, side, side, SUBSAMPLING);
            }
            return sum;
        };
    }
}
