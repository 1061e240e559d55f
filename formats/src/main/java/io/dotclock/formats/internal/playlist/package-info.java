/** What an input names: files, folders, M3U lists, URLs and devices. */
@NullMarked
package io.dotclock.formats.internal.playlist;

import org.jspecify.annotations.NullMarked;
