package io.stormbridge.render.internal.request;

import io.stormbridge.render.Fit;
import io.stormbridge.render.Layer;
import io.stormbridge.render.Overlay;
import io.stormbridge.render.Picture;
import io.stormbridge.render.RenderOptions;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The picture that a user asks for, on the command line or from the service. Both have the same settings, and this class
 * holds their defaults and the rules for combining them. A null stands for a setting that was not given.
 *
 * @param size the long side, in pixels
 * @param ratio what the map's full size is divided by
 * @param width of a box to fit; alone, of a square
 * @param height of a box to fit; alone, of a square
 * @param fit how the map meets the box
 * @param layers {@code all}, {@code none}, or names with commas between them
 * @param overlays likewise
 * @param markers whether symbols stand in for sprites
 * @param format how the picture is encoded
 * @param quality of a JPEG
 */
public record PictureRequest(
        @Nullable Integer size,
        @Nullable Integer ratio,
        @Nullable Integer width,
        @Nullable Integer height,
        Fit fit,
        String layers,
        String overlays,
        boolean markers,
        Encoding format,
        int quality) {
    public static final int DEFAULT_SIZE = 1024;
    public static final String DEFAULT_LAYERS = "all";
    public static final String DEFAULT_OVERLAYS = "none";
    public static final int DEFAULT_QUALITY = 90;
    public static final int BEST_QUALITY = 100;

    /** The kinds of picture file. */
    public enum Encoding {
        JPEG,
        PNG
    }

    /**
     * Checks the settings and returns them as the renderer's options.
     *
     * @param prefix what stands before a setting's name in a message, which on the command line is {@code --}
     * @throws IllegalArgumentException with a message for the user
     */
    public RenderOptions toOptions(String prefix) {
        if (quality < 1 || quality > BEST_QUALITY) {
            throw new IllegalArgumentException(
                    prefix + "quality must be from 1 to " + BEST_QUALITY + ", not " + quality);
        }
        return sized(prefix)
                .withLayers(chosenLayers())
                .withOverlays(chosenOverlays())
                .withMarkers(markers);
    }

    /** Encodes a picture in the chosen format. */
    public byte[] encode(Picture picture) {
        return format == Encoding.PNG ? picture.toPng() : picture.toJpeg(quality);
    }

    private RenderOptions sized(String prefix) {
        Integer box = width != null ? width : height;
        if ((size != null && ratio != null) || (box != null && (size != null || ratio != null))) {
            throw new IllegalArgumentException(
                    "give only one of %1$ssize, %1$sratio, and %1$swidth or %1$sheight".formatted(prefix));
        }
        if (ratio != null) {
            if (fit != Fit.INSIDE) {
                throw new IllegalArgumentException(prefix + "fit does not apply to " + prefix + "ratio");
            }
            return RenderOptions.ratio(ratio);
        }
        int side = box != null ? box : Objects.requireNonNullElse(size, DEFAULT_SIZE);
        return box == null && fit == Fit.INSIDE
                ? RenderOptions.fit(side)
                : RenderOptions.fit(side, Objects.requireNonNullElse(height, side), fit);
    }

    private Set<Overlay> chosenOverlays() {
        Set<Overlay> chosen = EnumSet.noneOf(Overlay.class);
        for (String name : overlays.toLowerCase(Locale.ROOT).split(",", -1)) {
            switch (name.strip()) {
                case "all" -> chosen.addAll(EnumSet.allOf(Overlay.class));
                case "none", "" -> {}
                case "walkable" -> chosen.add(Overlay.WALKABLE);
                case "buildable" -> chosen.add(Overlay.BUILDABLE);
                case "height" -> chosen.add(Overlay.HEIGHT);
                case "bases" -> chosen.add(Overlay.BASES);
                case "buildings" -> chosen.add(Overlay.BUILDINGS);
                default ->
                    throw new IllegalArgumentException("no overlay is called '" + name
                            + "'; use all, none, or walkable, buildable, height, bases and buildings");
            }
        }
        return chosen;
    }

    private Set<Layer> chosenLayers() {
        Set<Layer> chosen = EnumSet.noneOf(Layer.class);
        for (String name : layers.toLowerCase(Locale.ROOT).split(",", -1)) {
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
