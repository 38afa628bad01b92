/**
 * Reads and edits maps. A map's terrain, units and rules are its scenario, also called the CHK, which is stored inside
 * a map file or a replay. Start with {@link io.stormbridge.chk.Chk} to read a scenario, or with
 * {@link io.stormbridge.chk.Scenario} to edit one. {@link io.stormbridge.chk.ReadOptions} and
 * {@link io.stormbridge.chk.BroodWarException} also serve replays, pictures and reports. They are in this package
 * because all of those build on maps, so it is the one package that the others can depend on without a cycle.
 */
@NullMarked
package io.stormbridge.chk;

import org.jspecify.annotations.NullMarked;
