package org.plumbline.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plumbline.simulator.basics.Vector;

/** A model's cells, halved again and again, so that distant ones pull as one lump: the method of Barnes and Hut. */
final class RockTree {
    /** Metres along the sphere beyond which rock does not count: the outer edge of Hayford's zones. */
    static final double REACH = 166_735;

    /** A lump is taken whole from this many of its radii away. */
    private static final double FAR = 4.5;
    /** The largest radius, in metres, of a lump that the reach may cut through. */
    private static final double CUT = 12e3;
    private static final int MOST_CELLS = 16;
    /** The same as {@link #FAR} for the potential, which is mostly that of distant rock, and is wanted to 1 in 10⁵. */
    private static final double FAR_FOR_POTENTIAL = 9;

    private final Dem dem;
    private final Patch hidden;
    /** The straight distance between places that are the reach apart. */
    private final double chord;
    private final Optional<Node> root;

    private record Node(Patch patch, DistantBody lump, double radius, List<Node> parts) {
    }

    /**
     * The hidden cells are left out, since a finer model has their rock.
     *
     * @param whole whether rock beyond the reach attracts too. Only then does the attraction have a potential
     */
    RockTree(Dem dem, Patch hidden, boolean whole) {
        chord = whole ? Double.POSITIVE_INFINITY
                : 2 * RockColumn.RADIUS * StrictMath.sin(REACH / (2 * RockColumn.RADIUS));
        this.dem = dem;
        this.hidden = hidden;
        root = grow(dem.patch());
    }

    /** In m/s², at a point about the centre of the sphere. */
    Vector attraction(Vector point) {
        double[] sum = new double[3];
        root.ifPresent(node -> gather(node, point, point.unit(), sum));
        return new Vector(sum[0], sum[1], sum[2]);
    }

    /** Of all the rock, in m²/s², at a point about the centre of the sphere. It may be inside the rock. */
    double potential(Vector point) {
        return root.map(node -> potential(node, point)).orElse(0.0);
    }

    private double potential(Node node, Vector point) {
        if (node.lump().centre().minus(point).length() > FAR_FOR_POTENTIAL * node.radius()) {
            return node.lump().potential(point);
        }
        double[] sum = {node.parts().stream().mapToDouble(part -> potential(part, point)).sum()};
        if (node.parts().isEmpty()) {
            eachCell(node.patch(), rock -> sum[0] += rock.potential(point));
        }
        return sum[0];
    }

    /** All the rock, as the largest lumps that are within a radius in metres, or else as the tree's smallest. */
    Stream<DistantBody> lumps(double radius) {
        return root.stream().flatMap(node -> lumps(node, radius));
    }

    private static Stream<DistantBody> lumps(Node node, double radius) {
        return node.radius() <= radius || node.parts().isEmpty() ? Stream.of(node.lump())
                : node.parts().stream().flatMap(part -> lumps(part, radius));
    }

    private Optional<Node> grow(Patch patch) {
        List<Node> parts = new ArrayList<>(2);
        List<DistantBody> lumps = new ArrayList<>(MOST_CELLS);
        if (patch.columns() * patch.rows() > MOST_CELLS) {
            patch.halves().forEach(half -> grow(half).ifPresent(parts::add));
            parts.forEach(part -> lumps.add(part.lump()));
        } else {
            eachCell(patch, rock -> lumps.add(rock.lump()));
        }
        if (lumps.isEmpty()) {
            return Optional.empty();
        }
        DistantBody whole = lumps.getFirst();
        for (int i = 1; i < lumps.size(); i++) {
            whole = whole.plus(lumps.get(i));
        }
        return Optional.of(new Node(patch, whole, whole.radius(), parts));
    }

    private void eachCell(Patch patch, Consumer<RockColumn> action) {
        for (int row = patch.south(); row < patch.north(); row++) {
            for (int column = patch.west(); column < patch.east(); column++) {
                if (!hidden.holds(column, row)) {
                    action.accept(dem.rock(column, row));
                }
            }
        }
    }

    private void gather(Node node, Vector point, Vector up, double[] sum) {
        double distance = node.lump().centre().minus(point).length();
        // Uneven rock can lie further from its centre than an even box's would.
        double extent = 1.5 * node.radius();
        double inside = distance + extent < chord ? extent : inside(node.lump().centre().unit(), up);
        if (inside < -extent) {
            return;
        }
        if (distance > FAR * node.radius() && (inside >= extent || node.radius() < CUT)) {
            add(sum, share(inside, Math.sqrt(2) * node.radius()), node.lump().attraction(point));
        } else if (node.parts().isEmpty()) {
            eachCell(node.patch(), rock -> add(sum, inside >= extent ? 1 : share(inside(rock.up(), up), rock.depth()),
                    rock.attraction(point)));
        } else {
            for (Node part : node.parts()) {
                gather(part, point, up, sum);
            }
        }
    }

    /** How far within the reach of one place another is, in metres. */
    private double inside(Vector there, Vector here) {
        return chord - RockColumn.RADIUS * there.minus(here).length();
    }

    /** The part of a square that is within the reach. */
    private static double share(double inside, double side) {
        return Math.clamp(0.5 + inside / side, 0, 1);
    }

    private static void add(double[] sum, double share, Vector pull) {
        sum[0] += share * pull.x();
        sum[1] += share * pull.y();
        sum[2] += share * pull.z();
    }
}
