package io.stormbridge.repasm;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.stormbridge.chk.internal.MapArchive;
import io.stormbridge.mpq.internal.codec.Implode;
import io.stormbridge.mpq.internal.crypto.Cipher;
import io.stormbridge.mpq.internal.crypto.NameHash;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The archive that the original writes: the first format, with an imploded scenario and a listfile. */
final class ScenarioArchive {
    private static final int SIGNATURE = 0x1A51_504D;
    private static final int HEADER_BYTES = 32;
    private static final short SECTOR_SHIFT = 3;
    private static final int SECTOR_BYTES = 512 << SECTOR_SHIFT;
    private static final int ROW_BYTES = 16;
    private static final int SLOTS = 4;
    private static final int BLOCKS = 2;
    private static final int SLOT_BLOCK = 12;
    private static final int FREE = -1;
    private static final int EXISTS_IMPLODED = 0x8000_0100;

    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    private final ByteBuffer slots = buffer(SLOTS * ROW_BYTES);
    private final ByteBuffer blocks = buffer(BLOCKS * ROW_BYTES);

    private ScenarioArchive() {
        Arrays.fill(slots.array(), (byte) FREE);
    }

    static byte[] of(byte[] scenario) {
        ScenarioArchive archive = new ScenarioArchive();
        archive.add(MapArchive.SCENARIO, scenario);
        archive.add("(listfile)", (MapArchive.SCENARIO + "\r\n").getBytes(US_ASCII));
        return archive.finish();
    }

    private void add(String name, byte[] content) {
        byte[] stored = name.getBytes(US_ASCII);
        int slot = Math.floorMod(NameHash.START.of(stored), SLOTS);
        while (slots.getInt(slot * ROW_BYTES + SLOT_BLOCK) != FREE) {
            slot = (slot + 1) % SLOTS;
        }
        slots.position(slot * ROW_BYTES);
        slots.putLong(NameHash.check(stored)).putInt(0).putInt(blocks.position() / ROW_BYTES);
        int start = data.size();
        writeSectors(content);
        blocks.putInt(HEADER_BYTES + start)
                .putInt(data.size() - start)
                .putInt(content.length)
                .putInt(EXISTS_IMPLODED);
    }

    private void writeSectors(byte[] content) {
        int count = Math.floorDiv(content.length - 1, SECTOR_BYTES) + 1;
        ByteBuffer table = buffer((count + 1) * Integer.BYTES);
        ByteArrayOutputStream sectors = new ByteArrayOutputStream();
        table.putInt(table.capacity());
        for (int at = 0; at < content.length; at += SECTOR_BYTES) {
            int length = Math.min(SECTOR_BYTES, content.length - at);
            byte[] packed = Implode.implode(content, at, length);
            if (packed.length < length) {
                sectors.writeBytes(packed);
            } else {
                sectors.write(content, at, length);
            }
            table.putInt(table.capacity() + sectors.size());
        }
        data.writeBytes(table.array());
        data.writeBytes(sectors.toByteArray());
    }

    private byte[] finish() {
        new Cipher(Cipher.HASH_TABLE_KEY).encrypt(slots.array(), 0, slots.capacity());
        new Cipher(Cipher.BLOCK_TABLE_KEY).encrypt(blocks.array(), 0, blocks.capacity());
        int slotsAt = HEADER_BYTES + data.size();
        int blocksAt = slotsAt + slots.capacity();
        ByteBuffer file = buffer(blocksAt + blocks.capacity());
        file.putInt(SIGNATURE).putInt(HEADER_BYTES).putInt(file.capacity());
        file.putShort((short) 0).putShort(SECTOR_SHIFT);
        file.putInt(slotsAt).putInt(blocksAt).putInt(SLOTS).putInt(BLOCKS);
        return file.put(data.toByteArray())
                .put(slots.array())
                .put(blocks.array())
                .array();
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
