package io.stormbridge.repasm;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.Input;
import java.nio.file.Path;

/**
 * The functions of RepASM 4.1.3. They give the original's answers, quirks included, and also read the newer replays and
 * protected maps that it refused. A bad file is an error code in the result, never an exception. Safe for threads.
 *
 * <pre>{@code
 * RepAsmResult<ReplayInfo> result = RepAsm.loadReplay(Path.of("sample.rep"));
 * System.out.println(result.isOk() ? result.value().matchup() : result.explanation());
 * }</pre>
 */
public final class RepAsm {
    private RepAsm() {}

    /** Describes a replay, as {@code php_bw_load_replay} does. */
    public static RepAsmResult<ReplayInfo> loadReplay(Path replay) {
        return loadReplay(replay, ReadOptions.defaults());
    }

    /** Describes a replay, as {@code php_bw_load_replay} does. */
    public static RepAsmResult<ReplayInfo> loadReplay(Path replay, ReadOptions options) {
        return attempt(
                Input.labelled(options, replay),
                named -> LegacyReplay.open(replay, named).info());
    }

    /** Describes the content of a replay file, as {@code php_bw_load_replay} does. */
    public static RepAsmResult<ReplayInfo> loadReplay(byte[] content, ReadOptions options) {
        return attempt(options, named -> LegacyReplay.open(content, named).info());
    }

    /** Describes a map archive or a bare scenario, as {@code php_bw_load_scm} does. */
    public static RepAsmResult<MapInfo> loadScm(Path map) {
        return loadScm(map, ReadOptions.defaults());
    }

    /** Describes a map archive or a bare scenario, as {@code php_bw_load_scm} does. */
    public static RepAsmResult<MapInfo> loadScm(Path map, ReadOptions options) {
        return attempt(
                Input.labelled(options, map),
                named -> LegacyMap.ofScenario(LegacyScenario.read(map, named), named)
                        .info());
    }

    private interface Call<T> {
        T run(ReadOptions options) throws Failure;
    }

    private static <T> RepAsmResult<T> attempt(ReadOptions options, Call<T> call) {
        try {
            return RepAsmResult.of(call.run(options));
        } catch (Failure e) {
            return RepAsmResult.failed(e, Input.label(options));
        }
    }
}
