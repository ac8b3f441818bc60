package org.plumbline.inertial.gravity;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.words.Decimals;
import org.plumbline.inertial.record.ImuRecord;
import org.plumbline.signal.Run;
import org.plumbline.signal.Statistics;
import org.plumbline.signal.Timeline;

/** Takes off the part of the vertical accelerometer's bias that follows its temperature. */
public final class TemperatureStep implements Step {
    static final Unit CELSIUS = new Unit("degC");

    private static final String CORRECTION = "temperature_bias";
    private static final String SIGMA = "temperature_sigma";
    private static final String BIAS = "bias";
    /** Standard errors from zero at which a coefficient is believed. */
    private static final double SIGNIFICANT = 4;
    /** mGal: the most standard error that the temperature may leave in a row that is not in doubt. */
    private static final double MOST_SIGMA = 1.5;
    /** mGal a kelvin: the error of leaving an unknown coefficient at zero, for a sensor that compensates itself. */
    private static final double UNKNOWN = 1;
    /** Seconds. A temperature is not interpolated over more. */
    private static final double LONGEST_STEP = 600;
    private static final Unit COEFFICIENT = new Unit("mGal/K");

    private static final Parameter<Optional<Path>> TABLE = Parameter.file("table", "The IMU's calibration: a table of "
            + "temperature in °C, and the bias in mGal by which it then reads gravity too high.");
    private static final Parameter<Optional<Path>> LOG = Parameter.file("log", "A table of time and temperature in "
            + "°C, for an IMU whose own file has none.");
    private static final Parameter<Boolean> FIT = Parameter.flag("fit", true, "Without a table: whether to fit a "
            + "coefficient to the parked times, and apply it if they determine it.");
    private static final Declaration DECLARATION = Declaration.of("temperature", "Temperature",
            "Strapdown: takes off the bias that follows the IMU's temperature, from a table or the parked times.")
            .taking(TABLE, LOG, FIT).needing(Names.PARKED)
            .giving(Names.RAW_GRAVITY, CORRECTION, ImuRecord.TEMPERATURE)
            .preceding(CORRECTION, Names.TIE_SIGMA, Names.FORCE).onlyFor(GravimeterKind.STRAPDOWN);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight recorded, StepContext context) {
        Flight flight = context.get(LOG).map(file -> withLogged(recorded, file, context)).orElse(recorded);
        Optional<Path> table = context.get(TABLE);
        if (!flight.samples().has(ImuRecord.TEMPERATURE)) {
            if (table.isPresent()) {
                throw new BadInputException(flight.place(), "There is a calibration, but the IMU's file has no "
                        + "temperature.", Cure.of("Give a table of time and temperature with ",
                        new Setting("temperature", LOG.name(), "FILE"), "."));
            }
            return context.leaveOut(flight, "no temperature");
        }
        if (table.isPresent()) {
            return calibrated(flight, table.get(), context);
        }
        return context.get(FIT) ? fitted(flight, context) : context.leaveOut(flight, "no table");
    }

    /** The standard error in mGal that a fitted coefficient leaves in each row after the drift; zero without one. */
    static double[] sigmas(Table samples) {
        return samples.has(SIGMA) ? samples.values(SIGMA) : new double[samples.size()];
    }

    private static Flight withLogged(Flight flight, Path file, StepContext context) {
        GpsTime start = new GpsTime(flight.samples().numbers(Names.TIME).get(0));
        Table log = TableFile.read(file, List.of(Names.TIME, ImuRecord.TEMPERATURE),
                ReadOptions.NONE.withDate(start.utcDate()), context);
        double[] logged = Linear.at(flight.samples().values(Names.TIME), log.values(Names.TIME),
                log.values(ImuRecord.TEMPERATURE), LONGEST_STEP);
        if (Arrays.stream(logged).allMatch(Double::isNaN)) {
            throw new BadInputException(Place.of(file), "The table has no temperature at the time of "
                    + flight.name() + ".", "Add that flight's, with the times as in 2026-05-11T09:40:05Z and at most "
                    + Decimals.plain(LONGEST_STEP) + " s apart.");
        }
        return flight.withSamples(flight.samples().with(ImuRecord.TEMPERATURE, CELSIUS, logged));
    }

    private static Flight calibrated(Flight flight, Path file, StepContext context) {
        Table table = TableFile.read(file, List.of(ImuRecord.TEMPERATURE, BIAS), ReadOptions.NONE, context);
        double[] known = table.values(ImuRecord.TEMPERATURE);
        double[] temperature = flight.samples().values(ImuRecord.TEMPERATURE);
        DoubleSummaryStatistics range = Arrays.stream(temperature).filter(Double::isFinite).summaryStatistics();
        if (range.getMin() < known[0] || range.getMax() > known[known.length - 1]) {
            throw new BadInputException(Place.of(file), "The calibration runs from " + Decimals.fixed(known[0], 1)
                    + " to " + Decimals.fixed(known[known.length - 1], 1) + " °C, but " + flight.name() + " from "
                    + Decimals.fixed(range.getMin(), 1) + " to " + Decimals.fixed(range.getMax(), 1) + ".",
                    "Extend the table to cover that.");
        }
        return corrected(flight, Linear.at(temperature, known, table.values(BIAS), Double.POSITIVE_INFINITY), context);
    }

    private static Flight fitted(Flight flight, StepContext context) {
        Table samples = flight.samples();
        double[] temperature = samples.values(ImuRecord.TEMPERATURE);
        List<ParkedSpell> spells = ParkedSpell.allOf(flight);
        if (spells.isEmpty()) {
            return context.leaveOut(flight, "no time at rest");
        }
        TemperatureFit fit = TemperatureFit.of(samples, spells, temperature);
        boolean applied = Math.abs(fit.coefficient()) > SIGNIFICANT * fit.sigma();
        double uncertain = applied ? fit.sigma() : Math.min(UNKNOWN, Math.hypot(fit.coefficient(), fit.sigma()));
        double[] sigma = Arrays.stream(beyondDrift(samples, spells, temperature))
                .map(kelvin -> Double.isNaN(kelvin) ? 0 : uncertain * Math.abs(kelvin)).toArray();
        samples = samples.with(SIGMA, Unit.MGAL, sigma);
        double worst = Arrays.stream(sigma).max().orElseThrow();
        if (worst > MOST_SIGMA) {
            context.warn(flight.place(), "The IMU's temperature changes by " + Decimals.fixed(worst / uncertain, 1)
                    + " K in flight, and the parked times do not show well enough what that does. The rows are marked "
                    + "in doubt.", Cure.of("Give its calibration with ", new Setting("temperature", TABLE.name(),
                    "FILE"), ", or ", Setting.off("temperature"), " if it compensates itself."));
            samples = samples.with(NumberChannel.of(Names.DOUBT, Unit.CODE, sigma.length,
                    row -> sigma[row] > MOST_SIGMA ? 1 : 0));
        }
        double usual = Statistics.median(temperature);
        double[] bias = !applied ? new double[temperature.length]
                : Arrays.stream(temperature).map(now -> fit.coefficient() * (now - usual)).toArray();
        boolean determined = Double.isFinite(fit.sigma());
        return corrected(flight.withSamples(samples), bias, context)
                .withFigure("temperature_coefficient", COEFFICIENT, determined ? fit.coefficient() : Double.NaN)
                .withFigure("temperature_coefficient_sigma", COEFFICIENT, determined ? fit.sigma() : Double.NaN)
                .withFigure("temperature_coefficient_used", COEFFICIENT, applied ? fit.coefficient() : 0);
    }

    /** The temperature less the straight line between the first and last parked time, which the drift takes off. */
    private static double[] beyondDrift(Table samples, List<ParkedSpell> spells, double[] temperature) {
        Timeline time = Timeline.of(samples);
        SimpleRegression line = new SimpleRegression();
        for (ParkedSpell spell : List.of(spells.getFirst(), spells.getLast())) {
            line.addData(spell.mean(time).of(time::at) - time.at(0), Statistics.mean(spell.rows().of(temperature)));
        }
        double only = Statistics.mean(spells.getFirst().rows().of(temperature));
        return IntStream.range(0, time.size()).mapToDouble(row -> temperature[row]
                - (spells.size() == 1 ? only : line.predict(time.at(row) - time.at(0)))).toArray();
    }

    private static Flight corrected(Flight flight, double[] bias, Problems problems) {
        Table samples = flight.samples();
        NumberChannel reading = samples.numbers(Names.RAW_GRAVITY);
        Timeline time = Timeline.of(samples);
        List<Run> lacking = time.runs(row -> Double.isNaN(bias[row]) && !Double.isNaN(reading.get(row)));
        if (!lacking.isEmpty()) {
            problems.warn(flight.place(), "There is no temperature, and so no gravity, for "
                    + Math.round(lacking.stream().mapToInt(Run::length).sum() * time.interval()) + " s, first "
                    + time.span(lacking.getFirst()) + ".");
        }
        return flight.withSamples(samples.with(CORRECTION, Unit.MGAL, bias).with(
                NumberChannel.of(Names.RAW_GRAVITY, Unit.MGAL, bias.length, row -> reading.get(row) - bias[row])));
    }
}
