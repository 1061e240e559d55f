/** The window in which a tube is watched, with its keys and its instruments. */
@NullMarked
package io.dotclock.outputs.internal.view;

import org.jspecify.annotations.NullMarked;
