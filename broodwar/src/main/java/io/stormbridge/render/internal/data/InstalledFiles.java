package io.stormbridge.render.internal.data;

import io.stormbridge.render.internal.casc.CascException;
import io.stormbridge.render.internal.data.GameFileException.Fault;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads the game's files from a Remastered installation, which has the classic graphics under their classic names. */
final class InstalledFiles extends GameFiles {
    private final CascStoreCache installation;

    InstalledFiles(Path folder, CascStoreCache installation) {
        super(folder);
        this.installation = installation;
    }

    @Override
    byte @Nullable [] find(String name) throws GameFileException {
        try {
            return installation.read(name);
        } catch (CascException e) {
            Fault fault = e.kind() == CascException.Kind.NOT_INSTALLED ? Fault.MISSING : Fault.DAMAGED;
            throw new GameFileException(fault, folder, name, String.valueOf(e.getMessage()), e);
        }
    }

    /** A picture does without a file that is not installed. Damage is reported, since Battle.net can repair it. */
    @Override
    boolean doesWithout(Fault fault) {
        return fault == Fault.MISSING;
    }

    @Override
    public void close() {
        // Each read has closed its file.
    }
}
