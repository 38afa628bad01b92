package io.stormbridge.server.batch;

import io.stormbridge.report.internal.pack.SkipReason;
import java.io.IOException;

/** Receives a batch's progress and warnings. Its methods are called on the thread that runs the batch. */
public interface BatchListener {
    /** This many more bytes of input are done. */
    void advanced(long bytes);

    /** An input failed or gave a warning. The message names it. */
    void noted(String message) throws IOException;

    /** An input gets no record. Nothing in the folder remembers that, so a run that resumes will skip it again. */
    default void skipped(SkipReason reason) {}
}
