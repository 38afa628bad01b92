/** Lets one codec serve every trigger condition and action, by reflection on their records. */
@NullMarked
package io.stormbridge.chk.internal.record;

import org.jspecify.annotations.NullMarked;
