package org.plumbline.gnss.delay;

import java.util.List;
import org.plumbline.core.gnss.Klobuchar;
import org.plumbline.core.gnss.Signal;
import org.plumbline.core.time.GpsTime;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;

/** GPS's broadcast model, which takes off about half of the delay. Source: IS-GPS-200, figure 20-4. */
public final class Ionosphere {
    private Ionosphere() {
    }

    /** The metres by which L1's code is late, towards a unit vector, at so many GPS seconds. */
    public static double delay(Klobuchar model, LocalFrame frame, Vector sight, double time) {
        double elevation = Math.asin(Math.clamp(sight.dot(frame.up()), 0, 1)) / Math.PI;
        double azimuth = Math.toRadians(frame.azimuthOf(sight));
        double reach = 0.0137 / (elevation + 0.11) - 0.022;
        double latitude = Math.clamp(LocalFrame.latitudeOf(frame.up()) / 180 + reach * Math.cos(azimuth), -0.416,
                0.416);
        double longitude = LocalFrame.longitudeOf(frame.up()) / 180
                + reach * Math.sin(azimuth) / Math.cos(Math.PI * latitude);
        double magnetic = latitude + 0.064 * Math.cos(Math.PI * (longitude - 1.617));
        double phase = 2 * Math.PI * Math.IEEEremainder(43_200 * longitude + time - 50_400, GpsTime.DAY)
                / Math.max(72_000, cubic(model.beta(), magnetic));
        // The specification's series stops short of zero at nightfall. The cosine leaves no step there.
        double day = Math.abs(phase) < Math.PI / 2 ? Math.max(0, cubic(model.alpha(), magnetic)) * Math.cos(phase) : 0;
        return Signal.LIGHT * (1 + 16 * Math.pow(0.53 - elevation, 3)) * (5e-9 + day);
    }

    private static double cubic(List<Double> terms, double x) {
        return terms.get(0) + x * (terms.get(1) + x * (terms.get(2) + x * terms.get(3)));
    }
}
