/** Sanyo's on-screen-display chips: their registers, memories and masks. The manual's page on the chips lists what is assumed. */
@NullMarked
package io.dotclock.chip;

import org.jspecify.annotations.NullMarked;
