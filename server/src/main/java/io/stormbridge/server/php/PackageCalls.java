package io.stormbridge.server.php;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.broodwar.internal.NamedLimit;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.repasm.internal.RepAsmFailure;
import io.stormbridge.repasm.internal.php.CallInput;
import io.stormbridge.repasm.internal.php.ErrorExplanation;
import io.stormbridge.repasm.internal.php.RepAsmUpload;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Answers the calls of the PHP package. The service and the command line differ only in what they make this record
 * with. The names of files in a request are labels for messages, and are never opened.
 *
 * @param reading the engine and the limits
 * @param isCallersOwn whether this process serves one script alone, which may then raise the limits and see its paths
 * @param gameFolder the game data for a call that asks for some, or null if there is none
 * @param maxPixels the number of pixels in the largest picture
 */
public record PackageCalls(
        ReadOptions reading, boolean isCallersOwn, @Nullable Path gameFolder, int maxPixels) {
    private static final int GENERAL_ERROR = -1;
    private static final Path BUILT_IN_COLORS = Path.of("");

    /**
     * Runs the function that a request names, and returns its packed result or failure.
     *
     * @throws IllegalArgumentException if the request names no function, or lacks a number that the function needs
     */
    public byte[] answer(PackageRequest request) {
        try {
            return isDataCall(request) ? answerDataCall(request) : answerRepAsmCall(request);
        } catch (DataCallFailure e) {
            return refuse(request, e.code(), withoutGameFolder(String.valueOf(e.getMessage()), request));
        }
    }

    /** Packs a failure that is no fault of the file. A RepASM function has the code -1 for all of these. */
    public static byte[] refuse(PackageRequest request, int exceptionCode, String message) {
        return PackageReply.failure(isDataCall(request) ? exceptionCode : GENERAL_ERROR, message, UTF_8, message);
    }

    private static boolean isDataCall(PackageRequest request) {
        return request.text("function").startsWith("stormbridge_");
    }

    private byte[] answerDataCall(PackageRequest request) throws DataCallFailure {
        ReadOptions options = options(request).withLabel(request.text("name"));
        CallInput input = CallInput.ofBytes(request.content());
        List<String> include = List.copyOf(request.array("include").values());
        byte[] answer = switch (request.text("function")) {
            case "stormbridge_replay" -> DataCalls.replay(input, include, options);
            case "stormbridge_map" -> DataCalls.map(input, include, options);
            case "stormbridge_render" ->
                DataCalls.render(input, request.array("options"), gameFolder(request), maxPixels, options);
            default -> throw unknownFunction(request);
        };
        return PackageReply.success(Map.of(), UTF_8, answer);
    }

    private byte[] answerRepAsmCall(PackageRequest request) throws DataCallFailure {
        String name = request.string("name");
        RepAsmUpload upload =
                new RepAsmUpload(request.content(), options(request).withLabel(name), request.isUtf8());
        try {
            RepAsmUpload.Outcome outcome = switch (request.text("function")) {
                case "load_replay" -> upload.loadReplay();
                case "load_scm" -> upload.loadScm();
                case "get_actions" ->
                    upload.getActions(
                            request.string("player"), request.integer("action_type"), request.integer("frequency"));
                case "extract_map" -> upload.extractMap();
                case "jpg_from_scm_dim" -> upload.jpgFromScm(drawing(request, false));
                case "jpg_from_scm_ratio" -> upload.jpgFromScm(drawing(request, true));
                case "jpg_from_rep_dim" -> upload.jpgFromRep(drawing(request, false));
                case "jpg_from_rep_ratio" -> upload.jpgFromRep(drawing(request, true));
                default -> throw unknownFunction(request);
            };
            return PackageReply.success(outcome.result(), request.charset(), outcome.file());
        } catch (RepAsmFailure e) {
            String explanation = ErrorExplanation.of(e, name, request.charset());
            return PackageReply.failure(
                    e.code(), e.errorString(), request.charset(), withoutGameFolder(explanation, request));
        }
    }

    private static IllegalArgumentException unknownFunction(PackageRequest request) {
        return new IllegalArgumentException("no function is called '" + request.text("function") + "'");
    }

    private RepAsmUpload.Drawing drawing(PackageRequest request, boolean byRatio) throws DataCallFailure {
        return new RepAsmUpload.Drawing(
                gameFolder(request),
                request.string("game_data"),
                byRatio,
                request.integer("size"),
                request.integer("quality"),
                request.integer("jpeg_quality"),
                request.integer("rendering_mode"),
                maxPixels);
    }

    /** Drawing in the built-in colours instead would be a wrong picture that nobody is told about. */
    private Path gameFolder(PackageRequest request) throws DataCallFailure {
        if (request.text("game_data").isEmpty()) {
            return BUILT_IN_COLORS;
        }
        if (gameFolder == null) {
            throw new DataCallFailure(
                    DataCallFailure.GAME_DATA,
                    "The service has no game data; start it with --game-data, or give '' for the game's folder");
        }
        return gameFolder;
    }

    /** Calls the game's folder by the request's name for it, so that a client does not learn the server's paths. */
    private String withoutGameFolder(String message, PackageRequest request) {
        String name = SafeMessages.printable(request.path("game_data"));
        return isCallersOwn || gameFolder == null || name.isEmpty()
                ? message
                : message.replace(SafeMessages.printable(gameFolder.toString()), name);
    }

    private ReadOptions options(PackageRequest request) throws DataCallFailure {
        if (request.text("limits").isBlank()) {
            return reading;
        }
        try {
            Map<NamedLimit, Long> limits = NamedLimit.parse(request.text("limits"));
            return isCallersOwn ? NamedLimit.apply(limits, reading) : NamedLimit.lower(limits, reading);
        } catch (IllegalArgumentException e) {
            throw new DataCallFailure(DataCallFailure.INVALID_ARGUMENT, "repasm.limits: " + e.getMessage());
        }
    }
}
