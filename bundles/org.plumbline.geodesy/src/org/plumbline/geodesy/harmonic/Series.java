package org.plumbline.geodesy.harmonic;

/** V = GM/r Σ (radius/r)ⁿ Pₙₘ(sin ψ) (Cₙₘ cos mλ + Sₙₘ sin mλ), to a degree that may be below the coefficients'. */
record Series(Coefficients coefficients, int degree, double gm, double radius) {
    /**
     * The power of two by which every sum is multiplied. Pₙₘ/cosᵐψ reaches 2^(0.695 n) at the poles, so it is scaled
     * down as Holmes and Featherstone (2002) do, but no further than it must be: subnormal numbers are slow.
     */
    double scale() {
        return Math.scalb(1.0, Math.min(0, 950 - 7 * degree / 10));
    }
}
