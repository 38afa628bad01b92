package io.stormbridge.mpq.internal.rebuild;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqAttribute;
import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqEntryOptions;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.MpqSignature;
import io.stormbridge.mpq.internal.edit.NewArchiveFile;
import io.stormbridge.mpq.internal.engine.read.JavaArchive;
import io.stormbridge.mpq.internal.engine.table.FormatDialect;
import io.stormbridge.mpq.internal.engine.write.EntrySelection;
import io.stormbridge.mpq.internal.engine.write.RebuildWriter;
import io.stormbridge.mpq.internal.name.GameNames;
import io.stormbridge.mpq.internal.name.MapExtension;
import io.stormbridge.mpq.internal.spi.CommitProgress;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.EntryRules;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * One rebuild of an archive into a new file. Open it, choose a format, and call {@link #prepare}. The result tells what
 * the new archive would lack, so the caller can decide whether to write it.
 */
public final class ArchiveRebuild implements AutoCloseable {
    private static final int MIN_SECTOR_BYTES = 1 << 10;
    private static final int MAX_SECTOR_BYTES = 16 << 20;

    /** Chooses how an entry is stored. {@code usual} has the format's codec and the old flags, without encryption. */
    public interface Storage {
        MpqEntryOptions of(MpqEntryOptions usual, String name, long size);
    }

    private final JavaArchive archive;
    private final MpqOptions options;
    private final Path target;

    private ArchiveRebuild(JavaArchive archive, MpqOptions options, Path target) {
        this.archive = archive;
        this.options = options;
        this.target = target;
    }

    /** Opens the source with the Java engine. If its name does not say which game it is for, the target's name may. */
    public static ArchiveRebuild open(Path source, Path target, MpqOptions given) throws MpqException {
        MpqKind kind = MapExtension.kindOf(source.toString(), given);
        List<String> names = new ArrayList<>(given.names());
        names.add(GameNames.SCENARIO);
        MpqOptions options = given.withEngine(MpqEngine.java())
                .withNames(names)
                .withKind(kind == MpqKind.AUTO ? MapExtension.kindOf(target.toString()) : kind);
        return new ArchiveRebuild((JavaArchive) Mpq.open(source, options), options, target);
    }

    /** Returns the source's format version. */
    public int version() {
        return archive.header().version();
    }

    /** Returns the format of this version that is closest to the source's, with a codec that its games can read. */
    public MpqFormat format(int version) throws MpqException {
        MpqFormat format = version == 1 && kind() != MpqKind.WARCRAFT3_MAP
                ? MpqFormat.of(1).withEntryOptions(MpqEntryOptions.defaults().withCodec(MpqCodec.PKWARE))
                : MpqFormat.of(version);
        long sector = archive.header().sectorSize();
        if (sector >= MIN_SECTOR_BYTES && sector <= MAX_SECTOR_BYTES) {
            format = format.withSectorSize((int) sector);
        }
        int recorded = archive.attributes().flags();
        return format.withAttributes(Arrays.stream(MpqAttribute.values())
                .filter(attribute -> (recorded & attribute.mask()) != 0)
                .toArray(MpqAttribute[]::new));
    }

    private MpqKind kind() throws MpqException {
        boolean warcraft = FormatDialect.of(options.kind(), archive.source()) == FormatDialect.WARCRAFT3;
        return warcraft ? MpqKind.WARCRAFT3_MAP : options.kind();
    }

    /** Reads every entry once, to find out which of them an archive of this format can take over. */
    public Prepared prepare(MpqFormat format) throws MpqException {
        EntryRules rules = new EntryRules(target.toString(), format.version(), kind());
        rules.requireFormatOfTheGame();
        new EntryRules(rules.label(), format.version(), MapExtension.kindOf(rules.label())).requireFormatOfTheGame();
        return new Prepared(rules, format, new EntrySelection(archive, format));
    }

    @Override
    public void close() {
        archive.close();
    }

    /** A rebuild whose entries have been chosen. */
    public final class Prepared {
        private final EntryRules rules;
        private final MpqFormat format;
        private final EntrySelection selection;
        private final RebuildWriter writer;
        private final boolean weaklySigned;
        private final List<String> remarks;

        private Prepared(EntryRules rules, MpqFormat format, EntrySelection selection) throws MpqException {
            this.rules = rules;
            this.format = format;
            this.selection = selection;
            writer = new RebuildWriter(archive, selection, rules.kind());
            remarks = new ArrayList<>(selection.remarks());
            MpqSignature.Kind signature =
                    archive.signature().map(MpqSignature::kind).orElse(null);
            weaklySigned = signature == MpqSignature.Kind.WEAK;
            if (signature == MpqSignature.Kind.STRONG) {
                remarks.add("The strong signature is left out, because only Blizzard can renew it");
            }
            if (writer.droppedPrefixBytes() > 0) {
                remarks.add(writer.droppedPrefixBytes() + " bytes before the archive's header are left out");
            }
        }

        /** Returns a line for each entry that cannot be taken over, with its name and the reason. */
        public List<String> losses() {
            return selection.losses();
        }

        /** Returns a line for each other thing that the user should know, such as a decoy that is left out. */
        public List<String> remarks() {
            return remarks;
        }

        /** Returns how many entries are taken over, apart from those that an archive keeps about itself. */
        public int entries() {
            return selection.count();
        }

        /** Returns the unpacked size of what is written. */
        public long bytes() {
            return selection.bytes();
        }

        /** Writes the new file, which must not exist. A weak signature is renewed without being asked for. */
        public void write(Storage storage, boolean sign, DoubleConsumer listener) throws MpqException {
            EditPlan plan = new EditPlan(
                    rules,
                    options,
                    /* original= */ null,
                    format,
                    List.of(),
                    List.of(),
                    List.of(),
                    /* compact= */ false,
                    sign || weaklySigned,
                    /* storeNames= */ false,
                    /* reserved= */ 0,
                    Runtime.getRuntime().availableProcessors(),
                    new CommitProgress(listener, bytes()));
            try {
                NewArchiveFile.write(target, plan, draft -> writer.write(plan, storage::of, draft));
            } catch (IOException e) {
                throw SafeMessages.failure(rules.label(), e);
            }
        }
    }
}
