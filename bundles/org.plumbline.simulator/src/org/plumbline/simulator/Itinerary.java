package org.plumbline.simulator;

import java.util.List;
import java.util.Optional;
import org.plumbline.simulator.basics.Horizon;

/**
 * Flights that someone else has planned. They take the place of a {@link Scenario}'s own block.
 *
 * @param survey the name of the survey's folder
 * @param azimuth of the data lines at the centre, in degrees
 * @param altitude ellipsoidal, in metres
 * @param speed over the ground, in m/s
 * @param airfield without one, the simulator puts its own beyond the end of the data lines
 * @param flights each flight's lines in order
 */
public record Itinerary(String survey, Point centre, double azimuth, double altitude, double speed,
        Optional<Airfield> airfield, List<List<Leg>> flights) {
    /** Geodetic, in degrees. */
    public record Point(double latitude, double longitude) {
        Horizon horizon() {
            return Horizon.at(Math.toRadians(latitude), Math.toRadians(longitude));
        }
    }

    /** Where the aircraft parks, with its height in metres above the ellipsoid. */
    public record Airfield(Point place, double height) {
    }

    /** A line, from its start to its end. */
    public record Leg(String name, Point from, Point to) {
    }

    /** Copies the lists. */
    public Itinerary {
        flights = flights.stream().map(List::copyOf).toList();
    }

    /** Throws {@link IllegalArgumentException}, with a message for the user, unless it can be flown in a scenario. */
    public void check(Scenario scenario) {
        PlannedBlock.of(this).check(this, scenario);
    }

    SurveyPlane plane() {
        return new SurveyPlane(centre.horizon(), Math.toRadians(azimuth), altitude);
    }
}
