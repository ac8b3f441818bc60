package org.plumbline.simulator;

import java.util.List;

/** A rectangle of cells, counted east from Greenwich and north from the equator. Its east and north are outside. */
record Patch(int west, int east, int south, int north) {
    static final Patch NONE = new Patch(0, 0, 0, 0);

    int columns() {
        return east - west;
    }

    int rows() {
        return north - south;
    }

    boolean holds(int column, int row) {
        return column >= west && column < east && row >= south && row < north;
    }

    /** The same ground in cells that are some times smaller each way. */
    Patch times(int factor) {
        return new Patch(factor * west, factor * east, factor * south, factor * north);
    }

    List<Patch> halves() {
        int column = west + columns() / 2;
        int row = south + rows() / 2;
        return columns() > rows()
                ? List.of(new Patch(west, column, south, north), new Patch(column, east, south, north))
                : List.of(new Patch(west, east, south, row), new Patch(west, east, row, north));
    }
}
