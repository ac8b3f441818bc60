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

    /** Sets what each column counts for at one point: its solid angle, faded at the zone's outer edge. */
    static void fade(ColumnBatch batch, double px, double py, double pz, double[] into) {
        for (int k = 0; k < batch.count; k += WIDTH) {
            DoubleVector dx = DoubleVector.fromArray(SPECIES, batch.x, k).sub(px);
            DoubleVector dy = DoubleVector.fromArray(SPECIES, batch.y, k).sub(py);
            DoubleVector dz = DoubleVector.fromArray(SPECIES, batch.z, k).sub(pz);
            DoubleVector share = dx.fma(dx, dy.fma(dy, dz.mul(dz))).sub(batch.outer)
                    .mul(DoubleVector.fromArray(SPECIES, batch.fade, k)).neg().add(0.5);
            // These are several times as fast as min and max, which must mind NaN and the sign of zero.
            share.blend(0, share.lt(0)).blend(1, share.compare(VectorOperators.GT, 1))
                    .mul(DoubleVector.fromArray(SPECIES, batch.angle, k)).intoArray(into, k);
        }
    }

    /** For one point. It is one method because a call would box the vectors. */
    static double sum(ColumnBatch batch, double[] angles, double px, double py, double pz, double above) {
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
            DoubleVector angle = DoubleVector.fromArray(SPECIES, angles, k);
            DoubleVector height = DoubleVector.fromArray(SPECIES, batch.height, k);
            DoubleVector top = height.add(radius);
            DoubleVector drop = height.sub(above);
            DoubleVector toBase = chord2.mul(r * radius).add(above * above + ColumnBatch.SOFT).sqrt();
            DoubleVector toTop = chord2.mul(r).fma(top, drop.mul(drop).add(ColumnBatch.SOFT)).sqrt();
            // The approximant is written in H and l₁ + l₂, so that one division serves the whole column.
            DoubleVector span = toBase.add(toTop);
            DoubleVector s = span.mul(span);
            DoubleVector t = height.mul(height);
            DoubleVector s3 = s.mul(s).mul(s).mul(p[0]);
            DoubleVector st = s.mul(t);
            DoubleVector t3 = t.mul(t).mul(t);
            DoubleVector over = st.fma(s.mul(p[1]).add(t.mul(p[2])), t3.mul(p[3]).add(s3)).mul(height).mul(top);
            DoubleVector under = st.fma(s.mul(q[1]).add(t.mul(q[2])), t3.mul(q[3]).add(s3)).mul(span);
            DoubleVector both = toBase.mul(toTop);
            DoubleVector ends = top.mul(top).mul(top).mul(toBase).sub(toTop.mul(radius * radius * radius));
            DoubleVector pull = ends.mul(under).sub(over.mul(both).mul(4 * radius)).mul(angle).div(both.mul(under));
            sum = sum.add(pull);
        }
        return sum.reduceLanes(VectorOperators.ADD) / r;
    }
}
