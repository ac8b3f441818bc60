package org.plumbline.simulator;

/** What all the flights of a scenario share. */
record Survey(Scenario scenario, Block block, SurveyPlane plane, BuriedMasses masses, MeterConstants meter) {
    static Survey of(Scenario scenario) {
        Block block = scenario.block();
        Horizon centre = Horizon.at(Math.toRadians(scenario.latitude()), Math.toRadians(scenario.longitude()));
        double radius = StrictMath.hypot(block.lineLength(), block.width()) / 2;
        return new Survey(scenario, block,
                new SurveyPlane(centre, Math.toRadians(scenario.azimuth()), scenario.altitude()),
                new BuriedMasses(centre, radius, Chance.GEOLOGY.stream(scenario.seed(), 0)),
                MeterConstants.draw(Chance.METER.stream(scenario.seed(), 0)));
    }

    /** Gravity at the parked gravimeter, in mGal. Every flight starts and ends on the same spot. */
    double tie() {
        FlightPlan plan = new FlightPlan(block, 1);
        Route.Waypoint spot = plan.waypoint(0);
        return masses.gravity(Grs80.position(plane.up(spot.x(), spot.y()), plan.airfieldHeight()));
    }
}
