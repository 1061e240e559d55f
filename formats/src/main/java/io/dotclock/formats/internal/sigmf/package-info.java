/** SigMF recordings. */
@NullMarked
package io.dotclock.formats.internal.sigmf;

import org.jspecify.annotations.NullMarked;
