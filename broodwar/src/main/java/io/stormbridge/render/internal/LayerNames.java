package io.stormbridge.render.internal;

import io.stormbridge.render.Layer;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** Layers as the command line and the service spell them. */
public final class LayerNames {
    private LayerNames() {}

    /**
     * Reads names with commas between them.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Set<Layer> parse(String names) {
        Set<Layer> chosen = EnumSet.noneOf(Layer.class);
        for (String name : names.toLowerCase(Locale.ROOT).split(",", -1)) {
            switch (name.strip()) {
                case "all" -> chosen.addAll(EnumSet.allOf(Layer.class));
                case "none" -> {}
                case "doodads" -> chosen.add(Layer.DOODADS);
                case "resources" -> chosen.add(Layer.RESOURCES);
                case "starts", "start-locations" -> chosen.add(Layer.START_LOCATIONS);
                case "units" -> chosen.add(Layer.UNITS);
                default ->
                    throw new IllegalArgumentException("no layer is called '" + name
                            + "'; use all, none, or doodads, resources, starts and units");
            }
        }
        return chosen;
    }
}
