package org.plumbline.simulator.gnss;

import java.util.List;
import java.util.Random;
import org.plumbline.simulator.basics.Vector;

/** The day's air, with weather that moves through it: shares by which the dry air and the vapour differ from it. */
record Troposphere(AirColumn column, List<Wave> pressure, List<Wave> moisture) {
    /** Metres above an antenna at which a ray meets the weather of each kind, on average. */
    private static final double DRY_HEIGHT = 7500;
    private static final double WET_HEIGHT = 2200;

    static Troposphere draw(Vector up, Random random) {
        return new Troposphere(new AirColumn(up, random), List.of(Wave.draw(0.004, 2500, 12, up, random)),
                List.of(Wave.draw(0.15, 700, 12, up, random), Wave.draw(0.04, 150, 10, up, random),
                        Wave.draw(0.008, 30, 8, up, random)));
    }

    /** Metres, along an Earth-fixed direction whose elevation has the given sine. */
    double delay(Vector place, double h, Vector direction, double sine, double time) {
        return column.delay(0, h, sine) * (1 + Wave.sum(pressure, place.plus(DRY_HEIGHT / sine, direction), time))
                + column.delay(1, h, sine) * (1 + Wave.sum(moisture, place.plus(WET_HEIGHT / sine, direction), time));
    }
}
