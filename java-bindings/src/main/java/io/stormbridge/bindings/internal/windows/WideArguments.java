package io.stormbridge.bindings.internal.windows;

import io.stormbridge.bindings.internal.link.Binding;
import io.stormbridge.bindings.internal.link.CFunction;
import io.stormbridge.bindings.internal.link.CType;
import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.bindings.internal.load.LibraryLoader;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Recovers the program's arguments on Windows from the original UTF-16 command line. Java reads its arguments in the
 * system's code page, so every letter that the code page lacks arrives as a question mark. That happens to a Korean
 * file name on an English Windows, for example.
 */
public final class WideArguments {
    private static final CFunction GET_COMMAND_LINE =
            () -> new CFunction.Signature("GetCommandLineW", CType.POINTER, List.of());
    private static final CFunction STRING_LENGTH =
            () -> new CFunction.Signature("lstrlenW", CType.INT, List.of(CType.POINTER));

    private WideArguments() {}

    /** Returns the arguments of {@code main} as they were typed, or as they are if that cannot be learned. */
    public static String[] restore(String[] args) {
        // The arguments themselves may show no loss, since Java expands a question mark as a wildcard.
        String command = System.getProperty("sun.java.command", "");
        if (command.indexOf('?') < 0) {
            return args;
        }
        try {
            return WindowsCommandLine.parse(commandLine(LibraryLoader.standard().binding()))
                    .programArguments(command)
                    .map(found -> found.toArray(String[]::new))
                    .orElse(args);
        } catch (LinkException noNativeCode) {
            return args;
        }
    }

    private static String commandLine(Binding binding) throws LinkException {
        Binding.Library kernel = binding.load("kernel32.dll");
        long text = kernel.link(GET_COMMAND_LINE).invoke();
        int length = (int) kernel.link(STRING_LENGTH).invoke(text);
        return binding.view(text, length * Character.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asCharBuffer()
                .toString();
    }
}
