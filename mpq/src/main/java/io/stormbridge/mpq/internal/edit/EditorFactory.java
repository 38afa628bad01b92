package io.stormbridge.mpq.internal.edit;

import io.stormbridge.internal.SafeMessages;
import io.stormbridge.internal.TarHeader;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEntryOptions;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.name.MapExtension;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.EntryContent;
import io.stormbridge.mpq.internal.spi.EntryRules;
import io.stormbridge.mpq.internal.spi.WritingEngine;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * Builds the editors that {@link Mpq} returns for new and existing archives. It refuses to edit a malformed archive
 * or a tar pack, and to create a map in a format that its game cannot read.
 */
public final class EditorFactory {
    private static final String BYTES = "(bytes)";

    private EditorFactory() {}

    public static MpqEditor create(Path file, MpqFormat format, MpqOptions options) throws MpqException {
        String label = options.label().orElse(file.toString());
        return create(CommitDestination.newFile(file, label), label, format, options);
    }

    public static MpqEditor create(OutputStream out, MpqFormat format, MpqOptions options) throws MpqException {
        return create((engine, plan) -> engine.write(plan, out), options.label().orElse(BYTES), format, options);
    }

    private static MpqEditor create(CommitDestination destination, String label, MpqFormat format, MpqOptions options)
            throws MpqException {
        EntryRules rules = new EntryRules(label, format.version(), MapExtension.kindOf(label, options));
        rules.requireFormatOfTheGame();
        return new StagedEditor(writer(label, options), destination, rules, options, null, format);
    }

    public static MpqEditor edit(Path file, MpqOptions options) throws MpqException {
        String label = options.label().orElse(file.toString());
        WritingEngine engine = writer(label, options);
        EditedFile edited;
        try {
            edited = new EditedFile(file, label);
        } catch (IOException e) {
            throw SafeMessages.failure(label, e);
        }
        try {
            return edit(engine, edited, label, edited.open(file, options), options);
        } catch (MpqException | RuntimeException e) {
            edited.close();
            throw e;
        }
    }

    public static MpqEditor edit(byte[] archive, OutputStream out, MpqOptions options) throws MpqException {
        String label = options.label().orElse(BYTES);
        WritingEngine writer = writer(label, options);
        EditPlan.Original original = new EditPlan.Original(Mpq.open(archive, options), EntryContent.of(archive));
        return edit(writer, (engine, plan) -> engine.write(plan, out), label, original, options);
    }

    private static MpqEditor edit(
            WritingEngine engine,
            CommitDestination destination,
            String label,
            EditPlan.Original original,
            MpqOptions options)
            throws MpqException {
        MpqInfo info = original.archive().info();
        EntryRules rules = new EntryRules(label, info.formatVersion(), MapExtension.kindOf(label, options));
        try {
            requireEditable(original, rules);
        } catch (MpqException e) {
            original.archive().close();
            throw e;
        }
        MpqCodec codec = info.formatVersion() == 1 ? MpqCodec.PKWARE : MpqCodec.ZLIB;
        MpqFormat format = MpqFormat.of(info.formatVersion())
                .withEntryOptions(MpqEntryOptions.defaults().withCodec(codec));
        return new StagedEditor(engine, destination, rules, options, original, format);
    }

    private static void requireEditable(EditPlan.Original original, EntryRules rules) throws MpqException {
        MpqInfo info = original.archive().info();
        if (info.headerOffset() >= TarHeader.BYTES && isTar(original.content())) {
            throw new MpqException(
                    Reason.NOT_AN_ARCHIVE,
                    rules.label(),
                    "not an MPQ archive, and an edit would lose the other files that this tar holds");
        }
        if (info.malformed()) {
            throw rules.unsupported(
                    "the archive is protected or damaged, and cannot be edited; build a new one, as mpq rebuild does");
        }
    }

    private static boolean isTar(EntryContent file) throws MpqException {
        try (EntryContent.Reader reader = file.open()) {
            return TarHeader.matches(reader.next(TarHeader.BYTES));
        }
    }

    private static WritingEngine writer(String label, MpqOptions options) throws MpqException {
        if (options.engine() instanceof WritingEngine engine) {
            return engine;
        }
        throw new MpqException(
                Reason.UNSUPPORTED, label, "the engine " + options.engine().name() + " cannot write");
    }
}
