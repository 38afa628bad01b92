package io.stormbridge.parity.internal.compare;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.parity.internal.worker.PerEngine;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Lists the fields of {@link MpqInfo} and {@link MpqEntry}, so that each is compared and reported on its own. A test
 * checks the lists against the records' components.
 */
public record ComparedFields<T>(List<Field<T>> all) {
    public record Field<T>(String name, Function<T, Object> value) {}

    public static final ComparedFields<MpqInfo> INFO = new ComparedFields<>(List.of(
            new Field<>("formatVersion", MpqInfo::formatVersion),
            new Field<>("headerOffset", MpqInfo::headerOffset),
            new Field<>("headerSize", MpqInfo::headerSize),
            new Field<>("archiveSize", MpqInfo::archiveSize),
            new Field<>("sectorSize", MpqInfo::sectorSize),
            new Field<>("fileCount", MpqInfo::fileCount),
            new Field<>("maxFileCount", MpqInfo::maxFileCount),
            new Field<>("userData", MpqInfo::userData),
            new Field<>("hetBet", MpqInfo::hetBet),
            new Field<>("malformed", MpqInfo::malformed)));

    public static final ComparedFields<MpqEntry> ENTRY = new ComparedFields<>(List.of(
            new Field<>("name", MpqEntry::name),
            new Field<>("named", MpqEntry::named),
            new Field<>("locale", entry -> "0x%X".formatted(entry.locale())),
            new Field<>("hashIndex", MpqEntry::hashIndex),
            new Field<>("blockIndex", MpqEntry::blockIndex),
            new Field<>("offset", MpqEntry::offset),
            new Field<>("size", MpqEntry::size),
            new Field<>("storedSize", MpqEntry::storedSize),
            new Field<>("flags", entry -> "0x%08X".formatted(entry.flags())),
            new Field<>("time", entry -> entry.time().map(Instant::toString).orElse("none"))));

    /** Returns the two values of each field that differs, by its name. */
    Map<String, PerEngine<String>> differing(PerEngine<T> records) {
        Map<String, PerEngine<String>> differing = new LinkedHashMap<>();
        for (Field<T> field : records.agree() ? List.<Field<T>>of() : all) {
            PerEngine<Object> values = records.map(field.value());
            if (!values.agree()) {
                differing.put(field.name(), values.map(Object::toString));
            }
        }
        return differing;
    }
}
