package org.plumbline.terrain.model;

/** How much of an area has data. */
enum Cover {
    NONE, SOME, ALL;

    /** Of this area and another together. */
    Cover and(Cover other) {
        return this == other ? this : SOME;
    }
}
