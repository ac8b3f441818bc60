package org.plumbline.terrain.model;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A square of a model that is read at once. Its voids and its larger squares' moments stay, which is all that distant
 * points need. Its cells may be dropped when memory is short, and are then read again.
 */
final class Tile {
    /** The squares along a side whose moments stay. */
    private static final int KEPT = 8;
    /** Metres. No elevation is outside these, so what is, marks a void that the file has not declared. */
    private static final double DEEPEST = -11_500;
    private static final double HIGHEST = 9000;

    private record Detail(double[] raw, List<Pyramid> layers) {
    }

    private final ElevationModel model;
    private final int left;
    private final int bottom;
    private final int side;
    private final BitSet voids = new BitSet();
    private final Cover cover;
    /** For each layer, by the square's index in a complete quadtree. */
    private final Moments[][] coarse = new Moments[Layer.values().length][2 * KEPT * KEPT];
    private SoftReference<@Nullable Detail> detail;

    Tile(ElevationModel model, int left, int bottom) {
        this.model = model;
        this.left = left;
        this.bottom = bottom;
        this.side = model.tileSide();
        Detail first = read();
        detail = new SoftReference<>(first);
        for (int i = 0; i < first.raw.length; i++) {
            if (Double.isNaN(first.raw[i])) {
                voids.set(i);
            }
        }
        cover = voids.isEmpty() ? Cover.ALL : voids.cardinality() == side * side ? Cover.NONE : Cover.SOME;
        for (int layer = 0; layer < coarse.length; layer++) {
            for (int count = 1; count <= Math.min(KEPT, side); count *= 2) {
                for (int i = 0; i < count * count; i++) {
                    int size = side / count;
                    coarse[layer][count * count + i] =
                            first.layers.get(layer).at(i % count * size, i / count * size, size);
                }
            }
        }
    }

    private Detail detail() {
        Detail known = detail.get();
        if (known == null) {
            known = read();
            detail = new SoftReference<>(known);
        }
        return known;
    }

    private Detail read() {
        double[] raw = new double[side * side];
        Arrays.fill(raw, Double.NaN);
        int columns = Math.min(side, model.lattice().columns() - left);
        int rows = Math.min(side, model.lattice().rows() - bottom);
        double[] window = model.read(left, bottom, columns, rows);
        for (int i = 0; i < window.length; i++) {
            if (window[i] > DEEPEST && window[i] < HIGHEST && window[i] != -9999) {
                raw[i / columns * side + i % columns] = window[i];
            }
        }
        float[][] heights = new float[2][side * side];
        List<Map<Integer, Cut>> cuts = List.of(new HashMap<>(), new HashMap<>());
        fill(raw, new int[] {0, 0, side}, model.finer(), heights, cuts);
        return new Detail(raw, List.of(new Pyramid(side, heights[0], cuts.get(0)),
                new Pyramid(side, heights[1], cuts.get(1))));
    }

    /** Puts what the finer models leave of a square, which is x, y and size, into its layers. */
    private void fill(double[] raw, int[] square, List<ElevationModel> finer, float[][] heights,
            List<Map<Integer, Cut>> cuts) {
        int size = square[2];
        Shadow shadow = new Shadow(model.chart(), left + square[0], bottom + square[1], size, finer);
        if (shadow.cover() == Cover.SOME && size > 1) {
            for (int k = 0; k < 4; k++) {
                fill(raw, new int[] {square[0] + k % 2 * size / 2, square[1] + k / 2 * size / 2, size / 2},
                        shadow.models(), heights, cuts);
            }
            return;
        }
        Moments open = shadow.cover() == Cover.SOME ? shadow.open(left + square[0], bottom + square[1], 1)
                : Moments.flat(shadow.cover() == Cover.ALL ? 0 : 1);
        for (int y = square[1]; y < square[1] + size && !open.isEmpty(); y++) {
            for (int i = y * side + square[0]; i < y * side + square[0] + size; i++) {
                if (!Double.isNaN(raw[i])) {
                    int layer = raw[i] < 0 && !model.isDry(left + i % side, bottom + y) ? 1 : 0;
                    heights[layer][i] = open.min() == 1 ? (float) raw[i] : Float.NaN;
                    if (open.min() != 1) {
                        cuts.get(layer).put(i, new Cut(raw[i], shadow, open));
                    }
                }
            }
        }
    }

    /** Coordinates here and below are the model's. */
    Moments moments(Layer layer, int x, int y, int size) {
        int count = side / size;
        return count <= KEPT ? coarse[layer.ordinal()][count * count + (y - bottom) / size * count + (x - left) / size]
                : detail().layers.get(layer.ordinal()).at(x - left, y - bottom, size);
    }

    Optional<Cut> cut(Layer layer, int x, int y) {
        return detail().layers.get(layer.ordinal()).cut(x - left, y - bottom);
    }

    boolean hasData(int x, int y) {
        return !voids.get((y - bottom) * side + x - left);
    }

    double height(int x, int y) {
        return detail().raw[(y - bottom) * side + x - left];
    }

    /** Of those of the cells from one corner to another, both included, that are in this tile. */
    Cover cover(int x0, int y0, int x1, int y1) {
        if (cover != Cover.SOME) {
            return cover;
        }
        boolean anyVoid = false;
        boolean anyData = false;
        for (int y = Math.max(y0, bottom); y <= Math.min(y1, bottom + side - 1); y++) {
            int from = (y - bottom) * side + Math.max(x0 - left, 0);
            int to = (y - bottom) * side + Math.min(x1 - left, side - 1);
            int next = voids.nextSetBit(from);
            anyVoid |= next >= 0 && next <= to;
            anyData |= voids.nextClearBit(from) <= to;
        }
        return !anyVoid ? Cover.ALL : anyData ? Cover.SOME : Cover.NONE;
    }
}
