package org.plumbline.ui.plot;

import org.jspecify.annotations.Nullable;
import org.plumbline.figure.MapView;
import org.plumbline.ui.plot.internal.Shading;

/** The places of a map's samples, which run row by row from the top left. It serves all threads. */
public final class MapFrame {
    private final MapView view;

    MapFrame(MapView view) {
        this.view = view;
    }

    MapView view() {
        return view;
    }

    /** How many samples there are. */
    public int size() {
        return Shading.columns(view) * Shading.rows(view);
    }

    /** A sample's latitude and longitude; NaN off the globe. */
    public double[] place(int sample) {
        return Shading.place(view, sample);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MapFrame frame && frame.view.equals(view);
    }

    @Override
    public int hashCode() {
        return view.hashCode();
    }
}
