package org.plumbline.core.table;

import java.util.List;

/** The channels and facts whose names have a fixed meaning and unit. Readers give them and steps rely on them. */
public final class Names {
    /** GPS seconds; see {@link org.plumbline.core.time.GpsTime}. */
    public static final String TIME = "time";
    /** What a file has for its times where they cannot be dated: see {@link #UNDATED}. */
    public static final String TIME_OF_DAY = "time_of_day";
    /** Text: the survey line of a row, empty between lines. */
    public static final String LINE = "line";
    /** Text: what a file calls a row's line, such as {@code tie}; empty for an ordinary line. */
    public static final String LINE_KIND = "line_kind";
    /** Text: the flight of a row. */
    public static final String FLIGHT = "flight";
    /** Geodetic latitude in degrees. */
    public static final String LAT = "lat";
    /** Longitude in degrees, east positive. */
    public static final String LON = "lon";
    /** Along the x axis of the projected system that {@link #CRS} names, in that system's unit. */
    public static final String EASTING = "easting";
    /** Along its y axis. */
    public static final String NORTHING = "northing";
    /** Metres above the ellipsoid. */
    public static final String H = "h";
    /** Metres above the geoid. */
    public static final String H_ORTHO = "h_ortho";
    /** Degrees, right wing down positive. */
    public static final String ROLL = "roll";
    /** Degrees, nose up positive. */
    public static final String PITCH = "pitch";
    /** Degrees clockwise from true north. */
    public static final String HEADING = "heading";

    /** Metres a second. */
    public static final String V_EAST = "v_east";
    /** Metres a second. */
    public static final String V_NORTH = "v_north";
    /** Metres a second. */
    public static final String V_UP = "v_up";
    /** Text: how a position was found. See {@code core.gnss.Solution}. */
    public static final String SOLUTION = "solution";
    /** The standard error of a position, in metres. */
    public static final String SIGMA_EAST = "sigma_east";
    /** The standard error of a position, in metres. */
    public static final String SIGMA_NORTH = "sigma_north";
    /** The standard error of a position, in metres. */
    public static final String SIGMA_UP = "sigma_up";
    /** How many satellites a position was found from. */
    public static final String SATELLITES = "satellites";
    /** The dilution of precision of a position. */
    public static final String PDOP = "pdop";
    /** Metres between the positions of a forward and a reverse solution. */
    public static final String SEPARATION = "separation";
    /** The forward solution's height less the reverse one's, in metres. */
    public static final String SEPARATION_UP = "separation_up";
    /** In how many of the forward and reverse solutions the ambiguities are fixed: 0, 1 or 2. */
    public static final String FIXED_WAYS = "fixed_ways";
    /** The RMS of an epoch's carrier-phase residuals, in metres. */
    public static final String PHASE_RMS = "phase_rms";
    /** The quality factor of a position, from 1 (best) to 6. */
    public static final String QUALITY = "quality";
    /** Counter units. */
    public static final String SPRING_TENSION = "spring_tension";
    /** The beam's position, in the meter's own unit. */
    public static final String BEAM = "beam";
    /** The cross-coupling correction as the meter logged it, in counter units. */
    public static final String CROSS_COUPLING = "cross_coupling";
    /** The platform's accelerometer across the track, in mGal. */
    public static final String CROSS_ACCELERATION = "cross_acceleration";
    /** The platform's accelerometer along the track, in mGal. */
    public static final String LONG_ACCELERATION = "long_acceleration";
    /** Specific force along a level axis that need not turn with the aircraft, in mGal. */
    public static final String FORCE_X = "force_x";
    /** The same along the level axis at right angles to that of {@link #FORCE_X}. */
    public static final String FORCE_Y = "force_y";
    /** The meter's own filtered gravity, in counter units. It is for comparison, and no step uses it. */
    public static final String METER_GRAVITY = "meter_gravity";
    /** 1 where the meter measures nothing, else 0. */
    public static final String CLAMPED = "clamped";
    /** 1 where the meter's status says that a line is being flown, else 0. */
    public static final String ON_LINE = "on_line";
    /** 1 where the meter's status says that the aircraft turns, else 0. */
    public static final String IN_TURN = "in_turn";
    /** 1 where the aircraft of a strapdown flight stands on the ground, else 0. */
    public static final String PARKED = "parked";
    /**
     * The standard error of the vertical along which an IMU's force is resolved, in arc seconds. It is what marks the
     * samples of a strapdown flight.
     */
    public static final String TILT_SIGMA = "tilt_sigma";
    /** What measured still readings leave unknown of the level of gravity: a standard error in mGal. */
    public static final String TIE_SIGMA = "tie_sigma";
    /** A strapdown flight's figure: the accelerometers' white noise in mGal/√Hz, from their Allan variance. */
    public static final String ACCELEROMETER_NOISE = "accelerometer_noise";
    /** The same from the scatter of the parked readings. */
    public static final String PARKED_NOISE = "parked_noise";

    /** Specific force along the meter's axis in mGal, from an arbitrary zero: not yet tied. */
    public static final String RAW_GRAVITY = "raw_gravity";
    /** Vertical specific force in mGal, tied. */
    public static final String FORCE = "force";
    /** Full-field gravity at the point, in mGal. */
    public static final String GRAVITY = "gravity";
    /** The standard error of {@link #GRAVITY}, in mGal. */
    public static final String GRAVITY_SIGMA = "gravity_sigma";
    /** The end of the name of any standard error. */
    public static final String SIGMA_ENDING = "_sigma";
    /** The part of {@link #GRAVITY_SIGMA} that is noise, without the geology that smoothing removes, in mGal. */
    public static final String GRAVITY_NOISE = "gravity_noise";
    /** Half the wavelength whose amplitude the smoothing halves, in km. */
    public static final String RESOLUTION = "resolution_km";
    /** How many times the flight's usual noise there is around a row. */
    public static final String NOISE_SCALE = "noise_scale";
    /** 1 where a row's gravity is in doubt, as in rough air, and else 0. The flight's open flags say why. */
    public static final String DOUBT = "doubt";
    /** Normal gravity at the point, in mGal. */
    public static final String NORMAL_GRAVITY = "normal_gravity";
    /** Gravity minus normal gravity, in mGal. */
    public static final String DISTURBANCE = "disturbance";
    /** The disturbance that one field, fitted to all the rows, has at a row, filtered as the row was. In mGal. */
    public static final String DISTURBANCE_FIELD = "disturbance_field";

    /** Text: the name or number of a ground station. */
    public static final String STATION = "station";
    /** The geoid's height above the ellipsoid, N, in metres: {@code h_ortho = h - geoid_height}. */
    public static final String GEOID_HEIGHT = "geoid_height";
    /** The ground under the meter, in metres above the ellipsoid. {@link #H} is the meter's own height. */
    public static final String GROUND_H = "ground_h";
    /** The ground under the meter, in metres above the geoid. */
    public static final String GROUND_H_ORTHO = "ground_h_ortho";
    /** Metres of sea at an offshore station, positive; missing on land. */
    public static final String WATER_DEPTH = "water_depth";
    /** A station's reliability, from 0 (not to be used) to 9. */
    public static final String RELIABILITY = "reliability";
    /** Text: the datum of {@link #GRAVITY}, such as {@code AAGD07} or {@code ISOGAL84}. */
    public static final String GRAVITY_DATUM = "gravity_datum";
    /** The free-air anomaly in mGal, by the standard that {@link #METHOD} names. */
    public static final String FREE_AIR = "free_air";
    /** The Bouguer anomaly in mGal, by the standard that {@link #METHOD} names. */
    public static final String BOUGUER = "bouguer";
    /** The Australian standard's free-air anomaly on heights above the geoid, in mGal. */
    public static final String GEOIDAL_FREE_AIR = "geoidal_free_air";
    /** Its Bouguer anomaly with an infinite slab, in mGal. */
    public static final String GEOIDAL_BOUGUER = "geoidal_bouguer";
    /** The downward attraction of the topography at the point, in mGal. */
    public static final String TOPO_EFFECT = "topo_effect";
    /** Full-field gravity of a reference model at the point, in mGal. */
    public static final String MODEL_GRAVITY = "model_gravity";
    /** Gravity minus {@link #MODEL_GRAVITY}, in mGal. */
    public static final String RESIDUAL = "residual";

    /** Gravity, and the channels that are gravity less something else. What is added to one is added to them all. */
    public static final List<String> GRAVITIES = List.of(GRAVITY, DISTURBANCE, FREE_AIR, RESIDUAL, BOUGUER,
            GEOIDAL_FREE_AIR, GEOIDAL_BOUGUER, "free_air_residual", "gravity_nominal", "complete_bouguer");

    /** Fact: how the table was reduced, in sentences fit for a paper. Each reduction adds its own. */
    public static final String METHOD = "method";
    /** Fact: the geoid between the table's two kinds of height. */
    public static final String GEOID = "geoid";
    /** Fact: the formula of normal gravity. */
    public static final String FORMULA = "formula";
    /** Fact: the density of the Bouguer correction, with its unit. */
    public static final String DENSITY = "density";
    /** Fact: the system of {@link #EASTING} and {@link #NORTHING}, as in {@code EPSG:28355}. */
    public static final String CRS = "crs";
    /** Fact of the lines that a gridder is given: the system that the user wants the grid in. */
    public static final String OUTPUT_CRS = "output_crs";
    /** Fact: the name of the reference model. */
    public static final String MODEL = "model";
    /** Fact: {@code airborne} or {@code ship}, where the format says what carried the meter. */
    public static final String PLATFORM = "platform";
    /** Fact: counter units for each unit of beam change per second. */
    public static final String BEAM_FACTOR = "beam_factor";
    /** Fact: mGal for each counter unit. */
    public static final String CALIBRATION = "calibration";
    /** Fact: the seconds over which the meter averages each record, about the record's time. */
    public static final String AVERAGING = "averaging";
    /** The cross-coupling monitors of a beam meter. Each is a channel, and a fact of that name is its coefficient. */
    public static final List<String> MONITORS = List.of("vcc", "al", "ax", "ve", "ax2");
    /** Fact of a trajectory: whose path it is, {@code gravimeter}, {@code imu} or {@code antenna}. */
    public static final String TRAJECTORY_AT = "trajectory_at";
    /** Fact of a trajectory: {@code coupled} where an IMU has a share in it, or {@code gnss-only}. */
    public static final String COUPLING = "coupling";
    /** Fact of a trajectory: {@code post-processed} or {@code real-time}. */
    public static final String PROCESSING = "processing";
    /** Fact: the name of the ellipsoid whose normal gravity the table has. */
    public static final String ELLIPSOID = "ellipsoid";
    /**
     * Fact of a table that has no {@link #TIME} because its file lacks a date or week: what the user must give. See
     * {@link Undated}.
     */
    public static final String UNDATED = "undated";

    private Names() {
    }
}
