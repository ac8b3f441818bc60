package org.plumbline.simulator;

import java.util.ArrayList;
import java.util.List;

/** A path of straight legs and arcs on the survey plane, built leg by leg and read by distance flown. */
final class Route {
    private static final double CIRCLE = 2 * Math.PI;

    private final List<Leg> legs = new ArrayList<>();
    private final double radius;
    private Waypoint end;
    private double length;

    /** A place (m) and a direction in radians anticlockwise from X, which is not wrapped as the route turns. */
    record Waypoint(double x, double y, double direction) {
        Waypoint ahead(double distance) {
            return new Waypoint(x + distance * StrictMath.cos(direction), y + distance * StrictMath.sin(direction),
                    direction);
        }

        Waypoint left(double distance) {
            return new Waypoint(x - distance * StrictMath.sin(direction), y + distance * StrictMath.cos(direction),
                    direction);
        }

        Waypoint reversed() {
            return new Waypoint(x, y, direction + Math.PI);
        }
    }

    /** Curvature is positive to the left. */
    private record Leg(Waypoint from, double start, double curvature) {
        Waypoint after(double distance) {
            if (curvature == 0) {
                return from.ahead(distance);
            }
            Waypoint centre = from.left(1 / curvature);
            return new Waypoint(centre.x(), centre.y(), from.direction() + curvature * distance).left(-1 / curvature);
        }
    }

    /** Arc, straight, arc. A side is 1 for a turn to the left and -1 for one to the right; lengths are in metres. */
    private record Join(int firstSide, double firstArc, double straight, int lastSide, double lastArc) {
        double length() {
            return firstArc + straight + lastArc;
        }
    }

    Route(Waypoint start, double turnRadius) {
        end = start;
        radius = turnRadius;
    }

    double length() {
        return length;
    }

    void straight(double distance) {
        add(0, distance);
    }

    /** Takes the shortest of Dubins's four arc-straight-arc paths. Those that turn one way twice always exist. */
    void join(Waypoint target) {
        Join best = join(target, 1, 1);
        for (Join other : List.of(join(target, -1, -1), join(target, 1, -1), join(target, -1, 1))) {
            // A path that does not exist has a length of NaN, and loses.
            if (other.length() < best.length()) {
                best = other;
            }
        }
        add(best.firstSide() / radius, best.firstArc());
        add(0, best.straight());
        add(best.lastSide() / radius, best.lastArc());
    }

    Waypoint at(double distance) {
        int index = legs.size() - 1;
        while (index > 0 && legs.get(index).start() > distance) {
            index--;
        }
        Leg leg = legs.get(index);
        return leg.after(distance - leg.start());
    }

    private Join join(Waypoint target, int firstSide, int lastSide) {
        Waypoint first = end.left(firstSide * radius);
        Waypoint last = target.left(lastSide * radius);
        double dx = last.x() - first.x();
        double dy = last.y() - first.y();
        double sidestep = (lastSide - firstSide) * radius;
        double straight = Math.sqrt(dx * dx + dy * dy - sidestep * sidestep);
        double direction = StrictMath.atan2(dy, dx) - StrictMath.atan2(sidestep, straight);
        return new Join(firstSide, arc(firstSide * (direction - end.direction())), straight, lastSide,
                arc(lastSide * (target.direction() - direction)));
    }

    private double arc(double angle) {
        // Rounding must not make a full circle out of no turn at all.
        return radius * Math.max(0, angle - CIRCLE * Math.floor(angle / CIRCLE + 1e-12));
    }

    private void add(double curvature, double distance) {
        Leg leg = new Leg(end, length, curvature);
        legs.add(leg);
        end = leg.after(distance);
        length += distance;
    }
}
