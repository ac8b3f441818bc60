package org.plumbline.gnss.position;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.core.gnss.Caveat;
import org.plumbline.core.gnss.Solution;
import org.plumbline.core.table.Table;
import org.plumbline.geodesy.Vector;
import org.plumbline.gnss.adjust.Continuity;
import org.plumbline.gnss.adjust.EpochSolution;
import org.plumbline.gnss.reduce.RangeResiduals;
import org.plumbline.gnss.reduce.ReducedEpoch;

/**
 * Marks the epochs of a computed path that would give wrong or doubtful gravity.
 *
 * <p>Three weaknesses cost too little for a mark, and only get a note. A receiver's antenna without a model shifts the
 * height by 0.1 m, or 0.03 mGal. A base that records every 30 s adds a few tenths of a mGal of noise. Broadcast orbits
 * beyond 500 km from the base cost a decimetre, which changes only over hours.
 *
 * @param moments what each epoch of the path was solved from
 * @param base its marker; empty for PPP
 */
record PathCaveats(List<EpochSolution> path, List<ReducedEpoch> moments, Optional<Vector> base) {
    /** Metres from a base. */
    private static final double SAME_IONOSPHERE = 20_000;
    private static final int ENOUGH = 4;
    /** Satellites. With fewer, phases that have slipped by odd amounts can be fixed to wrong integers. */
    private static final int FIRM = 7;

    /** The times at which too few satellites have two phases, and no base is near enough to share the ionosphere. */
    List<Double> farOnOneFrequency() {
        return IntStream.range(0, path.size()).filter(row -> isOfOneFrequency(row) && isFar(row))
                .mapToObj(row -> path.get(row).time()).toList();
    }

    /** The times at which the phases do not give the movement since the last epoch that had any. */
    List<Double> restarts() {
        return path.stream().filter(EpochSolution::restart).map(EpochSolution::time).toList();
    }

    /** The times at which too few phases go on to check each other. */
    List<Double> unchecked() {
        return IntStream.range(0, path.size()).filter(this::isUnchecked).mapToObj(row -> path.get(row).time()).toList();
    }

    /** The path's table with its caveats. */
    Table addTo(Table table) {
        IntPredicate single = this::isOfOneFrequency;
        Table marked = Caveat.IONOSPHERE.addTo(table, single.and(row -> isFar(row) && !isFixed(row)));
        IntPredicate fixedAndFar = row -> isFixed(row) && isFar(row);
        IntPredicate unfixedAndNear = row -> !isFixed(row) && !isFar(row);
        marked = Caveat.ONE_FREQUENCY.addTo(marked, single.and(fixedAndFar.or(unfixedAndNear)));
        marked = Caveat.FEW_SATELLITES.addTo(marked, this::isUnchecked);
        return Caveat.RESTART.addTo(marked, row -> path.get(row).restart() && !(isFirm(row - 1) && isFirm(row)));
    }

    private boolean isUnchecked(int row) {
        return path.get(row).continuity() == Continuity.UNCHECKED;
    }

    private boolean isFirm(int row) {
        return isFixed(row) && path.get(row).satellites() >= FIRM;
    }

    private boolean isFixed(int row) {
        return path.get(row).solution() == Solution.FIXED;
    }

    private boolean isFar(int row) {
        return base.filter(marker -> marker.minus(moments.get(row).position()).norm() < SAME_IONOSPHERE).isEmpty();
    }

    private boolean isOfOneFrequency(int row) {
        int first = 0;
        int both = 0;
        for (RangeResiduals one : moments.get(row).sightings()) {
            first += one.hasPhase(0) ? 1 : 0;
            both += one.hasPhase(0) && one.hasPhase(1) ? 1 : 0;
        }
        return first >= ENOUGH && both < ENOUGH;
    }
}
