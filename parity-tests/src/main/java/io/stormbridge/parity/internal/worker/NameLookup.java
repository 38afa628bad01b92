package io.stormbridge.parity.internal.worker;

/** An entry name and the locale in which an engine is asked to find it. */
public record NameLookup(String name, int locale) {
    /** Returns the same lookup in upper case, as the format folds it: ASCII letters only. */
    public NameLookup folded() {
        char[] chars = name.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= 'a' && chars[i] <= 'z') {
                chars[i] = Character.toUpperCase(chars[i]);
            }
        }
        return new NameLookup(new String(chars), locale);
    }
}
