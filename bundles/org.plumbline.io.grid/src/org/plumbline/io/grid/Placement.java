package org.plumbline.io.grid;

import org.plumbline.core.grid.Lattice;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;

/** Where an image's cells lie, in the file's own units. */
record Placement(Lattice lattice, boolean southFirst) {
    private static final int PIXEL_IS_POINT = 2;
    /** A rotation that moves no cell by more than this part of its width is rounding noise. */
    private static final double NOISE = 1e-6;

    /** By GDAL's six numbers from beside the file if there are any, which are of a cell's corner. */
    static Placement of(TiffImage image, GeoKeys keys, double[] beside) {
        boolean overruled = beside.length == 6;
        double[] m = overruled ? new double[] {beside[1], beside[2], 0, beside[0], beside[4], beside[5], 0, beside[3]}
                : matrixOf(image.image());
        if (!(Math.abs(m[1]) * image.rows() <= NOISE * Math.abs(m[0])
                && Math.abs(m[4]) * image.columns() <= NOISE * Math.abs(m[5])) || m[0] < 0) {
            throw new BadInputException(keys.place(), "The grid is rotated, sheared or mirrored.",
                    "Turn it north up with gdalwarp -r bilinear IN.tif OUT.tif.");
        }
        double centre = keys.code(GeoKey.RASTER_TYPE) == PIXEL_IS_POINT && !overruled ? 0 : 0.5;
        double south = m[7] + m[5] * (centre + (m[5] > 0 ? 0 : image.rows() - 1));
        return new Placement(checked(m[3] + m[0] * centre, south, m[0], Math.abs(m[5]), image.columns(),
                image.rows(), keys.place()), m[5] > 0);
    }

    /** The first two rows of the 4 by 4 matrix from column and row to x and y. */
    private static double[] matrixOf(Directory image) {
        double[] scale = image.numbers(Tag.PIXEL_SCALE);
        double[] tie = image.numbers(Tag.TIEPOINT);
        double[] matrix = image.numbers(Tag.TRANSFORMATION);
        Place place = image.content().place();
        if (scale.length >= 2 && tie.length >= 6) {
            if (scale[1] < 0) {
                throw new BadInputException(place, "Its step between rows is negative, which the standard reads from "
                        + "the south and GDAL from the north.", "Write it anew with gdal_translate --config "
                        + "GTIFF_HONOUR_NEGATIVE_SCALEY YES IN.tif OUT.tif for the south, or NO for the north.");
            }
            return new double[] {scale[0], 0, 0, tie[3] - tie[0] * scale[0], 0, -scale[1], 0,
                tie[4] + tie[1] * scale[1]};
        }
        if (matrix.length == 16) {
            return matrix;
        }
        throw tie.length > 0
                ? new BadInputException(place, "It is placed by control points, not as a regular grid.",
                        "Resample it with gdalwarp -r bilinear IN.tif OUT.tif.")
                : new BadInputException(place, "The TIFF does not say where it lies.",
                        "If a .tfw file does, bring that in with gdal_translate IN.tif OUT.tif.");
    }

    static Lattice checked(double x0, double y0, double dx, double dy, int columns, int rows, Place place) {
        if (!(Math.abs(x0) + Math.abs(y0) + dx * columns + dy * rows < 1e12 && x0 + dx > x0 && y0 + dy > y0)) {
            throw new BadInputException(place, "No grid starts at " + x0 + ", " + y0 + " with steps of " + dx + ", "
                    + dy + ".", "Copy it again, or set its corners with gdal_translate -a_ullr.");
        }
        return new Lattice(x0, y0, dx, dy, columns, rows);
    }

    /** Whether these can be degrees. A global grid may have a rim of cells beyond the poles and the seam. */
    static boolean isOnTheGlobe(Lattice lattice) {
        double rim = 1 + Math.min(lattice.dy(), 1);
        return lattice.y0() >= -90 - rim && lattice.y(lattice.rows() - 1) <= 90 + rim && lattice.dy() <= 180
                && Math.abs(lattice.x0()) <= 360 + rim && lattice.dx() * (lattice.columns() - 1) <= 360 + 2 * rim
                && lattice.dx() <= 360;
    }
}
