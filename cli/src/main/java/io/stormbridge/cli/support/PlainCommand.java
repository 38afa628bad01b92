package io.stormbridge.cli.support;

import java.util.List;

/**
 * A command that can take its commonest arguments without picocli. That library's classes are of a version too old for
 * Java to archive, and loading them takes longer than all else in a short run.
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
