package io.stormbridge.mpq.internal.crypto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class MpqCipherTest {
    @Test
    void twoSectorsOfAnyKeyAndLengthsDecryptInOneLoop() {
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            int key = random.nextInt();
            int from = random.nextInt(8);
            int middle = from + random.nextInt(200);
            int end = middle + random.nextInt(200);
            byte[] plain = new byte[end + random.nextInt(8)];
            random.nextBytes(plain);
            byte[] bytes = plain.clone();
            new MpqCipher(key).encrypt(bytes, from, middle - from);
            new MpqCipher(key + 1).encrypt(bytes, middle, end - middle);

            MpqCipher.decryptTwo(key, bytes, from, middle, end);

            assertThat(bytes).as("key %08X", key).isEqualTo(plain);
        }
    }
}
