package org.plumbline.core.gnss;

import java.util.List;

/** GPS's broadcast model of the ionosphere: four coefficients each, in seconds and semicircles. */
public record Klobuchar(List<Double> alpha, List<Double> beta) {
    /** Copies the lists. */
    public Klobuchar {
        alpha = List.copyOf(alpha);
        beta = List.copyOf(beta);
        if (alpha.size() != 4 || beta.size() != 4) {
            throw new IllegalArgumentException("The model has four coefficients of each kind");
        }
    }
}
