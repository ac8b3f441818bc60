package org.plumbline.field;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.field.estimate.Quantity;
import org.plumbline.field.restore.FieldValues;

/** What the field gives at a place. Each is a column, and has another with its standard error. */
public enum FieldQuantity {
    DISTURBANCE(Quantity.DISTURBANCE, Unit.MGAL, FieldValues::disturbance),
    FREE_AIR(Quantity.ANOMALY, Unit.MGAL, FieldValues::anomaly),
    HEIGHT_ANOMALY(Quantity.HEIGHT_ANOMALY, Unit.METRE, FieldValues::heightAnomaly),
    GEOID_HEIGHT(Quantity.HEIGHT_ANOMALY, Unit.METRE, FieldValues::heightAnomaly),
    DEFLECTION_NORTH(Quantity.DEFLECTION_NORTH, new Unit("arcsec"), FieldValues::deflectionNorth),
    DEFLECTION_EAST(Quantity.DEFLECTION_EAST, new Unit("arcsec"), FieldValues::deflectionEast);

    private final Quantity estimated;
    private final Unit unit;
    private final Function<FieldValues, double[]> known;

    FieldQuantity(Quantity estimated, Unit unit, Function<FieldValues, double[]> known) {
        this.estimated = estimated;
        this.unit = unit;
        this.known = known;
    }

    /** The one that a column is, or is the standard error of. */
    public static Optional<FieldQuantity> named(String column) {
        String name = column.toLowerCase(Locale.ROOT).replace('-', '_');
        return Stream.of(values()).filter(one -> name.equals(one.toString()) || name.equals(one + Names.SIGMA_ENDING))
                .findFirst();
    }

    /** Whether a gravimeter observes it. */
    public boolean isGravity() {
        return estimated.isGravity();
    }

    Quantity estimated() {
        return estimated;
    }

    Unit unit() {
        return unit;
    }

    double[] in(FieldValues values) {
        return known.apply(values);
    }

    /** A column of this quantity, to a tenth of a millimetre or a thousandth of another unit. */
    NumberChannel column(String name, double[] values) {
        int decimals = unit.equals(Unit.METRE) ? 4 : 3;
        return NumberChannel.of(name, unit, values.length, row -> Decimals.round(values[row], decimals));
    }

    /** Its column's name. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
