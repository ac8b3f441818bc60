package org.plumbline.simulator;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.simulator.basics.Grs80;
import org.plumbline.simulator.basics.Text;
import org.plumbline.simulator.basics.Vector;

/**
 * Writes the simulated world's gravity field model, in ICGEM's format: GRS80 and the masses, to EGM96's degree.
 *
 * <p>For a mass at radius s, geocentric latitude ψ and longitude λ, the reciprocal distance is Σ sⁿ/rⁿ⁺¹ Pₙ(cos angle).
 * The addition theorem splits each Pₙ into fully normalised harmonics of the two places, over 2n + 1. So the mass adds
 * (gm/GM) (s/a)ⁿ P̄ₙₘ(sin ψ) cos mλ / (2n + 1) to Cₙₘ, and the same with sin mλ to Sₙₘ.
 */
final class ReferenceModel {
    static final int DEGREE = 360;

    private ReferenceModel() {
    }

    /** The coefficients of one order times GM, by degree. */
    private record Order(double[] cosine, double[] sine) {
    }

    static void write(List<PointMass> masses, Path file) throws IOException {
        List<Order> orders = IntStream.rangeClosed(0, DEGREE).parallel().mapToObj(m -> order(m, masses)).toList();
        double[] zonal = orders.getFirst().cosine();
        for (int n = 0; n <= DEGREE; n++) {
            zonal[n] += Grs80.GM * Grs80.zonalHarmonic(n);
        }
        double gm = zonal[0];
        Text text = new Text().add("product_type gravity_field\nmodelname SIMULATED\nearth_gravity_constant " + gm
                + "\nradius " + Grs80.A + "\nmax_degree " + DEGREE
                + "\nerrors no\nnorm fully_normalized\ntide_system tide_free\nend_of_head\n");
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int n = 0; n <= DEGREE; n++) {
                for (int m = 0; m <= n; m++) {
                    Order order = orders.get(m);
                    text.add("gfc " + n + " " + m + " " + order.cosine()[n] / gm + " " + order.sine()[n] / gm + "\n");
                }
                text.drain(out);
            }
        }
    }

    /** By the recursion P̄ₙₘ = aₙ sin ψ P̄ₙ₋₁,ₘ − (aₙ / aₙ₋₁) P̄ₙ₋₂,ₘ, with aₙ² = (4n² − 1) / (n² − m²). */
    private static Order order(int m, List<PointMass> masses) {
        double[] a = new double[DEGREE + 2];
        double[] b = new double[DEGREE + 2];
        for (int n = m + 1; n <= DEGREE + 1; n++) {
            a[n] = Math.sqrt((4.0 * n * n - 1) / (n * n - m * m));
            b[n] = n == m + 1 ? 0 : a[n] / a[n - 1];
        }
        double sectoral = sectoralFactor(m);
        double[] cosine = new double[DEGREE + 1];
        double[] sine = new double[DEGREE + 1];
        for (PointMass mass : masses) {
            Vector place = mass.position().times(1 / Grs80.A);
            double radiusSquared = place.dot(place);
            double angle = m * StrictMath.atan2(place.y(), place.x());
            double cos = StrictMath.cos(angle);
            double sin = StrictMath.sin(angle);
            // Each term holds its (s/a)ⁿ. The scaled z is (s/a) sin ψ, and the distance from the axis (s/a) cos ψ.
            double term = mass.gm() * sectoral * StrictMath.pow(StrictMath.hypot(place.x(), place.y()), m);
            double before = 0;
            for (int n = m; n <= DEGREE; n++) {
                cosine[n] += term * cos;
                sine[n] += term * sin;
                double next = a[n + 1] * place.z() * term - b[n + 1] * radiusSquared * before;
                before = term;
                term = next;
            }
        }
        for (int n = m; n <= DEGREE; n++) {
            cosine[n] /= 2 * n + 1;
            sine[n] /= 2 * n + 1;
        }
        return new Order(cosine, sine);
    }

    /** P̄ₘₘ over cosᵐ ψ. */
    private static double sectoralFactor(int m) {
        double square = m == 0 ? 1 : 2;
        for (int k = 1; k <= m; k++) {
            square *= (2.0 * k + 1) / (2 * k);
        }
        return Math.sqrt(square);
    }
}
