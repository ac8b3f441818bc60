package org.plumbline.terrain.sum;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The sum of a {@link ColumnBatch} with one column in each lane of a vector. */
final class ColumnLanes {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int WIDTH = SPECIES.length();

    private ColumnLanes() {
    }

    /** For one point. It is one method because a call would box the vectors. */
    static double sum(ColumnBatch batch, double px, double py, double pz, double above) {
        double radius = ColumnBatch.R;
        double r = radius + above;
        double[] p = ColumnBatch.ABOVE;
        double[] q = ColumnBatch.BELOW;
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int k = 0; k < batch.count; k += WIDTH) {
            DoubleVector dx = DoubleVector.fromArray(SPECIES, batch.x, k).sub(px);
            DoubleVector dy = DoubleVector.fromArray(SPECIES, batch.y, k).sub(py);
            DoubleVector dz = DoubleVector.fromArray(SPECIES, batch.z, k).sub(pz);
            DoubleVector chord2 = dx.fma(dx, dy.fma(dy, dz.mul(dz)));
            DoubleVector fade = DoubleVector.fromArray(SPECIES, batch.fade, k);
            DoubleVector inside = chord2.sub(batch.inner).mul(fade).mul(batch.innerFade).min(0.5).max(-0.5)
                    .sub(chord2.sub(batch.outer).mul(fade).min(0.5).max(-0.5));
            DoubleVector height = DoubleVector.fromArray(SPECIES, batch.height, k);
            DoubleVector top = height.add(radius);
            DoubleVector drop = height.sub(above);
            DoubleVector toBase = chord2.mul(r * radius).add(above * above + ColumnBatch.SOFT).sqrt();
            DoubleVector toTop = chord2.mul(r).fma(top, drop.mul(drop).add(ColumnBatch.SOFT)).sqrt();
            DoubleVector u = height.div(toBase.add(toTop));
            DoubleVector s = u.mul(u);
            DoubleVector over = s.mul(p[3]).add(p[2]).mul(s).add(p[1]).mul(s).add(p[0]).mul(u).mul(top).mul(4 * radius);
            DoubleVector under = s.mul(q[3]).add(q[2]).mul(s).add(q[1]).mul(s).add(q[0]);
            DoubleVector both = toBase.mul(toTop);
            DoubleVector ends = top.mul(top).mul(top).mul(toBase).sub(toTop.mul(radius * radius * radius));
            sum = ends.mul(under).sub(over.mul(both)).div(both.mul(under))
                    .fma(inside.mul(DoubleVector.fromArray(SPECIES, batch.angle, k)), sum);
        }
        return sum.reduceLanes(VectorOperators.ADD) / r;
    }
}
