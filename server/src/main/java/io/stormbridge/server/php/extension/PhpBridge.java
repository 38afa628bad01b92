package io.stormbridge.server.php.extension;

import io.stormbridge.broodwar.internal.NamedLimit;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.render.RenderOptions;
import io.stormbridge.repasm.internal.RepAsmFailure;
import io.stormbridge.repasm.internal.php.CallInput;
import io.stormbridge.repasm.internal.php.ErrorExplanation;
import io.stormbridge.repasm.internal.php.PhpWorkerHeap;
import io.stormbridge.repasm.internal.php.RepAsmLocalFile;
import io.stormbridge.repasm.internal.php.RepAsmUpload;
import io.stormbridge.server.php.DataCallFailure;
import io.stormbridge.server.php.DataCalls;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The entry point that the PHP extension calls through JNI. It decodes a {@link PhpRequest}, runs the function, and
 * returns the result as a {@link PhpReply}. Failures are returned as replies too.
 */
final class PhpBridge {
    /** What messages call the input of a {@code _from_string} function. */
    private static final String NAME_OF_A_STRING = "(string)";

    private static volatile @Nullable ReadOptions stormLibOptions;

    private PhpBridge() {}

    /**
     * Answers a {@link PhpRequest} with a {@link PhpReply}, whatever goes wrong. {@code jvm.c} calls this.
     *
     * @param content the input of a {@code _from_string} function, and null for the other functions
     */
    static byte[] call(byte[] bytes, byte @Nullable [] content) {
        try {
            PhpRequest request = new PhpRequest(bytes);
            return request.function().isRepAsm() ? answerRepAsmCall(request) : answerDataCall(request, content);
        } catch (DataCallFailure e) {
            return PhpReply.failure(e);
        } catch (OutOfMemoryError e) {
            // launch.c sets the property when the limit on the address space has decided the heap's size.
            String setting = Boolean.getBoolean("repasm.heapIsReduced") ? "ulimit -v" : "repasm.heap_size";
            return failure(DataCallFailure.LIMIT_EXCEEDED, "Java is out of memory; raise " + setting);
        } catch (RuntimeException | Error e) {
            return failure(DataCallFailure.INTERNAL, "Java failed: " + e);
        } finally {
            PhpWorkerHeap.rest();
        }
    }

    private static byte[] failure(int code, String message) {
        return PhpReply.failure(new DataCallFailure(code, message));
    }

    private static byte[] answerDataCall(PhpRequest request, byte @Nullable [] content) throws DataCallFailure {
        ReadOptions options = options(request);
        List<String> words = request.strings();
        CallInput input;
        if (content == null) {
            PhpRequest.File file = request.file();
            input = CallInput.ofFile(file.path());
            options = options.withLabel(file.name());
        } else {
            input = CallInput.ofBytes(content);
            options = options.withLabel(NAME_OF_A_STRING);
        }
        byte[] answer = switch (request.function()) {
            case REPLAY -> DataCalls.replay(input, words, options);
            case MAP -> DataCalls.map(input, words, options);
            default -> {
                Path gameFolder = request.file().path();
                yield DataCalls.render(input, PhpRequest.pairs(words), gameFolder, maxPixels(), options);
            }
        };
        return PhpReply.data(answer);
    }

    private static byte[] answerRepAsmCall(PhpRequest request) throws DataCallFailure {
        PhpRequest.File input = request.file();
        RepAsmLocalFile file =
                new RepAsmLocalFile(input.path(), options(request).withLabel(input.name()), request.isUtf8());
        try {
            Map<String, Object> result = switch (request.function()) {
                case LOAD_REPLAY -> file.loadReplay();
                case LOAD_SCM -> file.loadScm();
                case GET_ACTIONS -> file.getActions(request.string(), request.integer(), request.integer());
                case EXTRACT_MAP -> file.extractMap(request.file().path());
                case JPG_FROM_SCM_RATIO -> picture(file, request, false, true);
                case JPG_FROM_SCM_DIM -> picture(file, request, false, false);
                case JPG_FROM_REP_RATIO -> picture(file, request, true, true);
                default -> picture(file, request, true, false);
            };
            return PhpReply.result(result, request.charset());
        } catch (RepAsmFailure e) {
            // The ErrorString may quote a path or a name, which goes back in the bytes in which it came.
            String explanation = ErrorExplanation.of(e, input.name(), request.charset());
            return PhpReply.errorResult(e, request.charset(), explanation);
        }
    }

    private static Map<String, Object> picture(
            RepAsmLocalFile file, PhpRequest request, boolean ofReplay, boolean byRatio) throws RepAsmFailure {
        PhpRequest.File gameFolder = request.file();
        PhpRequest.File output = request.file();
        RepAsmUpload.Drawing drawing = new RepAsmUpload.Drawing(
                gameFolder.path(),
                gameFolder.name(),
                byRatio,
                request.integer(),
                request.integer(),
                request.integer(),
                request.integer(),
                maxPixels());
        return ofReplay
                ? file.jpgFromRep(drawing, output.path(), output.name())
                : file.jpgFromScm(drawing, output.path(), output.name());
    }

    private static int maxPixels() {
        return RenderOptions.ratio(1).maxPixels();
    }

    private static ReadOptions options(PhpRequest request) throws DataCallFailure {
        ReadOptions options = request.wantsStormLib() ? stormLib() : ReadOptions.defaults();
        try {
            return request.limits().isBlank() ? options : NamedLimit.apply(NamedLimit.parse(request.limits()), options);
        } catch (IllegalArgumentException e) {
            throw new DataCallFailure(DataCallFailure.INVALID_ARGUMENT, "repasm.limits: " + e.getMessage());
        }
    }

    private static ReadOptions stormLib() throws DataCallFailure {
        ReadOptions options = stormLibOptions;
        if (options == null) {
            try {
                options = ReadOptions.defaults().withMpq(MpqOptions.defaults().withEngine(MpqEngine.named("stormlib")));
            } catch (MpqException e) {
                throw new DataCallFailure(DataCallFailure.UNAVAILABLE, e.getMessage() + "; check repasm.engine");
            }
            stormLibOptions = options;
        }
        return options;
    }
}
