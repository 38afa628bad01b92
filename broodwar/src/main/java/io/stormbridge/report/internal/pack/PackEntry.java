package io.stormbridge.report.internal.pack;

import java.util.List;

/**
 * A file in a pack, or a failure in its place.
 *
 * @param place where it lies, which tells entries of one name apart: its number in the outermost pack, from 0, and then
 *     its number in each pack further in. The entries of a zip pack inside a zip pack are numbered with those of the
 *     outer one. The ids in stored folders of results are made from places, so this must never change.
 * @param name such as {@code pack.zip!/inner.7z!/game.rep}; only ever text, never a path
 * @param size the bytes that it holds in memory
 * @param content gives its record
 */
public record PackEntry(List<Long> place, String name, int size, InputContent content) {}
