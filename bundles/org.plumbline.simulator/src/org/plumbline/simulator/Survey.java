package org.plumbline.simulator;

import java.util.Optional;

/** What all the flights of a scenario share. */
record Survey(Scenario scenario, Block block, SurveyPlane plane, BuriedMasses masses, Optional<Terrain> terrain,
        MeterConstants meter) {
    static Survey of(Scenario scenario) {
        Block block = scenario.block();
        Horizon centre = Horizon.at(Math.toRadians(scenario.latitude()), Math.toRadians(scenario.longitude()));
        double radius = StrictMath.hypot(block.lineLength(), block.width()) / 2;
        SurveyPlane plane = new SurveyPlane(centre, Math.toRadians(scenario.azimuth()), scenario.altitude());
        return new Survey(scenario, block, plane,
                new BuriedMasses(centre, radius, Chance.GEOLOGY.stream(scenario.seed(), 0)),
                scenario.terrain()
                        ? Optional.of(new Terrain(centre, block, plane, Chance.TERRAIN.stream(scenario.seed(), 0)))
                        : Optional.empty(),
                MeterConstants.draw(Chance.METER.stream(scenario.seed(), 0)));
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
