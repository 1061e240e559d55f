/** SECAM's encoder, and the way past its subcarrier for what is keyed in afterwards. */
@NullMarked
package io.dotclock.engine.internal.secam;

import org.jspecify.annotations.NullMarked;
