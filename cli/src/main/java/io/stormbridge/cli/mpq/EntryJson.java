package io.stormbridge.cli.mpq;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqFlag;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the JSON fields of an entry, so that every command names an entry in the same way. */
final class EntryJson {
    private EntryJson() {}

    /** Returns the fields that tell which entry is meant, in a map that the caller may add to. */
    static Map<String, @Nullable Object> identity(String name, MpqEntry entry) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("name", name);
        fields.put("named", entry.named());
        fields.put("locale", entry.locale());
        return fields;
    }

    /** Returns all that the tables and the attributes say about an entry. */
    static Map<String, @Nullable Object> details(String name, MpqEntry entry) {
        Map<String, @Nullable Object> fields = identity(name, entry);
        fields.put("size", entry.size());
        fields.put("storedSize", entry.storedSize());
        fields.put("time", entry.time().map(Instant::toString).orElse(null));
        fields.put("flags", Arrays.stream(MpqFlag.values()).filter(entry::has).toList());
        fields.put("hashIndex", entry.hashIndex());
        fields.put("blockIndex", entry.blockIndex());
        fields.put("offset", entry.offset());
        return fields;
    }
}
