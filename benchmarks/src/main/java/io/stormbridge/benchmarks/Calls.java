package io.stormbridge.benchmarks;

import io.stormbridge.bindings.internal.codec.TurboJpegFunction;
import io.stormbridge.bindings.internal.link.BindingKind;
import io.stormbridge.bindings.internal.link.Functions;
import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.bindings.internal.load.Loader;
import io.stormbridge.bindings.internal.load.SharedLibrary;
import java.util.concurrent.Callable;

/** What each binding adds to a call, shown on a function that only does a little arithmetic. */
final class Calls {
    private static final int CALLS = 10_000;
    private static final int SUBSAMPLING = 2;

    private Calls() {}

    static Contest ffmAgainstJna() throws Exception {
        Callable<Long> ffm = calls(BindingKind.FFM);
        Callable<Long> jna = calls(BindingKind.JNA);
        Contest.requireAgreement(TurboJpegFunction.BUFFER_SIZE.symbol(), ffm.call(), jna.call());
        return new Contest(Side.timed(CALLS, ffm), Side.timed(CALLS, jna));
    }

    private static Callable<Long> calls(BindingKind kind) throws LinkException {
        Functions<TurboJpegFunction> turbo = new Loader(kind.create())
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
