package io.stormbridge.repasm;

import io.stormbridge.broodwar.internal.NamedLimit;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.repasm.internal.php.PhpShape;
import io.stormbridge.repasm.internal.picture.JpegCall;
import io.stormbridge.repasm.internal.picture.RepAsmScene;
import io.stormbridge.repasm.internal.replay.RepAsmActions;
import io.stormbridge.repasm.internal.replay.RepAsmReplay;
import io.stormbridge.replay.Text;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The entry point that the PHP extension calls through JNI. It decodes a {@link PhpRequest}, runs the RepASM function,
 * and returns the result as a {@link PhpReply}. Failures are returned as error results too.
 */
final class PhpBridge {
    private static final int GENERAL_ERROR = -1;

    private static volatile @Nullable ReadOptions stormLibOptions;

    private PhpBridge() {}

    /** Answers a {@link PhpRequest} with a {@link PhpReply}, whatever goes wrong. {@code jvm.c} calls this. */
    static byte[] call(byte[] request) {
        try {
            return answer(new PhpRequest(request));
        } catch (OutOfMemoryError e) {
            return error(GENERAL_ERROR, "Java is out of memory; raise repasm.heap_size", StandardCharsets.UTF_8);
        } catch (MpqException e) {
            return error(GENERAL_ERROR, e.getMessage() + "; check repasm.engine", StandardCharsets.UTF_8);
        } catch (RuntimeException | Error e) {
            return error(GENERAL_ERROR, "Java failed: " + e, StandardCharsets.UTF_8);
        } finally {
            PhpWorkerHeap.rest();
        }
    }

    private static byte[] answer(PhpRequest request) throws MpqException {
        ReadOptions options = request.wantsStormLib() ? stormLib() : ReadOptions.defaults();
        if (!request.limits().isBlank()) {
            try {
                options = NamedLimit.apply(NamedLimit.parse(request.limits()), options);
            } catch (IllegalArgumentException e) {
                return error(GENERAL_ERROR, "repasm.limits: " + e.getMessage(), request.charset());
            }
        }
        RepAsmResult<?> result = run(request, options);
        if (!result.isOk()) {
            // The text may quote a path or a name, which goes back in the bytes in which it came.
            return error(result.errorCode(), result.errorString(), request.charset());
        }
        return PhpReply.pack(request.isUtf8() ? result.toPhpDecoded() : result.toPhp(), request.charset());
    }

    private static RepAsmResult<?> run(PhpRequest request, ReadOptions options) {
        PhpRequest.File first = request.file();
        ReadOptions named = options.withLabel(first.name());
        return switch (request.function()) {
            case LOAD_REPLAY -> RepAsm.loadReplay(first.path(), named);
            case LOAD_SCM -> RepAsm.loadScm(first.path(), named);
            case GET_ACTIONS -> actions(first, request, named);
            case EXTRACT_MAP -> RepAsm.extractMap(first.path(), request.file().path(), named);
            case JPG_FROM_SCM_RATIO -> picture(first, request, named, false, true);
            case JPG_FROM_SCM_DIM -> picture(first, request, named, false, false);
            case JPG_FROM_REP_RATIO -> picture(first, request, named, true, true);
            case JPG_FROM_REP_DIM -> picture(first, request, named, true, false);
        };
    }

    private static RepAsmResult<PictureInfo> picture(
            PhpRequest.File input, PhpRequest request, ReadOptions options, boolean ofReplay, boolean byRatio) {
        PhpRequest.File mpqDir = request.file();
        PhpRequest.File output = request.file();
        int size = request.integer();
        JpegCall pictures = new JpegCall(
                mpqDir.path(),
                request.integer(),
                request.integer(),
                request.integer(),
                options.mpq(),
                path -> path.equals(output.path()) ? output.name() : mpqDir.name());
        return RepAsm.attempt(options, named -> {
            RepAsmScene scene =
                    ofReplay ? RepAsmScene.ofReplay(input.path(), named) : RepAsmScene.ofMap(input.path(), named);
            return pictures.write(scene, byRatio ? JpegCall.longSide(scene.map, size) : size, output.path());
        });
    }

    private static RepAsmResult<ActionsInfo> actions(PhpRequest.File replay, PhpRequest request, ReadOptions options) {
        String player = request.string();
        int actionType = request.integer();
        int frequency = request.integer();
        return RepAsm.attempt(
                options,
                named -> RepAsmActions.of(
                                RepAsmReplay.open(replay.path(), named),
                                player,
                                request.isUtf8() ? Text::toString : PhpShape::byteString)
                        .select(actionType, frequency));
    }

    private static ReadOptions stormLib() throws MpqException {
        ReadOptions options = stormLibOptions;
        if (options == null) {
            options = ReadOptions.defaults().withMpq(MpqOptions.defaults().withEngine(MpqEngine.named("stormlib")));
            stormLibOptions = options;
        }
        return options;
    }

    private static byte[] error(int code, String text, Charset charset) {
        Map<String, Object> error = new PhpShape(Text::toString).error(code, text);
        return PhpReply.pack(error, charset);
    }
}
