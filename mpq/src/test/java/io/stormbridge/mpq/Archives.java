package io.stormbridge.mpq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** What the Java engine's tests share. */
final class Archives {
    private Archives() {}

    /** Returns bytes that every lossless codec can shrink, and that differ from sector to sector. */
    static byte[] content(int size) {
        Random random = new Random(size);
        byte[] bytes = new byte[size];
        for (int i = 0; i < size; i++) {
            bytes[i] = i % 64 < 40 ? 0 : (byte) ('a' + random.nextInt(4));
        }
        return bytes;
    }

    static MpqArchive open(byte[] bytes, String fileName) throws MpqException {
        return Mpq.open(bytes, MpqOptions.defaults().withLabel(fileName));
    }

    static MpqArchive open(ArchiveBuilder builder) throws MpqException {
        return open(builder.build(), "test.mpq");
    }

    static MpqException assertFails(Reason reason, ThrowingCallable action) {
        MpqException failure = catchThrowableOfType(MpqException.class, action);
        assertThat(failure).as("a failure for the reason %s", reason).isNotNull();
        assertThat(failure.reason()).as(failure.getMessage()).isEqualTo(reason);
        assertThat(failure.getMessage()).hasLineCount(1);
        return failure;
    }
}
