package org.plumbline.simulator;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.plumbline.simulator.basics.Grs80;
import org.plumbline.simulator.basics.Horizon;
import org.plumbline.simulator.basics.RandomStreams;
import org.plumbline.simulator.basics.Vector;

/** What all the flights of a scenario share. */
record SimulatedSurvey(Scenario scenario, LinePattern block, SurveyPlane plane, BuriedMasses masses,
        Optional<Terrain> terrain,
        MeterConstants meter) {
    /** Metres from the parking spot to a base station at the airfield. */
    private static final double APRON = 80;

    static SimulatedSurvey of(Scenario scenario) {
        Horizon centre = Horizon.at(Math.toRadians(scenario.latitude()), Math.toRadians(scenario.longitude()));
        return of(scenario, scenario.block(), centre, new SurveyPlane(centre, Math.toRadians(scenario.azimuth()),
                scenario.altitude()));
    }

    static SimulatedSurvey of(Scenario scenario, Itinerary itinerary) {
        return of(scenario, PlannedBlock.of(itinerary), itinerary.centre().horizon(), itinerary.plane());
    }

    private static SimulatedSurvey of(Scenario scenario, LinePattern block, Horizon centre, SurveyPlane plane) {
        double radius = StrictMath.hypot(block.lineLength(), block.width()) / 2;
        // A world that has a geoid needs a field with a potential, and a mean that is no larger than the Earth's.
        boolean geoid = scenario.extras().geoid();
        Random landscape = RandomStreams.TERRAIN.stream(scenario.seed(), 0);
        Optional<Terrain> terrain = scenario.terrain()
                ? Optional.of(new Terrain(centre, block, plane, geoid, landscape))
                : Optional.empty();
        List<PointMass> roots = geoid ? terrain.orElseThrow().roots() : List.of();
        return new SimulatedSurvey(scenario, block, plane,
                new BuriedMasses(centre, radius, roots, RandomStreams.GEOLOGY.stream(scenario.seed(), 0)), terrain,
                MeterConstants.draw(RandomStreams.METER.stream(scenario.seed(), 0)));
    }

    /** The GNSS base station. A distant one lies square to the data lines, so that it is far from the airfield too. */
    Vector baseMarker() {
        FlightPlan plan = new FlightPlan(block, 1);
        Vector up = scenario.baseline() == 0 ? plane.up(plan.waypoint(0).x(), plan.waypoint(0).y() + APRON)
                : plane.up(0, 1000 * scenario.baseline());
        return Grs80.position(up, plan.airfieldHeight());
    }

    /** Gravity at the parked gravimeter, in mGal. Every flight starts and ends on the same spot. */
    double tie() {
        FlightPlan plan = new FlightPlan(block, 1);
        Route.Waypoint spot = plan.waypoint(0);
        Vector up = plane.up(spot.x(), spot.y());
        return masses.gravity(Grs80.position(up, plan.airfieldHeight()),
                terrain.map(rock -> rock.attraction(up, plan.airfieldHeight())).orElse(Vector.ZERO));
    }
}
