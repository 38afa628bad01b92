package io.stormbridge.report;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.Input;
import io.stormbridge.chk.internal.MapArchive;
import io.stormbridge.chk.internal.SectionIndex;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.internal.decode.Container;
import java.nio.file.Path;
import java.util.Optional;

/** What a file is, told by its content and never by its name. A file of any kind may still turn out to be damaged. */
public enum FileKind {
    /** A replay of any generation. */
    REPLAY,
    /** An MPQ archive with a StarCraft scenario in it: a {@code .scm} or {@code .scx} file. */
    MAP,
    /** A bare scenario: a {@code .chk} file. */
    CHK,
    /** Any other MPQ archive. */
    ARCHIVE;

    /**
     * Tells the kind of a file. A replay is not read whole, nor is an archive that starts at byte 0.
     *
     * @throws BroodWarException with {@link Reason#WRONG_KIND} if the file is empty or of none of these kinds
     */
    public static FileKind of(Path file, ReadOptions options) throws BroodWarException {
        byte[] head = Input.peek(file, Container.SIGNATURE_BYTES, options);
        if (Replay.hasSignature(head)) {
            return REPLAY;
        }
        if (MapArchive.hasHeader(head)) {
            return ofArchive(() -> MapArchive.open(file, options)).orElse(ARCHIVE);
        }
        return of(Input.read(file, options), Input.labelled(options, file));
    }

    /**
     * Tells the kind of a file's content.
     *
     * @throws BroodWarException with {@link Reason#WRONG_KIND} if the content is empty or of none of these kinds
     */
    public static FileKind of(byte[] content, ReadOptions options) throws BroodWarException {
        if (Replay.hasSignature(content)) {
            return REPLAY;
        }
        boolean signature = MapArchive.hasHeader(content);
        Optional<FileKind> archive = signature ? ofArchive(() -> MapArchive.open(content, options)) : Optional.empty();
        if (archive.isPresent()) {
            return archive.get();
        }
        if (SectionIndex.walk(content, options.maxSections()).looksLikeScenario()) {
            return CHK;
        }
        if (signature) {
            return ARCHIVE;
        }
        throw new BroodWarException(
                Reason.WRONG_KIND,
                Input.label(options),
                content.length == 0 ? "the file is empty" : "not a StarCraft replay, a map or an MPQ archive");
    }

    /** Returns nothing if the signature leads to no archive. */
    static Optional<FileKind> ofArchive(Opener opener) throws BroodWarException {
        try (MapArchive archive = opener.open()) {
            return Optional.of(archive.hasScenario() ? MAP : ARCHIVE);
        } catch (BroodWarException e) {
            if (e.reason() == Reason.IO || e.reason() == Reason.ENGINE_UNAVAILABLE) {
                throw e;
            }
            // A later game's archive need not open by the rules of StarCraft.
            return MapArchive.isAbsent(e) ? Optional.empty() : Optional.of(ARCHIVE);
        }
    }

    interface Opener {
        MapArchive open() throws BroodWarException;
    }
}
