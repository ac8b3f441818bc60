package org.plumbline.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.plumbline.simulator.basics.Grs80;
import org.plumbline.simulator.basics.Horizon;
import org.plumbline.simulator.basics.RandomStreams;
import org.plumbline.simulator.basics.Vector;

/** The geology: point masses of either sign below the ellipsoid, whose field is harmonic wherever an aircraft flies. */
final class BuriedMasses {
    /** The masses reach this far beyond the block, so that the field does not fade towards its edges. */
    private static final double MARGIN = 80e3;
    /** A mass is sized by its pull at this height, so that the geology does not depend on the flying height. */
    private static final double REFERENCE_HEIGHT = 6000;
    private static final List<Layer> LAYERS =
            List.of(new Layer(70e3, 35e3, 60e3, 28), new Layer(25e3, 8e3, 22e3, 15));

    private final List<PointMass> masses = new ArrayList<>();

    /** One mass to a square cell, between two depths (m), with a standard deviation of its pull (mGal). */
    private record Layer(double cell, double top, double bottom, double pull) {
    }

    /** Fills a circle of the given radius (m), and a margin, about the centre. Any roots are added. */
    BuriedMasses(Horizon centre, double radius, List<PointMass> roots, Random random) {
        masses.addAll(roots);
        SurveyPlane plane = new SurveyPlane(centre, 0, 0);
        double reach = radius + MARGIN;
        for (Layer layer : LAYERS) {
            int cells = (int) Math.ceil(reach / layer.cell());
            for (int i = -cells; i < cells; i++) {
                for (int j = -cells; j < cells; j++) {
                    double x = (i + random.nextDouble()) * layer.cell();
                    double y = (j + random.nextDouble()) * layer.cell();
                    double depth = RandomStreams.between(random, layer.top(), layer.bottom());
                    double pull = layer.pull() * Grs80.MILLIGAL * random.nextGaussian();
                    double range = depth + REFERENCE_HEIGHT;
                    if (x * x + y * y < reach * reach) {
                        masses.add(new PointMass(Grs80.position(plane.up(x, y), -depth), pull * range * range));
                    }
                }
            }
        }
    }

    List<PointMass> points() {
        return List.copyOf(masses);
    }

    /** Their potential at an Earth-fixed position, in m²/s². */
    double potential(Vector position) {
        return masses.stream().mapToDouble(mass -> mass.gm() / mass.position().minus(position).length()).sum();
    }

    /** Their attraction at an Earth-fixed position, in m/s². */
    Vector attraction(Vector position) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (PointMass mass : masses) {
            Vector towards = mass.position().minus(position);
            double square = towards.dot(towards);
            double factor = mass.gm() / (square * Math.sqrt(square));
            x += factor * towards.x();
            y += factor * towards.y();
            z += factor * towards.z();
        }
        return new Vector(x, y, z);
    }

    /** The size of the whole gravity vector, with the terrain's attraction (m/s²), in mGal. */
    double gravity(Vector position, Vector terrain) {
        return Grs80.gravity(position).plus(attraction(position)).plus(terrain).length() / Grs80.MILLIGAL;
    }
}
