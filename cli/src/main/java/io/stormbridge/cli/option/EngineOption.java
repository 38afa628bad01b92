package io.stormbridge.cli.option;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import java.util.Locale;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The {@code --engine} option, which chooses between the Java MPQ engine and StormLib. A command that includes it also
 * gets {@code --limit}.
 */
public final class EngineOption {
    enum Engine {
        JAVA,
        STORMLIB
    }

    @Option(names = "--engine", paramLabel = "java|stormlib", description = "The MPQ engine (default: java).")
    Engine engine = Engine.JAVA;

    @Mixin
    LimitOption limits = new LimitOption();

    public LimitOption limits() {
        return limits;
    }

    public MpqOptions mpqOptions() throws MpqException {
        return readOptions().mpq();
    }

    public ReadOptions readOptions() throws MpqException {
        MpqEngine chosen = MpqEngine.named(engine.name().toLowerCase(Locale.ROOT));
        return limits.applyTo(
                ReadOptions.defaults().withMpq(MpqOptions.defaults().withEngine(chosen)));
    }
}
