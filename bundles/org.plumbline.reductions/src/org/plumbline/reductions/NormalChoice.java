package org.plumbline.reductions;

import java.util.List;
import org.plumbline.core.extension.Ellipsoid;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Names;
import org.plumbline.geodesy.Atmosphere;
import org.plumbline.geodesy.NormalFormula;

/** The parameters that choose a normal field, and the field that they choose. */
record NormalChoice(NormalFormula formula, boolean atmosphere) {
    static final Parameter<Ellipsoid> ELLIPSOID = Parameter.ellipsoid("ellipsoid", "grs80", "The level ellipsoid.");
    static final Parameter<NormalFormula.Surface> FORMULA = Parameter.choice("formula",
            NormalFormula.Surface.SOMIGLIANA, "Gravity on the ellipsoid. A series brings its own ellipsoid.");
    static final Parameter<NormalFormula.FreeAir> FREE_AIR = Parameter.choice("free_air",
            NormalFormula.FreeAir.CLOSED, "Its change with height: exact, of second order in two forms, or linear.");
    static final Parameter<Boolean> ATMOSPHERE = Parameter.flag("atmosphere", false,
            "Subtract the atmospheric correction from normal gravity.");
    static final String AIR = "atmosphere";

    static NormalChoice of(StepContext context) {
        Ellipsoid chosen = context.get(ELLIPSOID);
        String own = switch (context.get(FORMULA)) {
            case SOMIGLIANA -> "";
            case IGF_1967 -> "grs67";
            case IGF_1930 -> "international-1924";
        };
        if (!own.isEmpty() && !List.of(own, ELLIPSOID.defaultText()).contains(chosen.declaration().id())) {
            throw new BadInputException(Place.NOWHERE, "The series " + context.settings().text(FORMULA) + " is of "
                    + own + ", not of " + chosen.declaration().label() + ".",
                    "Leave out the ellipsoid or the formula.");
        }
        return new NormalChoice(new NormalFormula(
                own.isEmpty() ? chosen : context.extensions().ellipsoids().get(own, Place.NOWHERE),
                context.get(FORMULA), context.get(FREE_AIR)), context.get(ATMOSPHERE));
    }

    double at(double latitude, double height) {
        return formula.at(latitude, height) - (atmosphere ? Atmosphere.correction(height) : 0);
    }

    Points withFacts(Points points) {
        return points.withFact(Names.ELLIPSOID, formula.ellipsoidName()).withFact(Names.FORMULA, formula.describe());
    }

    /** The end of a sentence. */
    String describe() {
        return "normal gravity of the " + formula.ellipsoidName() + " ellipsoid by " + formula.describe()
                + (atmosphere ? ", less the atmospheric correction of Wenzel (1985)."
                        : ", with no atmospheric correction.");
    }
}
