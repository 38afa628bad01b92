package io.stormbridge.render.internal.data;

import static io.stormbridge.internal.LittleEndian.u32;

import io.stormbridge.render.internal.data.IscriptInterpreter.Attachment;
import io.stormbridge.render.internal.data.IscriptInterpreter.Pose;
import io.stormbridge.render.internal.data.SpriteTables.Image;
import java.util.ArrayList;
import java.util.List;

/**
 * Lists the images that make up one idle unit or sprite, from the bottom up: shadow, body, overlays and turret. It
 * finds the body in {@link SpriteTables}, and runs the body's script to find the frame and the attached images.
 */
public final class RestingImages {
    /** The draw mode of fire and glows. */
    public static final int GLOW = 9;

    /** The draw mode of shadows. */
    public static final int SHADOW = 10;

    /** Scripts can attach each other without end; the game's own need a handful of images. */
    private static final int MAX_IMAGES = 16;

    private static final int FACINGS = 32;
    private static final int SOUTH = 16;

    /** Stands in for a random facing, so that a map always gives the same picture. */
    private static final int SOUTH_EAST = 12;

    private static final int MOUNT_HEADER_BYTES = 8;

    /** One image of an object, shifted by {@code x} and {@code y} from its centre. */
    public record Part(GrpFrames.Frame frame, int x, int y, int drawMode, int remap) {}

    /** How an image is shown, which is also what the images attached to it start from. */
    private record Stance(int frame, boolean mirrored, int facing, int x, int y) {}

    private final SpriteTables tables;
    private final GameFiles files;
    private final int tileset;
    private final List<Part> parts = new ArrayList<>();
    private int images;

    private RestingImages(SpriteTables tables, GameFiles files, int tileset) {
        this.tables = tables;
        this.files = files;
        this.tileset = tileset;
    }

    /** Returns the parts of an object, less those whose files are missing or damaged. */
    public static List<Part> of(ObjectLook look, int tileset, SpriteTables tables, GameFiles files)
            throws GameFileException {
        RestingImages figure = new RestingImages(tables, files, tileset);
        if (look.isUnit()) {
            figure.addUnit(look);
        } else {
            figure.add(tables.imageOfSprite(look.id()), new Stance(0, false, 0, 0, 0), Role.BODY);
        }
        return figure.parts;
    }

    private enum Role {
        BODY,
        /** A body whose frame is given, whatever its script says. */
        FIXED_BODY,
        ATTACHED
    }

    private void addUnit(ObjectLook look) throws GameFileException {
        int facing = tables.facing(look.id()) < FACINGS ? tables.facing(look.id()) : SOUTH_EAST;
        int number = tables.imageOfUnit(look.id());
        Stance start = new Stance(look.isGeyser() ? tileset : look.wear(), false, facing, 0, 0);
        Stance body = add(number, start, look.isResource() ? Role.FIXED_BODY : Role.BODY);
        int turret = tables.turret(look.id());
        Image image = tables.image(number);
        if (turret != SpriteTables.NONE && image != null) {
            add(tables.imageOfUnit(turret), mounted(image, body), Role.BODY);
        }
    }

    private Stance add(int number, Stance parent, Role role) throws GameFileException {
        Image image = tables.image(number);
        if (image == null || ++images > MAX_IMAGES) {
            return parent;
        }
        Pose pose = tables.scripts().pose(image.script(), number);
        Stance stance = stance(image, pose, parent, role);
        attach(pose, stance, false);
        byte[] file = image.grp() == null ? null : files.optional(image.grp());
        GrpFrames grp = file == null ? null : GrpFrames.parse(file);
        if (grp != null) {
            GrpFrames.Frame frame = grp.frame(stance.frame < grp.frameCount() ? stance.frame : 0, stance.mirrored);
            if (frame != null) {
                parts.add(new Part(frame, stance.x, stance.y, image.drawMode(), image.remap()));
            }
        }
        attach(pose, stance, true);
        return stance;
    }

    private Stance stance(Image image, Pose pose, Stance parent, Role role) {
        int x = parent.x + pose.x;
        int y = parent.y + pose.y;
        int facing = pose.facing < 0 ? parent.facing : pose.facing % FACINGS;
        boolean copies = role == Role.ATTACHED && (pose.followsParent || image.drawMode() == SHADOW);
        if (copies || role == Role.FIXED_BODY) {
            return new Stance(parent.frame, parent.mirrored, facing, x, y);
        }
        int frame = pose.frame + (pose.addsTileset ? tileset : 0);
        if (!image.hasFacings()) {
            return new Stance(frame, pose.mirrored, facing, x, y);
        }
        return new Stance(frame + Math.min(facing, FACINGS - facing), facing > SOUTH, facing, x, y);
    }

    private void attach(Pose pose, Stance to, boolean above) throws GameFileException {
        for (Attachment next : pose.attachments) {
            if (next.above() == above) {
                Stance shifted = new Stance(to.frame, to.mirrored, to.facing, to.x + next.x(), to.y + next.y());
                add(next.image(), shifted, Role.ATTACHED);
            }
        }
    }

    /** Finds a turret's place in the body's offset file: a frame count, a count of points, and an address a frame. */
    private Stance mounted(Image image, Stance body) throws GameFileException {
        byte[] file = image.mount() == null ? null : files.optional(image.mount());
        int entry = MOUNT_HEADER_BYTES + Integer.BYTES * body.frame;
        if (file == null
                || entry + Integer.BYTES > file.length
                || body.frame >= u32(file, 0)
                || u32(file, entry) + 2 > file.length) {
            return body;
        }
        int point = (int) u32(file, entry);
        int x = body.mirrored ? -file[point] : file[point];
        return new Stance(0, false, body.facing, body.x + x, body.y + file[point + 1]);
    }
}
