package org.plumbline.terrain.model;

/** The two kinds of cell, which are summed apart because their densities differ. */
public enum Layer {
    /** Rock from height 0 up. Dry land below it is the same with a negative height: rock that is lacking. */
    LAND,
    /** From the sea floor up to height 0, where water stands in the place of rock. */
    SEA
}
