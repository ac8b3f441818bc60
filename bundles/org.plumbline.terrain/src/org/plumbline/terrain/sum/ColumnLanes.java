package org.plumbline.terrain.sum;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The sum of a {@link ColumnBatch} with one column in each lane of a vector. */
final class ColumnLanes {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int WIDTH = SPECIES.length();
    /** The approximant's coefficients over its first, as constants that the compiler can fold. */
    private static final double P1 = ColumnBatch.ABOVE[1] / ColumnBatch.ABOVE[0];
    private static final double P2 = ColumnBatch.ABOVE[2] / ColumnBatch.ABOVE[0];
    private static final double P3 = ColumnBatch.ABOVE[3] / ColumnBatch.ABOVE[0];
    private static final double Q1 = ColumnBatch.BELOW[1] / ColumnBatch.BELOW[0];
    private static final double Q2 = ColumnBatch.BELOW[2] / ColumnBatch.BELOW[0];
    private static final double Q3 = ColumnBatch.BELOW[3] / ColumnBatch.BELOW[0];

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
        DoubleVector sum = DoubleVector.zero(SPECIES);
        DoubleVector baseSlope = sum.broadcast(r * radius);
        DoubleVector baseDrop = sum.broadcast(above * above + ColumnBatch.SOFT);
        for (int k = 0; k < batch.count; k += WIDTH) {
            DoubleVector dx = DoubleVector.fromArray(SPECIES, batch.x, k).sub(px);
            DoubleVector dy = DoubleVector.fromArray(SPECIES, batch.y, k).sub(py);
            DoubleVector dz = DoubleVector.fromArray(SPECIES, batch.z, k).sub(pz);
            DoubleVector chord2 = dx.fma(dx, dy.fma(dy, dz.mul(dz)));
            DoubleVector height = DoubleVector.fromArray(SPECIES, batch.height, k);
            DoubleVector top = height.add(radius);
            DoubleVector drop = height.sub(above);
            DoubleVector toBase = chord2.fma(baseSlope, baseDrop).sqrt();
            DoubleVector toTop = chord2.fma(top.mul(r), drop.mul(drop).add(ColumnBatch.SOFT)).sqrt();
            // The approximant is written in H and l₁ + l₂, so that one division serves the whole column. What
            // follows the roots is the longest chain, so its terms in H are ready before them.
            DoubleVector span = toBase.add(toTop);
            DoubleVector s = span.mul(span);
            DoubleVector s2 = s.mul(s);
            DoubleVector t = height.mul(height);
            DoubleVector t2 = t.mul(t);
            DoubleVector t3 = t2.mul(t);
            DoubleVector over = s2.fma(s.add(t.mul(P1)), s.fma(t2.mul(P2), t3.mul(P3)));
            DoubleVector under = s2.fma(s.add(t.mul(Q1)), s.fma(t2.mul(Q2), t3.mul(Q3)));
            DoubleVector both = toBase.mul(toTop);
            DoubleVector ends = top.mul(top).mul(top).fma(toBase, toTop.mul(-radius * radius * radius));
            DoubleVector pull = under.fma(ends.mul(span), over.mul(both.mul(height.mul(top).mul(-4 * radius))))
                    .div(under.mul(both.mul(span)));
            sum = pull.fma(DoubleVector.fromArray(SPECIES, angles, k), sum);
        }
        return sum.reduceLanes(VectorOperators.ADD) / r;
    }
}
