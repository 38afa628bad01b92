package io.stormbridge.chk.internal.archive;

import static io.stormbridge.chk.internal.archive.MapArchive.SCENARIO;
import static io.stormbridge.chk.internal.archive.MapArchive.US_ENGLISH;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.internal.edit.MergedSections;
import io.stormbridge.chk.internal.edit.StringReferences;
import io.stormbridge.chk.internal.edit.VcodSection;
import io.stormbridge.internal.AtomicFile;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.MpqOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.CopyOption;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Saves a scenario as a map file. It holds the archive that the scenario came from, if any, and the sounds that were
 * added since.
 *
 * <p>An unedited map is written back byte for byte. Otherwise the original archive is edited, which keeps its other
 * files. If that is impossible, as with some protected maps, a new archive is built and the files are copied to it.
 */
public final class MapArchiveWriter {
    private static final int MAX_NAME_BYTES = 259;
    private static final List<String> INTERNAL = List.of("(listfile)", "(attributes)", "(signature)");
    private static final Set<MpqException.Reason> NOT_EDITABLE = EnumSet.of(
            MpqException.Reason.UNSUPPORTED,
            MpqException.Reason.UNKNOWN_NAMES,
            MpqException.Reason.UNKNOWN_KEY,
            MpqException.Reason.CORRUPT);

    private final byte @Nullable [] source;
    private final MergedSections original;
    private final Map<String, byte[]> sounds;

    public MapArchiveWriter(byte @Nullable [] source, MergedSections original) {
        this(source, original, Map.of());
    }

    private MapArchiveWriter(byte @Nullable [] source, MergedSections original, Map<String, byte[]> sounds) {
        this.source = source;
        this.original = original;
        this.sounds = sounds;
    }

    public MapArchiveWriter plusSound(String name, byte[] content) {
        // The game looks a sound up by the bytes of its name, and only ASCII has the same ones in every encoding.
        if (!name.matches("(?i)[ -~]{1,255}\\.(wav|ogg)")) {
            throw new EditRefusedException(name, "a sound's name must be short, plain ASCII, and end in .wav or .ogg");
        }
        String magic = new String(content, 0, Math.min(Integer.BYTES, content.length), ISO_8859_1);
        if (!magic.equals("RIFF") && !magic.equals("OggS")) {
            throw new EditRefusedException(name, "not a WAV or Ogg file");
        }
        Map<String, byte[]> more = new LinkedHashMap<>(sounds);
        more.put(name, content.clone());
        return new MapArchiveWriter(source, original, more);
    }

    public void save(MergedSections scenario, Path file, List<CopyOption> options) throws BroodWarException {
        boolean bare = file.toString().toLowerCase(Locale.ROOT).endsWith(".chk");
        if (bare && !sounds.isEmpty()) {
            throw new BroodWarException(Reason.WRONG_KIND, file.toString(), "a bare scenario cannot hold sounds");
        }
        byte[] content = bare ? completed(scenario).bytes() : archive(scenario);
        try (AtomicFile target = AtomicFile.replacing(file)) {
            Files.write(target.path(), content);
            target.sync();
            if (options.contains(StandardCopyOption.REPLACE_EXISTING)) {
                target.commit();
            } else {
                target.commitNew();
            }
        } catch (IOException e) {
            String cause = e instanceof FileAlreadyExistsException ? "the file exists" : SafeMessages.cause(e);
            throw new BroodWarException(Reason.IO, file.toString(), cause, e);
        }
    }

    public byte[] archive(MergedSections current) throws BroodWarException {
        if (source != null && isUnedited(current)) {
            return source.clone();
        }
        MergedSections scenario = completed(current);
        try {
            MpqOptions options = MapArchive.mpqOptions(original.options()).withNames(possibleNames());
            Optional<byte[]> edited = source == null ? Optional.empty() : edited(source, scenario, options);
            return edited.isPresent() ? edited.get() : rebuilt(scenario, options);
        } catch (MpqException e) {
            throw MapArchive.failure(e, original.options(), "cannot save the map: ");
        }
    }

    private boolean isUnedited(MergedSections scenario) {
        return sounds.isEmpty() && scenario.chk().equals(original.chk());
    }

    /** An unedited scenario is written back byte for byte, even if the game would refuse it. */
    private MergedSections completed(MergedSections scenario) {
        return isUnedited(scenario) ? scenario : VcodSection.addedTo(scenario);
    }

    /** The game finds a file only by a name among the map's strings, so these make up for a missing listfile. */
    private List<String> possibleNames() {
        List<String> names = new ArrayList<>(original.options().mpq().names());
        names.add(SCENARIO);
        for (int number : StringReferences.in(original, original::data)) {
            byte[] name = original.strings().get(number);
            if (name.length > 0 && name.length <= MAX_NAME_BYTES) {
                names.add(MpqNames.decode(name));
            }
        }
        return names;
    }

    /** Editing keeps even the files whose names are unknown. The result is empty if the archive cannot be edited. */
    private Optional<byte[]> edited(byte[] archive, MergedSections scenario, MpqOptions options) throws MpqException {
        for (boolean compact : List.of(true, false)) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try (MpqEditor editor = Mpq.edit(archive, out, options)) {
                if (editor.contains(SCENARIO, US_ENGLISH)) {
                    editor.remove(SCENARIO, US_ENGLISH);
                }
                if (compact) {
                    editor.compact();
                }
                commit(editor, scenario);
                return Optional.of(out.toByteArray()).filter(saved -> loads(saved, scenario));
            } catch (MpqException e) {
                if (!NOT_EDITABLE.contains(e.reason())) {
                    throw e;
                }
            }
        }
        return Optional.empty();
    }

    /** Checks that the game would load the new scenario, and not a decoy that is stored under the same name. */
    private static boolean loads(byte[] archive, MergedSections scenario) {
        try (MapArchive saved = MapArchive.open(archive, scenario.options())) {
            return Arrays.equals(saved.scenario(), scenario.bytes());
        } catch (BroodWarException e) {
            return false;
        }
    }

    private byte[] rebuilt(MergedSections scenario, MpqOptions options) throws MpqException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.create(out, MpqFormat.starcraft(), options)) {
            if (source != null) {
                try (MpqArchive old = Mpq.open(source, options)) {
                    copyFiles(old, editor, options);
                }
            }
            commit(editor, scenario);
        }
        return out.toByteArray();
    }

    /** Copies what the game would load under each name, and each nameless file that is not a decoy. */
    private void copyFiles(MpqArchive old, MpqEditor editor, MpqOptions options) throws MpqException {
        long room = original.options().maxInputBytes();
        Set<String> seen = new HashSet<>(INTERNAL);
        seen.add(SCENARIO);
        Set<String> needed = new HashSet<>();
        options.names().forEach(name -> needed.add(name.toLowerCase(Locale.ROOT)));
        for (MpqEntry listed : old.entries()) {
            String key = listed.name().toLowerCase(Locale.ROOT);
            if (!seen.add(key)) {
                continue;
            }
            MpqEntry entry =
                    listed.named() ? old.find(listed.name(), US_ENGLISH).orElse(listed) : listed;
            try {
                byte[] content = old.read(entry);
                room -= content.length;
                editor.put(entry.named() ? listed.name() : "unnamed\\" + listed.name(), content);
            } catch (MpqException e) {
                // Protectors plant entries that cannot be read. One that the map names is a real loss.
                if (needed.contains(key)) {
                    throw e;
                }
            }
            if (room < 0) {
                throw new MpqException(
                        MpqException.Reason.LIMIT_EXCEEDED, "", "its files unpack to more than maxInputBytes");
            }
        }
    }

    private void commit(MpqEditor editor, MergedSections scenario) throws MpqException {
        editor.put(SCENARIO, scenario.bytes());
        for (Map.Entry<String, byte[]> sound : sounds.entrySet()) {
            if (editor.contains(sound.getKey(), US_ENGLISH)) {
                editor.remove(sound.getKey(), US_ENGLISH);
            }
            editor.put(sound.getKey(), sound.getValue());
        }
        editor.commit();
    }
}
