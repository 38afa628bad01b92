package io.stormbridge.chk;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.broodwar.internal.LazyValue;
import io.stormbridge.chk.internal.archive.MapArchiveWriter;
import io.stormbridge.chk.internal.archive.ScenarioLocator;
import io.stormbridge.chk.internal.edit.LocationSection;
import io.stormbridge.chk.internal.edit.MergedSections;
import io.stormbridge.chk.internal.edit.PlacementSections;
import io.stormbridge.chk.internal.edit.PlayerAndForceSections;
import io.stormbridge.chk.internal.edit.ScenarioEdit;
import io.stormbridge.chk.internal.edit.SettingsSections;
import io.stormbridge.chk.internal.edit.StringReferences;
import io.stormbridge.chk.internal.edit.SwitchAndSoundSections;
import io.stormbridge.chk.internal.edit.TriggerLocations;
import io.stormbridge.chk.internal.edit.TriggerSections;
import io.stormbridge.chk.internal.edit.UnitPropertySection;
import io.stormbridge.chk.internal.section.SectionName;
import io.stormbridge.chk.internal.section.UnsignedFields;
import io.stormbridge.chk.trigger.Briefing;
import io.stormbridge.chk.trigger.Trigger;
import java.nio.file.CopyOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A map to edit, with the other files of its archive. Immutable and safe to share between threads: {@code with} methods
 * replace a part and {@code plus} methods add to one, each in a copy. An edit rewrites only the sections that it must,
 * or throws {@link EditRefusedException}. Text is given as text; the string table is kept for you. Each edit copies the
 * scenario, so pass whole lists. If you only read a map, {@link Chk} is faster.
 *
 * <pre>{@code
 * Scenario map = Scenario.read(Path.of("sample.scx"));
 * map.withTitle("Hello")
 *         .plusUnits(Unit.of(UnitType.named("Marine"), 0, 640, 480))
 *         .save(Path.of("hello.scx"));
 * }</pre>
 */
public final class Scenario {
    private static final int TITLE = 0;
    private static final int DESCRIPTION = 2;

    private final MergedSections stored;
    private final MapArchiveWriter container;
    private final LazyValue<List<Trigger>> triggers;

    private Scenario(MergedSections stored, MapArchiveWriter container) {
        this.stored = stored;
        this.container = container;
        this.triggers = new LazyValue<>(() -> TriggerSections.triggers(stored));
    }

    /** Reads a map archive or a bare scenario, protected or not. */
    public static Scenario read(Path file) throws BroodWarException {
        return read(file, ReadOptions.defaults());
    }

    /** Reads a map archive or a bare scenario. The options' engine and limits also serve for editing and saving. */
    public static Scenario read(Path file, ReadOptions options) throws BroodWarException {
        return read(InputBytes.read(file, options), InputBytes.labelled(options, file));
    }

    /** Reads the content of a map archive or a bare scenario. */
    public static Scenario read(byte[] content) throws BroodWarException {
        return read(content, ReadOptions.defaults());
    }

    /** Reads the content of a map archive or a bare scenario. */
    public static Scenario read(byte[] content, ReadOptions options) throws BroodWarException {
        byte[] own = content.clone();
        byte[] scenario = ScenarioLocator.scenario(own, options);
        return open(scenario, options, scenario == own ? null : own);
    }

    /**
     * Starts editing a scenario, such as a replay's map, with the options that it was read with. A {@link Chk} lacks the
     * other files of a map's archive, so to keep a map's sounds, {@linkplain #read(Path) read} its file instead.
     */
    public static Scenario of(Chk chk) throws BroodWarException {
        return open(chk.bytes(), chk.options(), null);
    }

    private static Scenario open(byte[] scenario, ReadOptions options, byte @Nullable [] archive)
            throws BroodWarException {
        MergedSections stored = MergedSections.parse(scenario, options, null);
        StringReferences.checkTotalLength(stored);
        return new Scenario(stored, new MapArchiveWriter(archive, stored));
    }

    /** Returns the scenario as it stands, for its size, tiles and bytes, or to draw it. */
    public Chk chk() {
        return stored.chk();
    }

    /**
     * Returns this map with its strings decoded in the way that gives most of these texts. Use it before applying text
     * that release 0.1.0 read from the same map, whose garbled strings would otherwise count as edits. The choice is
     * among that release's readings and the detected one, which wins a tie. No byte changes.
     */
    public Scenario withReadingThatGives(Set<String> texts) {
        MergedSections best = stored.withReadingThatGives(texts);
        return best == stored ? this : new Scenario(best, container);
    }

    /** Returns the title with its colour codes. */
    public String title() {
        return stored.text(stored.data(SectionName.SPRP), TITLE, Short.BYTES);
    }

    /** Sets the title. */
    public Scenario withTitle(String title) {
        return edit(edit -> edit.text(edit.section(SectionName.SPRP), TITLE, Short.BYTES, title, "title"));
    }

    /** Returns the description with its colour codes. */
    public String description() {
        return stored.text(stored.data(SectionName.SPRP), DESCRIPTION, Short.BYTES);
    }

    /** Sets the description. */
    public Scenario withDescription(String text) {
        return edit(edit -> edit.text(edit.section(SectionName.SPRP), DESCRIPTION, Short.BYTES, text, "description"));
    }

    /** Returns 59 for the original game, 63 for a hybrid, 205 for Brood War, and 64 or 206 for those two in Remastered. */
    public int version() {
        return stored.version();
    }

    /** Moves the map to its Remastered version, which allows mixed colours and more than 64 KiB of text. */
    public Scenario withVersion(int version) {
        int remastered =
                version() >= MergedSections.BROOD_WAR ? MergedSections.REMASTERED : MergedSections.REMASTERED_HYBRID;
        if (version == version()) {
            return this;
        }
        if (version != remastered || version() < MergedSections.HYBRID) {
            throw new EditRefusedException(
                    "version", "only 63 can become 64, and 205 can become 206; this map has " + version());
        }
        return edit(edit -> UnsignedFields.put(edit.section(SectionName.VER), 0, Short.BYTES, version, "version"));
    }

    /** Sets the tileset. The tile ids stay, and mean other tiles there. */
    public Scenario withTileset(Tileset tileset) {
        return tileset == chk().tileset()
                ? this
                : edit(edit -> edit.section(SectionName.ERA).putShort(0, (short) tileset.id()));
    }

    /** Sets all tiles, as {@link Chk#tiles} gives them. */
    public Scenario withTiles(char[] tiles) {
        return edit(edit -> PlacementSections.writeTiles(edit, tiles));
    }

    /** Returns the twelve players. */
    public List<PlayerSlot> players() {
        return PlayerAndForceSections.players(stored);
    }

    /** Sets all twelve players. */
    public Scenario withPlayers(List<PlayerSlot> players) {
        return edit(edit -> PlayerAndForceSections.writePlayers(edit, players));
    }

    /** Returns the four forces. */
    public List<Force> forces() {
        return PlayerAndForceSections.forces(stored);
    }

    /** Sets all four forces. */
    public Scenario withForces(List<Force> forces) {
        return edit(edit -> PlayerAndForceSections.writeForces(edit, forces));
    }

    /** Returns the placed units, and the means to look them up. */
    public Units units() {
        return new Units(chk().units(), chk().units());
    }

    /** Sets all placed units, exactly as given. */
    public Scenario withUnits(List<Unit> units) {
        return edit(edit -> PlacementSections.writeUnits(edit, units));
    }

    /** Places more units. Those whose serial number is 0 get a free one. */
    public Scenario plusUnits(List<Unit> units) {
        return withUnits(Unit.numbered(units(), units));
    }

    /** Places more units. Those whose serial number is 0 get a free one. */
    public Scenario plusUnits(Unit... units) {
        return plusUnits(List.of(units));
    }

    /** Returns the placed sprites. */
    public List<Sprite> sprites() {
        return chk().sprites();
    }

    /** Sets all placed sprites. */
    public Scenario withSprites(List<Sprite> sprites) {
        return edit(edit -> PlacementSections.writeSprites(edit, sprites));
    }

    /** Returns the locations in the order of their numbers. */
    public List<Location> locations() {
        return LocationSection.read(stored);
    }

    /** Returns the first location with this name. */
    public Optional<Location> location(String name) {
        return locations().stream()
                .filter(location -> location.name().equals(name))
                .findFirst();
    }

    /** Returns the location that stands for the whole map, whatever this map calls it. */
    public Location anywhere() {
        return TriggerLocations.anywhere(locations(), chk().width(), chk().height());
    }

    /** Sets all locations. Triggers that refer to one that is left out stay as they are. */
    public Scenario withLocations(List<Location> locations) {
        return edit(edit -> LocationSection.write(edit, locations));
    }

    /** Adds a location under the lowest free number. */
    public Scenario plusLocation(String name, Area area) {
        return withLocations(
                join(locations(), List.of(new Location(LocationSection.freeNumber(stored), name, area, 0))));
    }

    /** Returns the names that editors show for switches, by number from 0. */
    public Map<Integer, String> switchNames() {
        return SwitchAndSoundSections.names(stored, SectionName.SWNM);
    }

    /** Sets all switch names. */
    public Scenario withSwitchNames(Map<Integer, String> names) {
        return edit(edit -> SwitchAndSoundSections.writeSwitchNames(edit, names));
    }

    /** Returns the states in which triggers can create units, in the order of their numbers. */
    public List<UnitProperties> unitProperties() {
        return UnitPropertySection.read(stored);
    }

    /** Sets all the states in which triggers can create units. */
    public Scenario withUnitProperties(List<UnitProperties> properties) {
        return edit(edit -> UnitPropertySection.write(edit, properties));
    }

    /** Returns the settings of every unit type, by id. */
    public List<UnitSettings> unitSettings() {
        return SettingsSections.units(stored);
    }

    /** Changes the settings of these unit types, and leaves the others. */
    public Scenario withUnitSettings(List<UnitSettings> changes) {
        return edit(edit -> SettingsSections.writeUnits(edit, changes));
    }

    /** Returns the settings of every weapon, by id. */
    public List<WeaponSettings> weaponSettings() {
        return SettingsSections.weapons(stored);
    }

    /** Changes the settings of these weapons, and leaves the others. */
    public Scenario withWeaponSettings(List<WeaponSettings> changes) {
        return edit(edit -> SettingsSections.writeWeapons(edit, changes));
    }

    /** Returns the settings of every upgrade, by id. */
    public List<UpgradeSettings> upgradeSettings() {
        return SettingsSections.upgrades(stored);
    }

    /** Changes the settings of these upgrades, and leaves the others. */
    public Scenario withUpgradeSettings(List<UpgradeSettings> changes) {
        return edit(edit -> SettingsSections.writeUpgrades(edit, changes));
    }

    /** Returns the settings of every tech, by id. */
    public List<TechSettings> techSettings() {
        return SettingsSections.techs(stored);
    }

    /** Changes the settings of these techs, and leaves the others. */
    public Scenario withTechSettings(List<TechSettings> changes) {
        return edit(edit -> SettingsSections.writeTechs(edit, changes));
    }

    /** Returns the triggers in the order that they run. */
    public List<Trigger> triggers() {
        return triggers.get();
    }

    /** Sets all triggers. One that equals an old one keeps its bytes, with whatever is hidden in unused fields. */
    public Scenario withTriggers(List<Trigger> all) {
        return edit(edit -> TriggerSections.writeTriggers(edit, triggers(), all));
    }

    /** Adds triggers after the others. */
    public Scenario plusTriggers(List<Trigger> more) {
        return withTriggers(join(triggers(), more));
    }

    /** Adds triggers after the others. */
    public Scenario plusTriggers(Trigger... more) {
        return plusTriggers(List.of(more));
    }

    /**
     * Returns this map if it has every location that its enabled triggers refer to. Saving does not check that, because
     * some published maps refer to deleted locations.
     *
     * @throws EditRefusedException naming the first condition or action with an unknown location
     */
    public Scenario checkLocations() {
        TriggerLocations.check(triggers(), locations());
        return this;
    }

    /** Returns the briefings. */
    public List<Briefing> briefings() {
        return TriggerSections.briefings(stored);
    }

    /** Sets all briefings. */
    public Scenario withBriefings(List<Briefing> all) {
        return edit(edit -> TriggerSections.writeBriefings(edit, briefings(), all));
    }

    /** Returns the names of the sound files that editors list. Protectors drop this list, and the sounds still play. */
    public List<String> sounds() {
        return List.copyOf(SwitchAndSoundSections.names(stored, SectionName.WAV).values());
    }

    /** Sets the list of sounds. It adds no file to the archive and removes none. */
    public Scenario withSounds(List<String> names) {
        return names.equals(sounds()) ? this : edit(edit -> SwitchAndSoundSections.writeSounds(edit, names));
    }

    /**
     * Adds or replaces a sound file, and lists it.
     *
     * @param name what triggers call it, such as {@code staredit\wav\hello.wav}
     * @param content a WAV file, or for Remastered an Ogg file
     */
    public Scenario plusSound(String name, byte[] content) {
        MapArchiveWriter more = container.plusSound(name, content);
        MergedSections listed = (sounds().contains(name) ? this : withSounds(join(sounds(), List.of(name)))).stored;
        return new Scenario(listed, more);
    }

    /**
     * Returns the map file: the very bytes that were read if nothing has changed, or else an archive with the scenario
     * and the other files. A protected archive cannot be changed, so its files move to a plain one. An edited map
     * that lacks the {@code VCOD} section, which the game demands, gets the usual one.
     */
    public byte[] toArchive() throws BroodWarException {
        return container.archive(stored);
    }

    /**
     * Writes {@link #toArchive} in one step, or the bare scenario if the name ends in {@code .chk}.
     *
     * @param options {@link java.nio.file.StandardCopyOption#REPLACE_EXISTING} to overwrite a file
     */
    public void save(Path file, CopyOption... options) throws BroodWarException {
        container.save(stored, file, List.of(options));
    }

    @Override
    public String toString() {
        return "Scenario[" + chk() + "]";
    }

    private Scenario edit(Consumer<ScenarioEdit> change) {
        ScenarioEdit edit = new ScenarioEdit(stored);
        change.accept(edit);
        MergedSections edited = edit.finish();
        return edited == stored ? this : new Scenario(edited, container);
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
