package org.plumbline.terrain.model;

import java.util.List;

/** What is summed of a cell. Land and sea are summed apart because their densities differ. */
public enum Layer {
    /** Rock from height 0 up. Dry land below it is the same with a negative height: rock that is lacking. */
    LAND,
    /** From the sea floor up to height 0, where water stands in the place of rock. */
    SEA,
    /** No mass, but the uncertainty of the height of a void that was filled. */
    FILL;

    /** Those that attract. */
    public static final List<Layer> MASSES = List.of(LAND, SEA);
}
