package org.plumbline.io.imu;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.imu.ImuAxes;
import org.plumbline.core.imu.ImuHeader;
import org.plumbline.core.imu.ImuSink;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.words.Spelling;
import org.plumbline.io.binary.Frames;
import org.plumbline.io.binary.WeekCount;

/**
 * One pass through an XCOM log.
 *
 * <p>The temperature is the mean of TEMP's sixth to eighth values, which iMAR's Python reader names as the
 * accelerometers'. Its C header says that the order depends on the unit.
 */
final class XcomSamples {
    private static final int VALUES = 6;
    /** No IMU reads more, in m/s² or rad/s. */
    private static final double LARGEST = 1e4;
    private static final int TEMP = 0x22;
    /** Where TEMP has the accelerometers' temperatures, after those of five boards. */
    private static final int OF_ACCELEROMETERS = XcomFraming.HEADER + 5 * Float.BYTES;
    /** The status bits for a gyro and an accelerometer beyond their range. */
    private static final int OVER_RANGE = 0x30;

    private final Source source;
    private final XcomSeries series;
    private final ReadOptions options;
    private final ImuSink sink;
    private final Problems problems;
    private final WeekCount weeks;
    private final double[] values = new double[VALUES];
    private @Nullable ImuClock clock;
    private double temperature = Double.NaN;
    private long untimed;
    private long overRange;

    XcomSamples(Source source, XcomSeries series, ReadOptions options, ImuSink sink, Problems problems) {
        this.source = source;
        this.series = series;
        this.options = options;
        this.sink = sink;
        this.problems = problems;
        this.weeks = new WeekCount(_ -> Optional.empty(), options, source.place(), problems);
    }

    /** Hands on each rate as its increment over so many seconds. */
    void stream(double interval) throws IOException {
        try (Frames frames = Frames.open(source, ByteOrder.LITTLE_ENDIAN, new XcomFraming(), problems)) {
            while (!sink.isDone() && frames.next()) {
                ByteBuffer message = frames.record();
                if (series.kind().isOf(message) && !take(message, interval)) {
                    frames.refuse();
                } else if (message.get(1) == TEMP) {
                    noteTemperature(message);
                }
            }
        }
        if (clock == null) {
            throw new BadInputException(source.place(), "None of its " + series.kind() + " messages can be right.",
                    "Copy the log from the unit again.");
        }
        if (untimed > 0) {
            problems.note(source.place(), "Left out " + Spelling.count(untimed, "sample")
                    + " logged while the unit did not know the time.");
        }
        if (overRange > 0) {
            problems.warn(source.place(), "At " + Spelling.count(overRange, "sample") + " the unit reports that a "
                    + "sensor has been beyond its range.");
        }
    }

    /** Takes a sample, and says whether its contents can be right. */
    private boolean take(ByteBuffer message, double interval) {
        double seconds = Integer.toUnsignedLong(message.getInt(8)) + 1e-6 * message.getInt(12);
        if (!readValues(message) || seconds >= 2 * GpsTime.WEEK) {
            return false;
        }
        int week = XcomSeries.weekOf(message);
        if (series.dated() && !WeekCount.isWeek(week)) {
            untimed += week == 0 ? 1 : 0;
            return week == 0;
        }
        double stamp = series.dated() ? weeks.unroll(GpsTime.ofWeek(week, seconds)).seconds() : seconds;
        double time = clockFrom(stamp).time(stamp);
        if (!Double.isNaN(temperature)) {
            sink.temperature(temperature);
            temperature = Double.NaN;
        }
        overRange += (message.getChar(message.limit() - XcomFraming.FOOTER) & OVER_RANGE) == 0 ? 0 : 1;
        sink.sample(time, interval * values[3], interval * values[4], interval * values[5], interval * values[0],
                interval * values[1], interval * values[2]);
        return true;
    }

    private boolean readValues(ByteBuffer message) {
        boolean sound = message.limit() >= XcomFraming.HEADER + VALUES * Float.BYTES + XcomFraming.FOOTER;
        for (int i = 0; sound && i < VALUES; i++) {
            values[i] = message.getFloat(XcomFraming.HEADER + i * Float.BYTES);
            sound = Math.abs(values[i]) < LARGEST;
        }
        return sound;
    }

    /** The first stamp sets the clock, and sends the header. */
    private ImuClock clockFrom(double stamp) {
        ImuClock known = clock;
        if (known == null) {
            known = series.dated() ? ImuClock.counting(0)
                    : ImuClock.ofWeek(stamp, false, options, source.place(), problems);
            clock = known;
            sink.header(new ImuHeader("", Double.NaN, ImuAxes.FORWARD_RIGHT_DOWN, Optional.empty(), known.undated()));
        }
        return known;
    }

    /** The mean of the accelerometers that have a thermometer. The others read 0. */
    private void noteTemperature(ByteBuffer message) {
        double sum = 0;
        int count = 0;
        for (int at = OF_ACCELEROMETERS; at < OF_ACCELEROMETERS + 3 * Float.BYTES; at += Float.BYTES) {
            double celsius = at + Float.BYTES + XcomFraming.FOOTER <= message.limit() ? message.getFloat(at) : 0;
            if (celsius != 0 && Math.abs(celsius) < 150) {
                sum += celsius;
                count++;
            }
        }
        temperature = sum / count;
    }
}
