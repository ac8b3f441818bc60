package org.plumbline.gnss.adjust;

import java.util.List;
import org.plumbline.gnss.reduce.Bands;

/** What the equations of every epoch share. */
record Model(List<Bands> bands, Unknowns unknowns, Air air, Noise noise) {
    Model with(Noise other) {
        return new Model(bands, unknowns, air, other);
    }
}
