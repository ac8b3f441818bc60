package org.plumbline.corrections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.core.flight.Flag;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.core.words.Decimals;
import org.plumbline.signal.Kernel;
import org.plumbline.signal.Run;
import org.plumbline.signal.Timeline;

/** Finds stretches that are much rougher than the rest of a flight. Air that is rough throughout is no event. */
final class RoughAir {
    /** The σ of the Gaussian over which the RMS is taken, in seconds. */
    private static final double OVER = 15;
    /** The σ in seconds of a Gaussian that takes off the pilot's own climbing and sinking, as over terrain. */
    private static final double STEERED = 4;
    /** mGal RMS. Less is ordinary air, however calm the rest of the flight is. */
    private static final double ORDINARY = 20_000;

    private RoughAir() {
    }

    static List<Flag> flags(Table samples, List<Stretch> stretches, double times) {
        double[] force = samples.values(Names.FORCE);
        double[] motion = samples.values(VerticalAccelerationStep.ACCELERATION);
        List<double[]> levels = stretches.stream().map(stretch -> {
            Kernel kernel = Kernel.gaussian(OVER / stretch.time().interval());
            Kernel steered = Kernel.gaussian(STEERED / stretch.time().interval());
            double[] felt = rms(stretch.rows().of(force), steered, kernel);
            double[] seen = rms(stretch.rows().of(motion), steered, kernel);
            // Real motion is in both. What is in one alone is a fault of that one.
            return ChannelArithmetic.of(felt.length, i -> Math.min(felt[i], seen[i]));
        }).toList();
        double usual = ChannelArithmetic.median(levels.stream().flatMapToDouble(Arrays::stream));
        double limit = Math.max(ORDINARY, times * usual);
        String both = GravimeterKind.isStrapdown(samples) ? "IMU and trajectory both " : "Meter and trajectory both ";
        String whose = GravimeterKind.isStrapdown(samples) ? "An IMU's" : "A meter's";
        List<Flag> flags = new ArrayList<>();
        for (int at = 0; at < levels.size(); at++) {
            double[] level = levels.get(at);
            Timeline time = stretches.get(at).time();
            int first = stretches.get(at).rows().from();
            for (Run run : MeterMisfit.joined(Run.where(level.length, i -> level[i] > limit),
                    2 * OVER / time.interval())) {
                double worst = Decimals.round(Arrays.stream(run.of(level)).max().orElseThrow() / 100, 0) * 100;
                flags.add(new Flag("turbulence", TimeSpan.of(Math.floor(time.at(first + run.from())) - 1,
                        Math.ceil(time.at(first + run.to() - 1)) + 1), worst, Unit.MGAL, both
                        + "show vertical accelerations of " + Decimals.fixed(worst, 0) + " mGal RMS, "
                        + Decimals.fixed(worst / usual, 1) + " times the flight's usual. " + whose
                        + " errors grow with them."));
            }
        }
        return flags;
    }

    private static double[] rms(double[] values, Kernel steered, Kernel kernel) {
        double[] slow = steered.apply(values);
        double[] power = kernel.apply(ChannelArithmetic.of(values.length, i ->
                (values[i] - slow[i]) * (values[i] - slow[i])));
        return ChannelArithmetic.of(power.length, i -> Math.sqrt(power[i]));
    }
}
