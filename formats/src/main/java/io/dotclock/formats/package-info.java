/** Opens and writes signal files, and reads what a chip needs: fonts, line ROMs and bus traffic. */
@NullMarked
package io.dotclock.formats;

import org.jspecify.annotations.NullMarked;
