package io.stormbridge.report.internal.detail;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.Replay;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The optional lists that can be added to a replay's report, such as its chat. They can be long, so a report leaves
 * them out unless they are asked for.
 */
public enum ReplayDetail {
    /** The field {@code sections}, of {@link SectionEntry}. */
    SECTIONS("sections"),
    /** The field {@code apmOverTime}, of {@link ApmEntry}. */
    APM("apmOverTime"),
    /** The field {@code buildOrders}, of {@link BuildOrderEntry}. */
    BUILD_ORDERS("buildOrders"),
    /** The field {@code openings}, of {@link OpeningEntry}. */
    OPENINGS("openings"),
    /** The field {@code supplyBuilds}, of {@link SupplyBuildEntry}. */
    SUPPLY_BUILDS("supplyBuilds"),
    /** The field {@code hotkeys}, of {@link HotkeyEntry}. */
    HOTKEYS("hotkeys"),
    /** The field {@code actionMix}, of {@link ActionMixEntry}. */
    ACTION_MIX("actionMix"),
    /** The field {@code buildings}, of {@link BuildingEntry}. */
    BUILDINGS("buildings"),
    /** The field {@code chat}, of {@link ChatEntry}. */
    CHAT("chat"),
    /** The field {@code commands}, of {@link CommandEntry}. */
    COMMANDS("commands");

    private final String field;

    ReplayDetail(String field) {
        this.field = field;
    }

    /**
     * Returns the wanted lists by field name, in the order of these constants.
     *
     * @throws BroodWarException if a part that they need is cut short, damaged or too large
     */
    public static Map<String, Iterable<? extends Record>> fields(Replay replay, Set<ReplayDetail> wanted)
            throws BroodWarException {
        Map<String, Iterable<? extends Record>> fields = new LinkedHashMap<>();
        PlayDetails play = PlayDetails.of(replay, wanted);
        for (ReplayDetail detail : values()) {
            if (wanted.contains(detail)) {
                fields.put(detail.field, detail.entries(replay, play));
            }
        }
        return fields;
    }

    private Iterable<? extends Record> entries(Replay replay, PlayDetails play) throws BroodWarException {
        return switch (this) {
            case SECTIONS -> SectionEntry.allOf(replay);
            case APM -> ApmEntry.allOf(replay);
            case BUILD_ORDERS -> BuildOrderEntry.allOf(replay);
            case OPENINGS -> play.openings().stream().map(OpeningEntry::of).toList();
            case SUPPLY_BUILDS ->
                play.openings().stream().map(SupplyBuildEntry::of).toList();
            case HOTKEYS -> play.profiles().stream().map(HotkeyEntry::of).toList();
            case ACTION_MIX -> play.profiles().stream().map(ActionMixEntry::of).toList();
            case BUILDINGS -> BuildingEntry.allOf(replay);
            case CHAT -> ChatEntry.allOf(replay);
            case COMMANDS -> CommandEntry.allOf(replay);
        };
    }
}
