package org.plumbline.terrain.sum;

import org.plumbline.terrain.model.Layer;

/** A kind of place whose height is not known. */
public sealed interface Gap {
    /** The layer that marks such places. */
    Layer layer();

    /** What no model has. It is summed as no mass, but may have any height in a range, in metres. */
    record Missing(double lowest, double highest) implements Gap {
        @Override
        public Layer layer() {
            return Layer.LAND;
        }
    }

    /** Voids that were filled. Each cell may be off by its uncertainty. */
    record Filled() implements Gap {
        @Override
        public Layer layer() {
            return Layer.FILL;
        }
    }
}
