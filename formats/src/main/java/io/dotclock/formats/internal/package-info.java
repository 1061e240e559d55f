/** What every file format shares: names, text decoding, output files, ffmpeg and error messages. */
@NullMarked
package io.dotclock.formats.internal;

import org.jspecify.annotations.NullMarked;
