package org.plumbline.geodesy.harmonic;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.plumbline.core.cpu.Processor;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.geodesy.Earth;

/** The Earth's gravity field as a series of spherical harmonics. Immutable. */
public final class HarmonicModel {
    /** The highest degree whose Legendre functions fit the range of a double at every latitude. */
    public static final int HIGHEST_DEGREE = 2700;
    /** Channel of a model's table: n. */
    public static final String DEGREE = "degree";
    /** Channel: m. */
    public static final String ORDER = "order";
    /** Channel: the fully normalised coefficient of the cosine. */
    public static final String C = "c";
    /** Channel: that of the sine. */
    public static final String S = "s";
    /** Fact: the model's name. */
    public static final String MODEL = "model";
    /** Fact: GM in m³/s². */
    public static final String GM = "gm";
    /** Fact: the reference radius in metres. */
    public static final String RADIUS = "radius";
    /** Fact: the degree to which the table is complete. */
    public static final String MAX_DEGREE = "max_degree";
    /** Fact: such as {@code tide_free}, {@code zero_tide} or {@code unknown}. */
    public static final String TIDE_SYSTEM = "tide_system";

    private final String name;
    private final String tideSystem;
    private final Place place;
    private final Series series;

    /** A model's values at points, with the centrifugal part. The arrays are new, and are the caller's to keep. */
    public static final class Field {
        private final double[] gravity;
        private final double[] potential;
        private final double[] north;
        private final double[] east;

        Field(int size) {
            gravity = new double[size];
            Arrays.fill(gravity, Double.NaN);
            potential = gravity.clone();
            north = gravity.clone();
            east = gravity.clone();
        }

        /** Gravity's component to the north, at right angles to the ellipsoid's normal, in mGal. */
        public double[] north() {
            return north;
        }

        /** Its component to the east. */
        public double[] east() {
            return east;
        }

        /** The magnitude of the potential's gradient, in mGal. */
        public double[] gravity() {
            return gravity;
        }

        /** W, in m²/s². */
        public double[] potential() {
            return potential;
        }
    }

    private HarmonicModel(String name, String tideSystem, Place place, Series series) {
        this.name = name;
        this.tideSystem = tideSystem;
        this.place = place;
        this.series = series;
    }

    /**
     * The model in a table with the channels and facts named above.
     *
     * @throws BadInputException if the table is not a whole model of the Earth's whole field
     */
    public static HarmonicModel of(Table table, Place place) {
        Coefficients coefficients = coefficients(table, place);
        double gm = fact(table, GM);
        double radius = fact(table, RADIUS);
        if (!(Math.abs(gm / Earth.SHAPE.gm() - 1) < 1e-3
                && Math.abs(radius / Earth.SHAPE.semiMajorAxis() - 1) < 0.01)) {
            throw new BadInputException(place, "GM " + gm + " and radius " + radius + " are not the Earth's.",
                    "Give a model of the Earth, with these in m³/s² and metres.");
        }
        if (Math.abs(coefficients.c()[0][0] - 1) > 1e-3) {
            throw new BadInputException(place, "The coefficient of degree 0 is " + coefficients.c()[0][0]
                    + ", not 1, so this is only a part of the Earth's field.", "Give a model of the whole field.");
        }
        return new HarmonicModel(table.facts().getOrDefault(MODEL, "unnamed"),
                table.facts().getOrDefault(TIDE_SYSTEM, "unknown"), place,
                new Series(coefficients, (int) fact(table, MAX_DEGREE), gm, radius));
    }

    /** Refuses a table in which a coefficient is missing, is given twice or is beyond {@link #MAX_DEGREE}. */
    public static void requireComplete(Table table, Place place) {
        coefficients(table, place);
    }

    private static Coefficients coefficients(Table table, Place place) {
        double degree = fact(table, MAX_DEGREE);
        if (!Stream.of(DEGREE, ORDER, C, S).allMatch(name -> table.has(name)
                && table.channel(name) instanceof NumberChannel)
                || !(degree >= 0 && degree == (int) degree) || Double.isNaN(fact(table, GM) + fact(table, RADIUS))) {
            throw new BadInputException(place, "This is not a spherical-harmonic model.", "Give an ICGEM .gfc file.");
        }
        return Coefficients.of(table, (int) degree, place);
    }

    private static double fact(Table table, String name) {
        return Decimals.parse(table.facts().getOrDefault(name, ""));
    }

    /** Such as EGM2008. */
    public String name() {
        return name;
    }

    /** The highest degree that is summed. */
    public int degree() {
        return series.degree();
    }

    /** As the model states it. The coefficients are used as they are. */
    public String tideSystem() {
        return tideSystem;
    }

    /** GM in m³/s², which with that of the normal field gives the zero-degree term. */
    public double gm() {
        return series.gm() * series.coefficients().c()[0][0];
    }

    /** This model to the degree that a user has asked for, where 0 is all of it. */
    public HarmonicModel upTo(int asked, Problems problems) {
        if (asked == 1) {
            throw new BadInputException(place, "To degree 1, a model is a sphere.", "Give 2 or more.");
        }
        if (asked > degree()) {
            problems.warn(place, "It ends at degree " + degree() + ", short of the " + asked + " that was asked for.");
        }
        return asked == 0 ? this : truncated(asked);
    }

    /** This model without its terms above a degree, if it has any. */
    public HarmonicModel truncated(int degree) {
        if (degree < 0) {
            throw new IllegalArgumentException("No degree is negative: " + degree);
        }
        return new HarmonicModel(name, tideSystem, place,
                new Series(series.coefficients(), Math.min(degree, degree()), series.gm(), series.radius()));
    }

    /**
     * The field at geodetic latitudes and longitudes in degrees, and metres above {@link Earth#SHAPE}; NaN where a
     * coordinate is, or the latitude is past a pole. It uses every core. A point's result depends on nothing else.
     * Points that follow each other at one latitude and height, as in a grid's row, share most of the work.
     *
     * @throws BadInputException if the degree is above {@link #HIGHEST_DEGREE}
     * @throws java.util.concurrent.CancellationException if this thread is interrupted; its flag stays set
     */
    public Field at(double[] lat, double[] lon, double[] h) {
        return at(lat, lon, h, _ -> { });
    }

    /** The same, with what hears the part that is done, from 0 to 1. What that throws stops the work. */
    public Field at(double[] lat, double[] lon, double[] h, DoubleConsumer progress) {
        return sum(lat, lon, h, lat.length * Math.pow(degree(), 2) / 2 > Synthesis.WORTH_VECTORS, progress);
    }

    /** The same bits as {@link #at(double[], double[], double[])}, with vector code allowed or not at any size. */
    public Field at(double[] lat, double[] lon, double[] h, boolean vectors) {
        return sum(lat, lon, h, vectors, _ -> { });
    }

    private Field sum(double[] lat, double[] lon, double[] h, boolean vectors, DoubleConsumer progress) {
        if (lon.length != lat.length || h.length != lat.length) {
            throw new IllegalArgumentException("The coordinates differ in number");
        }
        if (degree() > HIGHEST_DEGREE) {
            throw new BadInputException(place, "The model has degree " + degree() + ", and Plumbline can sum "
                    + HIGHEST_DEGREE + ".", "Limit the degree to that or less.");
        }
        return Synthesis.of(series, lat, lon, h, vectors && Processor.hasVectors(), progress);
    }
}
