package org.plumbline.corrections;

import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Ellipsoid;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.geodesy.NormalGravity;

/** Normal gravity at the aircraft, and the disturbance. */
public final class NormalGravityStep implements Step {
    private static final Parameter<Ellipsoid> ELLIPSOID =
            Parameter.ellipsoid("ellipsoid", "grs80", "The level ellipsoid.");
    private static final Declaration DECLARATION = Declaration.of("normal-gravity", "Normal gravity",
            "Computes normal gravity at each point in closed form, and gravity minus it. Put before the filter, it "
                    + "keeps the aircraft's changes of height from being smeared into the result.")
            .taking(ELLIPSOID).needing(Names.GRAVITY, Names.LAT, Names.H)
            .giving(Names.DISTURBANCE, Names.NORMAL_GRAVITY);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        Table samples = flight.samples();
        Ellipsoid ellipsoid = context.get(ELLIPSOID);
        NormalGravity field = new NormalGravity(ellipsoid);
        NumberChannel lat = samples.numbers(Names.LAT);
        NumberChannel height = samples.numbers(Names.H);
        return flight.withSamples(Columns.corrected(
                samples.with(samples.numbers(Names.GRAVITY).named(Names.DISTURBANCE)), Names.DISTURBANCE, -1,
                Names.NORMAL_GRAVITY, Columns.of(samples.size(), i -> field.at(lat.get(i), height.get(i))))
                .withFact(Names.ELLIPSOID, ellipsoid.declaration().label()));
    }
}
