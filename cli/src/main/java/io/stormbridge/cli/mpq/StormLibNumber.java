package io.stormbridge.cli.mpq;

import io.stormbridge.mpq.MpqAttribute;
import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.MpqFlag;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * The value of an option such as {@code --flags} or {@code --compression}, which takes StormLib's numeric constants in
 * decimal or with {@code 0x}. It converts the number to our flags, attributes or codec. As in StormLib,
 * {@code 0xFFFFFFFF} stands for the default.
 */
record StormLibNumber(int value) {
    static final StormLibNumber DEFAULT = new StormLibNumber(-1);

    private static final int ADPCM_MASK = 0xC0;
    private static final int PATCH_BITS = 8;

    static final class Converter implements ITypeConverter<StormLibNumber> {
        @Override
        public StormLibNumber convert(String text) {
            try {
                long value = Long.decode(text);
                if (value >= -1 && value <= 0xFFFF_FFFFL) {
                    return new StormLibNumber((int) value);
                }
            } catch (NumberFormatException ignored) {
                // It gets the same message as a number that is out of range.
            }
            throw new TypeConversionException(text + " is not a 32-bit number");
        }
    }

    /** Takes a codec's name as well as its number. */
    static final class CodecConverter implements ITypeConverter<StormLibNumber> {
        @Override
        public StormLibNumber convert(String text) {
            if (text.isEmpty() || !Character.isLetter(text.charAt(0))) {
                return new Converter().convert(text);
            }
            if (text.equalsIgnoreCase("none")) {
                return new StormLibNumber(0);
            }
            return Arrays.stream(MpqCodec.values())
                    .filter(codec -> codec.name().equalsIgnoreCase(text.replace('-', '_')))
                    .map(codec -> new StormLibNumber(codec.mask()))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException("no codec is called " + text));
        }
    }

    boolean isGiven() {
        return value != DEFAULT.value;
    }

    MpqFlag[] flags() {
        return split(MpqFlag.values(), MpqFlag::mask, value, "entry flags").toArray(MpqFlag[]::new);
    }

    /** Patch bits are left out, since no entry that is written is a patch. */
    MpqAttribute[] attributes() {
        return split(MpqAttribute.values(), MpqAttribute::mask, value & ~PATCH_BITS, "attribute flags")
                .toArray(MpqAttribute[]::new);
    }

    MpqCodec codec() {
        if ((value & ADPCM_MASK) != 0 && (value & ~(ADPCM_MASK | MpqCodec.HUFFMAN.mask())) == 0) {
            return MpqCodec.ADPCM;
        }
        return Arrays.stream(MpqCodec.values())
                .filter(codec -> codec.mask() == value)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no codec has the number 0x%X".formatted(value)));
    }

    private static <E> List<E> split(E[] known, ToIntFunction<E> mask, int bits, String what) {
        int unknown = bits & ~Arrays.stream(known).mapToInt(mask).sum();
        if (unknown != 0) {
            throw new IllegalArgumentException("0x%X is none of the %s".formatted(unknown, what));
        }
        return Arrays.stream(known)
                .filter(each -> (bits & mask.applyAsInt(each)) != 0)
                .toList();
    }
}
