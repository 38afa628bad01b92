package io.stormbridge.cli.mpq;

import io.stormbridge.mpq.MpqEditor;
import picocli.CommandLine.Option;

/** The {@code --store-names} option of the commands that edit an archive. */
final class StoreNamesOption {
    @Option(
            names = "--store-names",
            description = "If the archive has no listfile, add one with the new names and those from -l.")
    boolean store;

    void applyTo(MpqEditor editor) {
        if (store) {
            editor.storeNames();
        }
    }
}
