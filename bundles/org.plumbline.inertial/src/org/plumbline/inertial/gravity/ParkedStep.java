package org.plumbline.inertial.gravity;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.FlightLog;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.flight.StillReading;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.core.words.Decimals;
import org.plumbline.geodesy.Earth;
import org.plumbline.inertial.gravity.ParkedReadings.Measured;
import org.plumbline.signal.Statistics;
import org.plumbline.signal.Timeline;

/** Takes a strapdown flight's still readings from its record: one for each stay on the ground. */
public final class ParkedStep implements Step {
    /** What becomes of a flight whose drift the parked times do not give. */
    public enum UnknownDrift { REFUSE, DOUBT }

    /** The curve of each spell that was used: how much more gravity than the tie it has, and the error. */
    static final String SPOTS = "parked_spots";
    static final String ABOVE_TIE = "above_tie";

    /** Seconds of a stay that count: those nearest to the flying, after which the IMU is warm. */
    private static final double NEAREST = 1200;
    /** mGal: the most standard error of a still reading. */
    private static final double MOST_SIGMA = 1.5;
    /** A parked slope is not the flight's drift if they differ by so many standard errors, and so many mGal an hour. */
    private static final double UNEVEN_SIGMAS = 5;
    private static final double UNEVEN = 6;
    /** mGal: the standard error of a tie that is measured with a land meter. */
    private static final double GROUND_TIE = 0.02;
    private static final double HOUR = 3600;

    private static final Parameter<Optional<Path>> TIES = Parameter.file("ties", "A table of lat, lon and gravity at "
            + "the parked IMU, for flights that end away from their tie point.");
    private static final Parameter<UnknownDrift> UNKNOWN_DRIFT = Parameter.choice("unknown_drift", UnknownDrift.REFUSE,
            "Where the parked times do not give the drift: fail the flight, or mark it in doubt.");
    private static final Setting GO_ON = new Setting("parked", UNKNOWN_DRIFT.name(), "doubt");
    private static final Declaration DECLARATION = Declaration.of("parked", "Parked readings",
            "Strapdown: takes the still readings, which the drift and the tie need, from the times at rest.")
            .taking(TIES, UNKNOWN_DRIFT).needing(Names.PARKED).giving(Names.TIE_SIGMA)
            .preceding(Names.TIE_SIGMA, Names.FORCE, "drift").onlyFor(GravimeterKind.STRAPDOWN);

    /** The spells of one stay that give a still reading, and that reading as it would be on the tie point. */
    private record Tied(List<ParkedSpell> spells, Measured reading) {
    }

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        List<ParkedSpell> spells = ParkedSpell.allOf(flight);
        if (spells.isEmpty()) {
            throw new BadInputException(flight.place(), "The aircraft never stands for "
                    + Decimals.plain(ParkedSpell.SHORTEST) + " s while both the IMU and the trajectory record, so the "
                    + "accelerometers' bias cannot be tied to absolute gravity.", "Add the files of the time on the "
                    + "ground, or remove the cuts in it.");
        }
        List<GroundStay> stays = GroundStay.allOf(spells, flight.trajectory());
        TiePoints points = new TiePoints(origin(stays), context.get(TIES).map(file -> known(file, context))
                .orElse(Table.EMPTY), flight.log().tie());
        ParkedReadings readings = new ParkedReadings(flight.samples(), spells,
                flight.figures().numbers(Names.ACCELEROMETER_NOISE).get(0));
        List<Tied> tied = stays.stream().flatMap(stay -> tied(stay, points, readings, flight).stream()).toList();
        requirePrecise(tied, readings, flight.place());
        List<ParkedSpell> used = tied.stream().flatMap(one -> one.spells().stream()).toList();
        List<Measured> stills = tied.stream().map(Tied::reading).toList();
        Table samples = flight.samples().with(TieErrors.of(flight, stills, used));
        Optional<BadInputException> unknown = oneEnd(flight, stays, tied).or(() -> uneven(tied, readings, flight));
        if (unknown.isPresent()) {
            if (context.get(UNKNOWN_DRIFT) == UnknownDrift.REFUSE) {
                throw unknown.get();
            }
            context.warn(flight.place(), unknown.get().problem().matter() + " The rows are marked in doubt.");
            samples = samples.with(NumberChannel.of(Names.DOUBT, Unit.CODE, samples.size(), _ -> 1));
        }
        return withReadings(flight, stills, points.tie()).withSamples(samples)
                .withCurve(SPOTS, spots(used, points))
                .withFigure("parked_s", Unit.SECOND, used.stream().mapToDouble(one -> one.span().duration()).sum())
                .withFigure(Names.PARKED_NOISE, NavigationFigures.DENSITY, readings.noise())
                .withFigure(Names.TIE_SIGMA, Unit.MGAL, Statistics.median(samples.values(Names.TIE_SIGMA)));
    }

    /** The flight with its still readings. With a tie, they also part the vertical bias from gravity. */
    private static Flight withReadings(Flight flight, List<Measured> readings, OptionalDouble tie) {
        FlightLog log = flight.log().withStillReadings(readings.stream()
                .map(one -> new StillReading(new GpsTime(one.time()), one.value(), flight.place())).toList());
        if (tie.isEmpty()) {
            return flight.withLog(log);
        }
        double tooHigh = readings.stream().mapToDouble(Measured::value).average().orElseThrow() - tie.getAsDouble();
        return flight.withLog(log.withTie(tie.getAsDouble())).withFigure(NavigationFigures.VERTICAL_BIAS, Unit.MGAL,
                flight.figures().numbers(NavigationFigures.VERTICAL_BIAS).get(0) - tooHigh);
    }

    private static Table spots(List<ParkedSpell> spells, TiePoints points) {
        List<TiePoints.Difference> away = spells.stream().map(spell -> points.at(spell).orElseThrow()).toList();
        return Table.EMPTY.with(Names.TIME, Unit.GPS_TIME, spells.stream()
                        .mapToDouble(spell -> spell.span().start().seconds() + spell.span().duration() / 2).toArray())
                .with(ABOVE_TIE, Unit.MGAL, away.stream().mapToDouble(TiePoints.Difference::value).toArray())
                .with(Names.TIE_SIGMA, Unit.MGAL, away.stream()
                        .mapToDouble(one -> Math.hypot(GROUND_TIE, one.sigma())).toArray());
    }

    private static Table known(Path file, StepContext context) {
        Table points = TableFile.read(file, List.of(Names.LAT, Names.LON, Names.GRAVITY), ReadOptions.NONE, context);
        NumberChannel gravity = points.numbers(Names.GRAVITY);
        if (gravity.stream().anyMatch(g -> g < Earth.LEAST_GRAVITY || g > Earth.GREATEST_GRAVITY)) {
            throw new BadInputException(Place.of(file), "Not every gravity in the table is absolute and in mGal.",
                    "Write it as in 980110.388.");
        }
        return points;
    }

    /** The tie point: the first spot that the aircraft comes back to, or else the first at all. */
    private static ParkedSpell origin(List<GroundStay> stays) {
        List<ParkedSpell> first = stays.getFirst().spells();
        return first.stream().filter(spell -> stays.getLast().spells().stream()
                .anyMatch(later -> later.distanceTo(spell) <= ParkedSpell.SAME_SPOT)).findFirst()
                .orElse(first.getFirst());
    }

    private static Optional<Tied> tied(GroundStay stay, TiePoints points, ParkedReadings readings, Flight flight) {
        List<ParkedSpell> placed = stay.spells().stream().filter(spell -> points.at(spell).isPresent()).toList();
        if (placed.isEmpty()) {
            return Optional.empty();
        }
        GpsTime start = placed.getFirst().span().start();
        GpsTime end = placed.getLast().span().end();
        TimeSpan nearest = stay.isBeforeFlying(flight.trajectory()) ? new TimeSpan(end.plus(-NEAREST), end)
                : new TimeSpan(start, start.plus(NEAREST));
        Timeline time = Timeline.of(flight.samples());
        List<ParkedSpell> used = placed.stream().flatMap(spell -> spell.within(nearest, time).stream()).toList();
        return Optional.of(new Tied(used, Measured.mean(used.stream().map(spell -> {
            Measured mean = readings.mean(spell);
            TiePoints.Difference away = points.at(spell).orElseThrow();
            return new Measured(mean.time(), mean.value() - away.value(), Math.hypot(mean.sigma(), away.sigma()));
        }).toList())));
    }

    private static void requirePrecise(List<Tied> tied, ParkedReadings readings, Place place) {
        for (Tied one : tied) {
            if (one.reading().sigma() > MOST_SIGMA) {
                TimeSpan span = one.spells().getFirst().span();
                throw new BadInputException(place.at(span.start()), "The time at rest (" + span + ") gives gravity "
                        + "only to " + Decimals.fixed(one.reading().sigma(), 1) + " mGal, with a noise of "
                        + Decimals.fixed(readings.noise(), 0) + " mGal/√Hz. A tie needs " + Decimals.plain(MOST_SIGMA)
                        + ".", "Record for longer while the aircraft stands undisturbed on the tie point.");
            }
        }
    }

    /** Why there is no still reading on one side of the flying, if so. */
    private static Optional<BadInputException> oneEnd(Flight flight, List<GroundStay> stays, List<Tied> tied) {
        if (tied.size() > 1) {
            return Optional.empty();
        }
        Cure without = Cure.of(" To go on with a level that may be off by some mGal, give ", GO_ON, ".");
        if (stays.size() > 1) {
            ParkedSpell last = stays.getLast().spells().getLast();
            return Optional.of(new BadInputException(flight.place().at(last.span().start()), "The flight ends "
                    + Decimals.fixed(last.distanceTo(origin(stays)) / 1000, 1) + " km from its tie point, at "
                    + Decimals.fixed(last.lat(), 5) + ", " + Decimals.fixed(last.lon(), 5) + ". Gravity there is not "
                    + "known, so neither is the IMU's drift.", Cure.of("List that place in a table of lat, lon and "
                    + "gravity, and give ", new Setting("parked", TIES.name(), "FILE"), ".", without)));
        }
        String lacking = stays.getFirst().isBeforeFlying(flight.trajectory()) ? "after" : "before";
        return Optional.of(new BadInputException(flight.place(), "The IMU and the trajectory record no time at rest "
                + lacking + " the flying, so the IMU's drift is not known.",
                Cure.of("Add the files of that time.", without)));
    }

    /** Why the drift is no straight line, if a parked time shows that. */
    private static Optional<BadInputException> uneven(List<Tied> tied, ParkedReadings readings, Flight flight) {
        Measured first = tied.getFirst().reading();
        Measured last = tied.getLast().reading();
        double drift = HOUR * (last.value() - first.value()) / (last.time() - first.time());
        return tied.stream().flatMap(one -> one.spells().stream()).flatMap(spell -> readings.slope(spell).stream())
                .filter(slope -> Math.abs(HOUR * slope.value() - drift)
                        > Math.max(UNEVEN, UNEVEN_SIGMAS * HOUR * slope.sigma()))
                .findFirst().map(slope -> new BadInputException(flight.place().at(new GpsTime(slope.time())),
                        "Parked around " + new GpsTime(slope.time()).toUtcClock() + ", the IMU drifts by "
                        + Decimals.fixed(HOUR * slope.value(), 1) + " mGal an hour, but over the flight by "
                        + Decimals.fixed(drift, 1) + ". So its drift is no straight line, as when it warms up.",
                        Cure.of("Give its calibration with ", new Setting("temperature", "table", "FILE"),
                                ". To go on with a level that may be off by some mGal, give ", GO_ON, ".")));
    }
}
