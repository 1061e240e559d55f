/** Teletext as it is stored: pages in .tti files, editors' URLs and plain text, and packets in .t42 streams. */
@NullMarked
package io.dotclock.formats.internal.teletext;

import org.jspecify.annotations.NullMarked;
