package io.stormbridge.replay;

import io.stormbridge.broodwar.internal.NameTable;
import java.util.Optional;

/**
 * What a unit is told to do, such as {@code AttackMove} or {@code CastPsionicStorm}.
 *
 * @param id the number that replays store; any number is kept, whether the game knows it or not
 */
public record Order(int id) {
    private static final NameTable NAMES = NameTable.load(Order.class, "orders.tsv");

    /**
     * Returns the order with this name, as {@link #find} reads it.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Order named(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("no order is called \"" + name + "\""));
    }

    /** Looks a name up, ignoring letter case, spaces and punctuation. */
    public static Optional<Order> find(String name) {
        return NAMES.id(name).map(Order::new);
    }

    /** Tells whether the id has a name. */
    public boolean isKnown() {
        return NAMES.name(id).isPresent();
    }

    /** Returns the name, or {@code Unknown} and the id. */
    public String name() {
        return NAMES.name(id).orElseGet(() -> "Unknown " + id);
    }

    @Override
    public String toString() {
        return name();
    }
}
