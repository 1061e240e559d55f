package io.dotclock.chip;

/** What a chip does to the picture around its dots, in the order of the BLK codes. */
public enum Blanking {
    /** Lit dots raise the picture to the character level, but never lower it. */
    OFF,
    /** Lit dots replace the picture. */
    CHARACTER,
    /** Lit dots also get a border of one dot in all eight directions. */
    FRAME,
    /** The whole cell is set to the border level behind the dots. */
    TOTAL
}
