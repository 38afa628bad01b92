package io.stormbridge.mpq.internal.edit;

import io.stormbridge.internal.RegularFileCheck;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqEntryOptions;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.crypto.NameHash;
import io.stormbridge.mpq.internal.name.SlashHint;
import io.stormbridge.mpq.internal.spi.CommitProgress;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.EntryAddition;
import io.stormbridge.mpq.internal.spi.EntryContent;
import io.stormbridge.mpq.internal.spi.EntryRules;
import io.stormbridge.mpq.internal.spi.WritingEngine;
import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The {@link MpqEditor} of both engines. It checks each call at once but writes nothing, and keeps only the net effect
 * of the calls: an entry that is added and then removed leaves no trace. The commit hands the result to the engine as
 * an {@link EditPlan}.
 */
final class StagedEditor implements MpqEditor {
    private final WritingEngine engine;
    private final CommitDestination destination;
    private final EntryRules rules;
    private final MpqOptions options;
    private final EditPlan.@Nullable Original original;
    private final MpqFormat format;

    /** The original's entries that were removed, replaced or renamed. */
    private final Set<Place> vacated = new HashSet<>();

    private final List<MpqEntry> removed = new ArrayList<>();
    private final Map<Key, EditPlan.Rename> renamed = new LinkedHashMap<>();
    private final Map<Key, EntryAddition> added = new LinkedHashMap<>();
    private boolean compact;
    private boolean sign;
    private boolean storeNames;
    private int reserved;
    private int threads = Runtime.getRuntime().availableProcessors();
    private DoubleConsumer listener = share -> {};
    private boolean closed;

    /** A name as the hash table sees it, by its two check values. */
    private record Key(long check, int locale) {}

    private record Place(int hashIndex, int blockIndex) {
        static Place of(MpqEntry entry) {
            return new Place(entry.hashIndex(), entry.blockIndex());
        }
    }

    StagedEditor(
            WritingEngine engine,
            CommitDestination destination,
            EntryRules rules,
            MpqOptions options,
            EditPlan.@Nullable Original original,
            MpqFormat format) {
        this.engine = engine;
        this.destination = destination;
        this.rules = rules;
        this.options = options;
        this.original = original;
        this.format = format;
    }

    @Override
    public MpqEntryOptions entryOptions() {
        return format.entryOptions();
    }

    @Override
    public boolean contains(String name, int locale) throws MpqException {
        ensureOpen();
        Key key = key(name, locale);
        return added.containsKey(key) || renamed.containsKey(key) || untouched(name, locale) != null;
    }

    @Override
    public void put(String name, byte[] content, MpqEntryOptions how) throws MpqException {
        ensureOpen();
        put(rules.addition(name, EntryContent.of(content), how, how.time().orElse(null)));
    }

    @Override
    public void put(String name, Path file, MpqEntryOptions how) throws MpqException {
        ensureOpen();
        BasicFileAttributes attributes;
        try {
            attributes = RegularFileCheck.inspect(file);
            file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
        } catch (IOException e) {
            throw SafeMessages.failure(file.toString(), e);
        }
        Instant time = how.time().orElseGet(attributes.lastModifiedTime()::toInstant);
        put(rules.addition(name, new FileContent(file, attributes.size()), how, time));
    }

    private void put(EntryAddition addition) throws MpqException {
        discard(addition.name(), addition.locale());
        added.put(key(addition.name(), addition.locale()), addition);
    }

    @Override
    public void remove(String name, int locale) throws MpqException {
        ensureOpen();
        rules.requireOrdinary(name);
        if (!discard(name, locale)) {
            throw notFound(name, locale);
        }
    }

    private boolean discard(String name, int locale) throws MpqException {
        Key key = key(name, locale);
        if (added.remove(key) != null) {
            return true;
        }
        EditPlan.Rename rename = renamed.remove(key);
        MpqEntry entry = rename != null ? rename.entry() : untouched(name, locale);
        if (entry != null) {
            vacated.add(Place.of(entry));
            removed.add(entry);
        }
        return entry != null;
    }

    @Override
    public void rename(String name, String newName, int locale) throws MpqException {
        ensureOpen();
        rules.requireOrdinary(name);
        String stored = rules.newName(newName);
        Key from = key(name, locale);
        EntryAddition addition = added.get(from);
        if (addition != null) {
            Key to = freeKey(stored, from);
            added.remove(from);
            added.put(to, addition.named(stored));
            return;
        }
        EditPlan.Rename earlier = renamed.get(from);
        MpqEntry entry = earlier != null ? earlier.entry() : untouched(name, locale);
        if (entry == null) {
            throw notFound(name, locale);
        }
        Key to = freeKey(stored, key(name, entry.locale()));
        renamed.remove(from);
        renamed.put(to, new EditPlan.Rename(entry, stored));
        vacated.add(Place.of(entry));
    }

    /** A new name must be free, unless it only respells the old one. */
    private Key freeKey(String newName, Key old) throws MpqException {
        Key key = key(newName, old.locale());
        if (!key.equals(old) && contains(newName, old.locale())) {
            throw new MpqException(Reason.ALREADY_EXISTS, rules.label(), "an entry is already called " + newName);
        }
        return key;
    }

    /** Finds an entry of the original that still has its name. */
    private @Nullable MpqEntry untouched(String name, int locale) throws MpqException {
        if (original == null) {
            return null;
        }
        return original.archive()
                .find(rules.spelling(name), locale)
                .filter(entry -> entry.locale() == locale || !entry.named())
                .filter(entry -> !vacated.contains(Place.of(entry)))
                .orElse(null);
    }

    private Key key(String name, int locale) {
        return new Key(NameHash.check(MpqNames.encode(rules.spelling(name))), locale);
    }

    @Override
    public void compact() {
        ensureOpen();
        compact = true;
    }

    @Override
    public void sign() {
        ensureOpen();
        sign = true;
    }

    @Override
    public void storeNames() {
        ensureOpen();
        storeNames = true;
    }

    @Override
    public void reserve(int slots) {
        ensureOpen();
        if (slots < 0 || slots > EditPlan.MAX_SLOTS) {
            throw new IllegalArgumentException(
                    "a hash table has at most " + EditPlan.MAX_SLOTS + " slots, not " + slots);
        }
        reserved = slots;
    }

    @Override
    public void useThreads(int threads) {
        ensureOpen();
        if (threads < 1) {
            throw new IllegalArgumentException("at least one thread is needed");
        }
        this.threads = threads;
    }

    @Override
    public void onProgress(DoubleConsumer listener) {
        ensureOpen();
        this.listener = listener;
    }

    @Override
    public void commit() throws MpqException {
        ensureOpen();
        long work = original == null ? 0 : original.content().size();
        for (EntryAddition addition : added.values()) {
            work += addition.content().size();
        }
        EditPlan plan = new EditPlan(
                rules,
                options,
                original,
                format,
                removed,
                List.copyOf(renamed.values()),
                List.copyOf(added.values()),
                compact,
                sign,
                storeNames,
                reserved,
                threads,
                new CommitProgress(listener, work));
        added.clear();
        try {
            destination.write(engine, plan);
        } catch (IOException e) {
            throw SafeMessages.failure(rules.label(), e);
        } finally {
            close();
        }
        plan.progress().finish();
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            if (original != null) {
                original.archive().close();
            }
            destination.close();
        }
    }

    private void ensureOpen() {
        if (closed) {
            throw new IllegalStateException(SafeMessages.line(rules.label(), "the editor is closed"));
        }
    }

    private MpqException notFound(String name, int locale) {
        String where = locale == MpqEntry.NEUTRAL_LOCALE ? "" : " in the locale 0x%X".formatted(locale);
        String hint = SlashHint.forMissing(name, other -> contains(other, locale));
        return new MpqException(Reason.ENTRY_NOT_FOUND, rules.label(), "no entry is called " + name + where + hint);
    }
}
