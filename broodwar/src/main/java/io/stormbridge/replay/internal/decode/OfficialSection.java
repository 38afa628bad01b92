package io.stormbridge.replay.internal.decode;

import io.stormbridge.chk.BroodWarException;
import java.util.Optional;

/**
 * The tagged sections that the game itself writes, with their unpacked sizes. A tagged section is extra data at the end
 * of a replay, under a four-letter name. These hold skins, object limits, bug fixes, custom colours and the game's
 * configuration.
 */
public enum OfficialSection {
    SKIN(0x15E0),
    LMTS(0x1C),
    BFIX(0x08),
    CCLR(0xC0),
    GCFG(0x19);

    private final int size;

    OfficialSection(int size) {
        this.size = size;
    }

    public Optional<byte[]> read(ReplayContainer container) throws BroodWarException {
        return container.packedSection(name(), size);
    }
}
