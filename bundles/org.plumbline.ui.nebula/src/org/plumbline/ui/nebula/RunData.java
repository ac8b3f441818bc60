package org.plumbline.ui.nebula;

import org.eclipse.nebula.visualization.xygraph.dataprovider.AbstractDataProvider;
import org.eclipse.nebula.visualization.xygraph.dataprovider.ISample;
import org.eclipse.nebula.visualization.xygraph.dataprovider.Sample;

/** One run of a curve, as a trace's data. */
final class RunData extends AbstractDataProvider {
    private double[] run = {};

    /** Not "chronological": the trace would then reduce the points again, and reorder those of one column. */
    RunData() {
        super(false);
    }

    /** The points, as x0, y0, x1, y1 ... No listener is told, since the trace is painted by hand. */
    void show(double[] points) {
        run = points;
    }

    @Override
    public int getSize() {
        return run.length / 2;
    }

    @Override
    public ISample getSample(int index) {
        return new Sample(run[2 * index], run[2 * index + 1]);
    }
}
