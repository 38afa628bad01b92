package io.stormbridge.server.php.extension;

import io.stormbridge.repasm.RepAsm;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A program that makes sample PHP calls, so that the JVM loads the classes that they need. {@code prepare-jvm} runs it
 * to build a class-data archive, which shortens the first call in each PHP worker.
 */
final class PhpRehearsal {
    private static final int REQUEST_BYTES = 1 << 16;
    private static final int PICTURE_SIZE = 64;
    private static final int END_OF_LIST = -1;

    private PhpRehearsal() {}

    /** Takes a replay, and a folder for files of its own. */
    public static void main(String[] arguments) {
        Path replay = Path.of(arguments[0]).toAbsolutePath();
        Path scratch = Path.of(arguments[1]).toAbsolutePath();
        Path map = scratch.resolve("map");
        Path picture = scratch.resolve("picture");
        Path builtIn = Path.of("");
        String player =
                RepAsm.loadReplay(replay).value().players().get(0).name().toString();
        for (Path input : List.of(replay, scratch.resolve("missing"))) {
            call(PhpRequest.Function.LOAD_REPLAY, input);
            call(PhpRequest.Function.GET_ACTIONS, input, player, RepAsm.ALL_ACTIONS, 10);
            call(PhpRequest.Function.GET_ACTIONS, input, player, RepAsm.APM, 10);
            call(PhpRequest.Function.EXTRACT_MAP, input, map);
            call(PhpRequest.Function.JPG_FROM_REP_DIM, input, builtIn, picture, PICTURE_SIZE, 0, 100, -1);
            call(PhpRequest.Function.REPLAY, "chat", "apm", "build-orders", END_OF_LIST, input);
            call(PhpRequest.Function.MAP, END_OF_LIST, input);
            call(PhpRequest.Function.RENDER, "size", String.valueOf(PICTURE_SIZE), END_OF_LIST, input, builtIn);
        }
        if (!Files.exists(map) || !Files.exists(picture)) {
            throw new IllegalStateException("the calls failed, so an archive would lack their classes");
        }
        call(PhpRequest.Function.LOAD_SCM, map);
        call(PhpRequest.Function.JPG_FROM_SCM_DIM, map, builtIn, picture, PICTURE_SIZE, 1, 100, -1);
    }

    @SuppressWarnings("EnumOrdinal") // It is the function's number in a request.
    private static void call(PhpRequest.Function function, Object... arguments) {
        ByteBuffer request = ByteBuffer.allocate(REQUEST_BYTES).order(ByteOrder.nativeOrder());
        request.putInt(PhpRequest.VERSION)
                .putInt(function.ordinal())
                .putInt(0)
                .putInt(0)
                .putInt(0);
        for (Object argument : arguments) {
            if (argument instanceof Integer number) {
                request.putInt(number);
                continue;
            }
            byte[] text = argument.toString().getBytes(StandardCharsets.UTF_8);
            for (int copies = argument instanceof Path ? 2 : 1; copies > 0; copies--) {
                request.putInt(text.length).put(text);
            }
        }
        PhpBridge.call(request.array(), null);
    }
}
