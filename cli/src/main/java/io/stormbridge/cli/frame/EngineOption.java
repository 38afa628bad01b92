package io.stormbridge.cli.frame;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import java.util.Locale;
import picocli.CommandLine.Option;

/** The {@code --engine} option. */
public final class EngineOption {
    enum Engine {
        JAVA,
        STORMLIB
    }

    @Option(names = "--engine", paramLabel = "java|stormlib", description = "The MPQ engine (default: java).")
    Engine engine = Engine.JAVA;

    public MpqOptions mpqOptions() throws MpqException {
        return MpqOptions.defaults().withEngine(MpqEngine.named(engine.name().toLowerCase(Locale.ROOT)));
    }

    public ReadOptions readOptions() throws MpqException {
        return ReadOptions.defaults().withMpq(mpqOptions());
    }
}
