package io.stormbridge.mpq.internal.recover;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.RecoveredNames;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Searches one archive for the names of its nameless entries. It tries the standard names, and scans every entry for
 * paths. Each name that it finds leads to more candidates: an encrypted entry becomes readable, and the name has
 * variants and neighbours. The search goes on until every entry has a name, nothing new turns up, or the
 * {@link SearchBudget} is spent.
 *
 * <p>The surest sources come first and the guesses last. This saves work, and gives each name the capitals that its
 * author most likely typed.
 */
public final class NameRecovery implements CandidateTester {
    /** Scripts repeat their paths, so the search remembers this many in order to skip them. */
    private static final int MAX_RECENT_PATHS = 1 << 16;

    private final MpqArchive archive;
    private final SearchBudget budget;
    private final NamelessEntries nameless;
    private final GuessedNames guesses = new GuessedNames();
    private final List<String> found = new ArrayList<>();
    private final Set<String> recentPaths = new HashSet<>();
    private final BitSet scannedBlocks = new BitSet();

    /** The entries whose names are known, but have not yet been used to make candidates. */
    private final Deque<MpqEntry> namesToVary = new ArrayDeque<>();

    private final Deque<MpqEntry> namedToScan = new ArrayDeque<>();
    private final Deque<MpqEntry> namelessToScan = new ArrayDeque<>();

    private NameRecovery(MpqArchive archive, SearchBudget budget) throws MpqException {
        this.archive = archive;
        this.budget = budget;
        List<MpqEntry> entries = archive.entries();
        nameless = new NamelessEntries(archive, entries, budget);
        for (MpqEntry entry : entries) {
            (entry.named() ? namedToScan : namelessToScan).add(entry);
        }
        namesToVary.addAll(namedToScan);
    }

    /** Searches each of the archives, which share one budget. */
    public static RecoveredNames search(List<? extends MpqArchive> archives) throws MpqException {
        return search(archives, SearchBudget.standard());
    }

    static RecoveredNames search(List<? extends MpqArchive> archives, SearchBudget budget) throws MpqException {
        Set<String> names = new LinkedHashSet<>();
        boolean cutShort = false;
        try {
            for (MpqArchive archive : archives) {
                NameRecovery recovery = new NameRecovery(archive, budget);
                recovery.run();
                names.addAll(recovery.found);
                cutShort |= budget.isSpent() && !recovery.nameless.isEmpty();
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof MpqException failure) {
                throw failure;
            }
            throw e;
        }
        return new RecoveredNames(List.copyOf(names), cutShort);
    }

    private void run() throws MpqException {
        if (isFinished()) {
            return;
        }
        StandardNames.DOCUMENT_PARTS.forEach(this::test);
        new EntryScan(budget, this::isFinished, this::testMention).readListfile(archive);
        followLeads();
        if (!isFinished()) {
            StandardNames.REPLACED_FILES.forEach(this::test);
            followLeads();
        }
        while (!isFinished() && guesses.hasUntriedPieces()) {
            guesses.combine(this, this::isFinished);
            followLeads();
        }
    }

    private void followLeads() throws MpqException {
        while (!isFinished()) {
            budget.checkTime();
            if (!namedToScan.isEmpty()) {
                scan(namedToScan.remove());
            } else if (!namesToVary.isEmpty()) {
                vary(namesToVary.remove());
            } else if (!namelessToScan.isEmpty()) {
                scan(namelessToScan.remove());
            } else {
                return;
            }
        }
    }

    /** An entry that cannot be decrypted without its name is scanned again once the name is known. */
    private void scan(MpqEntry entry) throws MpqException {
        if (!scannedBlocks.get(entry.blockIndex())) {
            boolean read = new EntryScan(budget, this::isFinished, this::testMention).read(archive, entry);
            scannedBlocks.set(entry.blockIndex(), read);
        }
    }

    private void vary(MpqEntry entry) {
        PathParts path = PathParts.of(new String(MpqNames.encode(entry.name()), ISO_8859_1));
        DerivedNames.of(path, this);
        guesses.addReal(path, this);
    }

    private void testMention(String text) {
        // A repeated path counts too, or an entry full of them would never reach a limit.
        budget.spendCandidates(1);
        if (recentPaths.size() == MAX_RECENT_PATHS) {
            recentPaths.clear();
        }
        if (isFinished() || !recentPaths.add(text)) {
            return;
        }
        test(text);
        // Scripts double their backslashes, and the games accept a slash in place of a backslash.
        String plain = text.replace("\\\\", "\\").replace('/', '\\');
        if (!plain.equals(text)) {
            test(plain);
        }
        PathParts path = PathParts.of(plain);
        if (!path.extension().isEmpty() || isPlausibleWithoutExtension(plain)) {
            DerivedNames.of(path, this);
            guesses.addMention(path);
            if (path.extension().isEmpty() && !path.folder().isEmpty()) {
                GuessedNames.seriesFrom(plain, this);
            }
        }
    }

    /** Tells a name from the two things that scanning mostly yields: lines of code, and numbers that look like text. */
    private static boolean isPlausibleWithoutExtension(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ("=,;:|<>*?".indexOf(text.charAt(i)) >= 0) {
                return false;
            }
        }
        if (text.indexOf('\\') > 0) {
            return true;
        }
        boolean utf8 = new String(text.getBytes(ISO_8859_1), UTF_8).indexOf('\uFFFD') < 0;
        return utf8 && text.indexOf('(') < 0;
    }

    @Override
    public void testEndings(String base, List<String> endings) {
        if (nameless.mayHaveAny(base, endings)) {
            endings.forEach(ending -> test(base + ending));
        } else {
            budget.spendCandidates(endings.size());
        }
    }

    @Override
    public void test(String candidate) {
        if (isFinished()) {
            return;
        }
        budget.spendCandidates(1);
        List<MpqEntry> entries;
        try {
            entries = nameless.claim(candidate);
        } catch (MpqException e) {
            throw new UncheckedIOException(e);
        }
        if (!entries.isEmpty()) {
            found.add(entries.get(0).name());
            namesToVary.add(entries.get(0));
            namedToScan.addAll(entries);
        }
    }

    private boolean isFinished() {
        return nameless.isEmpty() || budget.isSpent();
    }
}
