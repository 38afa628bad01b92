package io.stormbridge.cli.support;

import java.util.List;

/**
 * A command that can parse its commonest arguments by itself, so that it starts faster. Loading picocli, the usual
 * parser, takes longer than all the rest of a short run, because its class files are of a version too old for Java's
 * class-data archive.
 */
public interface PlainCommand {
    /** Sets what picocli would, and returns true; or returns false for anything that is in doubt. */
    boolean takePlain(List<String> args);

    /** Tells whether these are one or more arguments, and none can be an option. */
    static boolean areOperands(List<String> args) {
        for (String arg : args) {
            if (arg.startsWith("-")) {
                return false;
            }
        }
        return !args.isEmpty();
    }
}
