package io.stormbridge.replay.internal.opening;

/** What sets a {@link Product} apart for the model. The table {@code products.txt} gives the role in lower case. */
enum ProductRole {
    /** Nothing does. The table leaves the cell empty. */
    PLAIN,
    /** It mines. */
    WORKER,
    /** Two of it hatch from one egg. */
    PAIR,
    /** It is morphed from a unit or building that exists already, so it uses up no larva or Drone. */
    UPGRADED,
    /** Workers bring minerals to it. */
    BASE,
    /** It stands on a geyser. */
    GAS,
    /** It trains an army, so it can be a proxy. */
    PRODUCER,
    /** It is a defence that can be built in an opponent's base, as a rush. */
    CANNON,
    /** Players build only one, so a second order soon after the first means that the first failed. */
    SINGLE
}
