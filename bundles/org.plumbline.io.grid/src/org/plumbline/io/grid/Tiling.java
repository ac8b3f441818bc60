package org.plumbline.io.grid;

import java.util.Arrays;

/**
 * How an image is cut into blocks, which are strips or tiles, and where in the file each lies.
 *
 * @param lengths in bytes; 0 for a block that a sparse file leaves out
 */
record Tiling(int columns, int rows, int width, int height, long[] offsets, long[] lengths) {
    int across() {
        return Math.ceilDiv(columns, width);
    }

    /** The rows of a block that are inside the image. */
    int rowsOf(int block) {
        return Math.min(height, rows - block / across() * height);
    }

    boolean isSparse() {
        return Arrays.stream(lengths).anyMatch(length -> length == 0);
    }
}
