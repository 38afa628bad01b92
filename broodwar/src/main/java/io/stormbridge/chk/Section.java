package io.stormbridge.chk;

/**
 * One section header of a scenario. In a protected map sections repeat, overlap and have binary names.
 *
 * @param name the four bytes of the name, one character each, such as {@code "DIM "}
 * @param offset where the eight-byte header lies in the scenario; the data follows it
 * @param declaredSize the size in the header, which may be negative or run past the end
 * @param length how many bytes of data are present
 */
public record Section(String name, int offset, int declaredSize, int length) {}
