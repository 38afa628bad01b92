package io.stormbridge.server.batch;

import java.io.IOException;

/** Hears of a batch's progress, on the thread that runs it. */
public interface BatchListener {
    /** This many more bytes of input are done. */
    void advanced(long bytes);

    /** An input failed or gave a warning. The message names it. */
    void noted(String message) throws IOException;
}
