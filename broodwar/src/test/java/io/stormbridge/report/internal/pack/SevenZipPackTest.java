package io.stormbridge.report.internal.pack;

import static io.stormbridge.fixture.ChkBuilder.u8;
import static io.stormbridge.report.internal.pack.PackedFiles.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.PackBuilder;
import io.stormbridge.report.FileReport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.sevenz.SevenZMethod;
import org.apache.commons.compress.archivers.sevenz.SevenZMethodConfiguration;
import org.junit.jupiter.api.Test;

class SevenZipPackTest {
    private static final byte[] CHK = new ChkBuilder(8, 8).title("Bay").build();
    private static final byte[] COPY = {0x01, 0x00};
    private static final byte[] PPMD = {0x03, 0x03, 0x04, 0x01};
    private static final byte[] LZMA2_WITH_1_GIB = {0x21, 0x21, 0x01, 36};

    @Test
    void aWrongChecksumInASolidPackFailsOnlyItsOwnFile() throws IOException {
        byte[] pack = solid(COPY, CHK, CHK, CHK);
        assertThat(read(pack)).extracting(FileReport::reason).containsExactly(null, null, null);
        pack[new String(pack, ISO_8859_1).indexOf("Bay")] = 'H';
        assertThat(read(pack)).extracting(FileReport::reason).containsExactly(Reason.CHECKSUM, null, null);
    }

    @Test
    void aSolidPackIsReadOnAfterAFileThatIsTooLarge() throws IOException {
        ReadOptions limits = ReadOptions.defaults().withMaxUnpackedBytes(CHK.length);
        assertThat(read(solid(COPY, CHK, new byte[3 * CHK.length], CHK), limits))
                .extracting(FileReport::reason)
                .containsExactly(null, Reason.LIMIT_EXCEEDED, null);
    }

    @Test
    void aBlockThatCannotBeOpenedFailsEachOfItsFilesWithTheCause() throws IOException {
        assertThat(read(solid(PPMD, CHK, CHK)))
                .hasSize(2)
                .allMatch(report -> report.error().contains("PPMd"));
        assertThat(read(solid(LZMA2_WITH_1_GIB, CHK, CHK)))
                .hasSize(2)
                .allMatch(report -> report.error().contains("would take 1024 MiB"));
    }

    @Test
    void aFileWithAPasswordSaysSo() throws IOException {
        byte[] pack = new PackBuilder()
                .add("a", CHK)
                .sevenZip(new SevenZMethodConfiguration(SevenZMethod.LZMA2, 4096), "secret".toCharArray());
        assertThat(read(pack))
                .extracting(FileReport::error)
                .containsExactly("p!/a: the entry needs a password; unpack it first");
    }

    @Test
    void aListOfFilesIsNotUnpackedToTheSizeThatItClaims() throws IOException {
        byte[] header = ChkBuilder.join(u8(0x17), streams(COPY, 1, 1 << 30), u8(0));
        assertThat(read(pack(new byte[1], header)))
                .extracting(FileReport::error)
                .containsExactly(
                        "p: the pack's list of files is larger than the limit of 67108864 bytes (maxUnpackedBytes)");
    }

    @Test
    void anEmptyPackIsOneError() throws IOException {
        assertThat(read(pack(new byte[0], new byte[0])))
                .extracting(FileReport::error)
                .containsExactly("p: the pack holds no files");
    }

    /** The library writes no solid packs. This one has its files as they are, whatever its coder claims. */
    private static byte[] solid(byte[] coder, byte[]... files) throws IOException {
        byte[] data = ChkBuilder.join(files);
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        header.write(ChkBuilder.join(u8(0x01, 0x04), streams(coder, data.length, data.length)));
        header.write(u8(0x08, 0x0D, files.length, 0x09));
        for (int i = 0; i < files.length - 1; i++) {
            header.write(number(files[i].length));
        }
        header.write(u8(0x0A, 1));
        for (byte[] file : files) {
            header.write(littleEndian(4).putInt(crc(file)).array());
        }
        byte[] names = "f\0".repeat(files.length).getBytes(UTF_16LE);
        header.write(ChkBuilder.join(u8(0, 0, 0x05, files.length, 0x11, names.length + 1, 0), names, u8(0, 0)));
        return pack(data, header.toByteArray());
    }

    /** Describes one block with one coder. */
    private static byte[] streams(byte[] coder, long packed, long unpacked) {
        return ChkBuilder.join(
                u8(0x06, 0, 1, 0x09),
                number(packed),
                u8(0, 0x07, 0x0B, 1, 0, 1),
                coder,
                u8(0x0C),
                number(unpacked),
                u8(0));
    }

    private static byte[] pack(byte[] data, byte[] header) {
        byte[] start = littleEndian(20)
                .putLong(data.length)
                .putLong(header.length)
                .putInt(crc(header))
                .array();
        return ChkBuilder.join(
                u8('7', 'z', 0xBC, 0xAF, 0x27, 0x1C, 0, 4),
                littleEndian(4).putInt(crc(start)).array(),
                start,
                data,
                header);
    }

    private static byte[] number(long value) {
        return littleEndian(9).put((byte) 0xFF).putLong(value).array();
    }

    private static int crc(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }

    private static ByteBuffer littleEndian(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
