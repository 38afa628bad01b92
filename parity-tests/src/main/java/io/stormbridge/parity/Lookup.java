package io.stormbridge.parity;

/** A name to find under a locale. */
record Lookup(String name, int locale) {
    /** Returns the same lookup in upper case, as the format folds it: ASCII letters only. */
    Lookup folded() {
        char[] chars = name.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= 'a' && chars[i] <= 'z') {
                chars[i] = Character.toUpperCase(chars[i]);
            }
        }
        return new Lookup(new String(chars), locale);
    }
}
