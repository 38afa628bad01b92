/**
 * Finds, unpacks and loads the native libraries. Start at {@link LibraryLoader}, which tries the file named in
 * {@link NativeSettings}, or else {@link BundledLibraries} and then {@link InstalledLibrarySearch}.
 */
@NullMarked
package io.stormbridge.bindings.internal.load;

import org.jspecify.annotations.NullMarked;
