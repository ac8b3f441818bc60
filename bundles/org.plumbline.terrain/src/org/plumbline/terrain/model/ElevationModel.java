package org.plumbline.terrain.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;

/** One grid of heights in its place under the finer ones. It is read by the tile, and serves all threads. */
public final class ElevationModel {
    /** Metres. A larger tile would make a finer model be read far beyond where it is needed. */
    private static final double TILE_METRES = 40_000;
    private static final int LARGEST_TILE = 256;
    /** In cells: an edge this near a cell's is on it, but for rounding. */
    private static final double SLACK = 1e-6;

    private record Square(Layer layer, int x, int y, int size) {
    }

    /** A tile is read by the first thread that needs it, without holding up those that need others. */
    private final class Slot {
        private volatile @Nullable Tile tile;

        Tile get(int x, int y) {
            Tile known = tile;
            return known != null ? known : load(x, y);
        }

        private synchronized Tile load(int x, int y) {
            Tile known = tile;
            Tile loaded = known != null ? known : new Tile(ElevationModel.this, x & -tileSide, y & -tileSide);
            tile = loaded;
            return loaded;
        }
    }

    private final Raster raster;
    private final Lattice lattice;
    private final Chart chart;
    private final List<ElevationModel> finer;
    private final DryLand dry;
    private final boolean wraps;
    private final int tileSide;
    private final Map<Long, Slot> tiles = new ConcurrentHashMap<>();
    private final Map<Square, Moments> large = new ConcurrentHashMap<>();

    /** Of a grid that has a coordinate system. It counts only where none of the finer ones has data. */
    public ElevationModel(Raster raster, List<ElevationModel> finer, DryLand dry) {
        this.raster = raster;
        this.finer = List.copyOf(finer);
        this.dry = dry;
        Lattice whole = raster.lattice();
        CoordinateSystem system = raster.system().orElseThrow();
        long round = Math.round(360 / whole.dx());
        this.wraps = system == CoordinateSystem.GEOGRAPHIC && whole.columns() >= round;
        // A global grid of nodes has its first column again as its last.
        this.lattice = wraps ? new Lattice(whole.x0(), whole.y0(), whole.dx(), whole.dy(), (int) round, whole.rows())
                : whole;
        this.chart = new Chart(lattice, system);
        this.tileSide = Integer.highestOneBit(Math.clamp((long) (TILE_METRES / chart.step()), 1, LARGEST_TILE));
    }

    /** Where its cells are. */
    public Chart chart() {
        return chart;
    }

    /** Its cells. */
    public Lattice lattice() {
        return lattice;
    }

    List<ElevationModel> finer() {
        return finer;
    }

    int tileSide() {
        return tileSide;
    }

    double[] read(int column, int row, int columns, int rows) {
        return raster.read(column, row, columns, rows);
    }

    boolean isDry(int x, int y) {
        return !dry.isNone() && dry.holds(chart.place(x + 0.5, y + 0.5));
    }

    private Tile tile(int x, int y) {
        // The odd factor keeps a row's keys from hashing onto the next row's.
        return tiles.computeIfAbsent(y / tileSide * 0x9E3779B1L + x / tileSide, _ -> new Slot()).get(x, y);
    }

    /** Of a square whose size is a power of two, and divides its coordinates. */
    public Moments moments(Layer layer, int x, int y, int size) {
        if (x >= lattice.columns() || y >= lattice.rows()) {
            return Moments.NONE;
        }
        if (size <= tileSide) {
            return tile(x, y).moments(layer, x, y, size);
        }
        Square key = new Square(layer, x, y, size);
        if (!large.containsKey(key)) {
            large.put(key, Moments.of(k -> moments(layer, x + k % 2 * size / 2, y + k / 2 * size / 2, size / 2)));
        }
        return Objects.requireNonNull(large.get(key));
    }

    /** A cell, if a finer model's edge runs through it. */
    public Optional<Cut> cut(Layer layer, int x, int y) {
        return tile(x, y).cut(layer, x, y);
    }

    private int column(double x) {
        return wraps ? Math.floorMod((long) Math.floor(x), lattice.columns()) : (int) Math.floor(x);
    }

    boolean hasData(double x, double y) {
        int column = column(x);
        return column >= 0 && column < lattice.columns() && y >= 0 && y < lattice.rows()
                && tile(column, (int) y).hasData(column, (int) y);
    }

    /** The height of its own cell at a place; NaN if it has none. */
    public double heightAt(double lat, double lon) {
        double[] at = chart.locate(lat, lon, lattice.columns() / 2.0);
        return Double.isFinite(at[0] + at[1]) && hasData(at[0], at[1])
                ? tile(column(at[0]), (int) at[1]).height(column(at[0]), (int) at[1]) : Double.NaN;
    }

    /** Of a rectangle in its own coordinates. */
    Cover cover(double west, double south, double east, double north) {
        int columns = lattice.columns();
        if (wraps && west < -SLACK) {
            return cover(west + columns, south, east + columns, north);
        }
        if (wraps && east > columns + SLACK) {
            Cover beyond = cover(Math.max(0, west - columns), south, Math.min(columns, east - columns), north);
            return west >= columns - SLACK ? beyond : beyond.and(cover(west, south, columns, north));
        }
        int x0 = (int) Math.max(0, west + SLACK);
        int y0 = (int) Math.max(0, south + SLACK);
        int x1 = (int) Math.min(columns - 1, Math.floor(east - SLACK));
        int y1 = (int) Math.min(lattice.rows() - 1, Math.floor(north - SLACK));
        if (x1 < x0 || y1 < y0) {
            return Cover.NONE;
        }
        Cover cover = west < -SLACK || south < -SLACK || east > columns + SLACK || north > lattice.rows() + SLACK
                ? Cover.NONE : tile(x0, y0).cover(x0, y0, x1, y1);
        for (int y = y0 & -tileSide; y <= y1 && cover != Cover.SOME; y += tileSide) {
            for (int x = x0 & -tileSide; x <= x1 && cover != Cover.SOME; x += tileSide) {
                cover = cover.and(tile(x, y).cover(x0, y0, x1, y1));
            }
        }
        return cover;
    }

    /** The south-west corners of the squares of a size that may come within some metres of a place. */
    public List<int[]> squaresNear(double lat, double lon, double reach, int size) {
        double angle = reach / Chart.RADIUS;
        LocalFrame frame = LocalFrame.at(lat, lon);
        double middle = chart.locate(lat, lon, lattice.columns() / 2.0)[0];
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        DoubleSummaryStatistics up = new DoubleSummaryStatistics();
        for (int azimuth = 0; azimuth < 360; azimuth += 10) {
            // A little more than the reach, so that the polygon holds the circle.
            Vector rim = frame.up().plus(1.01 * Math.tan(angle), frame.towards(azimuth));
            double[] at = chart.locate(LocalFrame.latitudeOf(rim), LocalFrame.longitudeOf(rim), middle);
            if (Double.isFinite(at[0] + at[1])) {
                across.accept(at[0]);
                up.accept(at[1]);
            }
        }
        double round = 360 / lattice.dx();
        if (chart.isGeographic() && Math.abs(lat) + 1.5 * Math.toDegrees(angle) > 90) {
            DoubleStream.of(0, round).forEach(across::accept);
            up.accept(chart.locate(Math.copySign(90, lat), 0, 0)[1]);
        }
        List<int[]> corners = new ArrayList<>();
        int[] turns = chart.isGeographic() ? new int[] {-1, 0, 1} : new int[] {0};
        for (int y = (int) Math.max(0, up.getMin()) & -size; y < lattice.rows() && y <= up.getMax(); y += size) {
            for (int x = 0; x < lattice.columns(); x += size) {
                int left = x;
                if (Arrays.stream(turns).anyMatch(turn -> left <= across.getMax() + turn * round
                        && left + size >= across.getMin() + turn * round)) {
                    corners.add(new int[] {x, y});
                }
            }
        }
        return corners;
    }
}
