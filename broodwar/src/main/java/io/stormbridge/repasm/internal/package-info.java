/** What all parts of the RepASM API share: its errors. */
@NullMarked
package io.stormbridge.repasm.internal;

import org.jspecify.annotations.NullMarked;
