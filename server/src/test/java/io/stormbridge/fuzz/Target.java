package io.stormbridge.fuzz;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import java.io.IOException;
import java.util.List;
import java.util.zip.DataFormatException;

/** One parser under the fuzzer: sound inputs to start from, and all that a user could do with an input. */
interface Target {
    int MAX_BYTES = 1 << 20;

    /** Far below the heap, so that running out of memory is a fault. */
    ReadOptions LIMITS = ReadOptions.defaults()
            .withMpq(MpqOptions.defaults().withMaxEntryBytes(MAX_BYTES).withMaxEntries(4096))
            .withMaxInputBytes(MAX_BYTES)
            .withMaxUnpackedBytes(MAX_BYTES)
            .withMaxSections(4096);

    List<byte[]> seeds() throws IOException;

    void run(byte[] input) throws IOException, DataFormatException;

    interface Step {
        void run() throws IOException, DataFormatException;
    }

    /** Runs a step that may be refused, but only with one of our exceptions. */
    static void attempt(Step step) {
        try {
            step.run();
        } catch (MpqException | BroodWarException | EditRefusedException | DataFormatException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof VirtualMachineError) {
                    throw new AssertionError("a refusal hides " + cause, e);
                }
            }
            requireRefusal(e.getMessage());
        } catch (IOException e) {
            throw new AssertionError("not one of our exceptions", e);
        }
    }

    static void requireRefusal(String message) {
        require(message != null && !message.contains("\n"), "a message is not one line: " + message);
        require(!message.matches(".*(internal error|(of|fit in) memory).*"), "a refusal hides a fault: " + message);
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
