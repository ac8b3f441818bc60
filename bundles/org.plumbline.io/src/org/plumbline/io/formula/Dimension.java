package org.plumbline.io.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.plumbline.core.table.Unit;
import org.plumbline.io.values.Units;

/**
 * What is known of the unit of a part of a formula. A number in a formula may have a unit that is not written: 0.3086
 * turns metres into mGal, and 0.3048 feet into metres. So the numbers by which a part was multiplied are kept.
 *
 * <p>So {@code ALT*0.3048} of a column in feet is in metres, and {@code 0.3086*h} can be added to mGal. A power of ten
 * converts only to metres, mGal or seconds. Other products, powers and roots have no unit.
 *
 * @param unit {@link Unit#NONE} for a number, and for a column that states none
 * @param factors the numbers that it is the product of, or was multiplied by
 * @param constant whether it is made of numbers alone
 */
record Dimension(Unit unit, List<Double> factors, boolean constant) {
    static final Unit RADIAN = new Unit("rad");
    static final Dimension UNKNOWN = of(Unit.NONE);
    /** The conversions out of a held unit whose factor can mean nothing else, as 10 or 1000 can. */
    private static final Map<Unit, Unit> CONVERTED = Map.of(Unit.DEGREE, RADIAN, Unit.METRE, new Unit("ft"),
            Unit.METRE_PER_SECOND, new Unit("kn"));
    /** How near a typed factor is to the exact one, as 1/3.28 is to 0.3048. */
    private static final double TYPED = 0.002;

    static Dimension of(Unit unit) {
        return new Dimension(unit, List.of(), false);
    }

    static Dimension ofNumber(double value) {
        return new Dimension(Unit.NONE, List.of(value), true);
    }

    boolean isStated() {
        return !unit.equals(Unit.NONE) && !unit.equals(Unit.CODE);
    }

    /** Whether a number may have given it another unit than its column's. */
    boolean isScaled() {
        return !factors.isEmpty();
    }

    /** The unit in which Plumbline holds such a quantity. */
    Unit held() {
        return Units.parse(unit.symbol()).map(Units.Scale::unit).orElse(unit);
    }

    /** What its values must be multiplied by to be in a unit; empty if they are of another kind. */
    OptionalDouble factorTo(Unit target) {
        if (!isStated()) {
            return OptionalDouble.of(1);
        }
        OptionalDouble exact = ratio(unit, target);
        if (exact.isEmpty()) {
            return isScaled() ? OptionalDouble.of(1) : exact;
        }
        return factorsWithout(exact.getAsDouble()).isPresent() ? OptionalDouble.of(1) : exact;
    }

    /** Whether the two units measure the same kind of quantity. */
    boolean isLike(Dimension other) {
        return ratio(unit, other.unit).isPresent();
    }

    private static OptionalDouble ratio(Unit from, Unit to) {
        if (from.equals(to)) {
            return OptionalDouble.of(1);
        }
        Optional<Units.Scale> one = Units.parse(from.symbol());
        Optional<Units.Scale> other = Units.parse(to.symbol());
        return one.isPresent() && other.isPresent() && one.get().unit().equals(other.get().unit())
                ? OptionalDouble.of(one.get().factor() / other.get().factor()) : OptionalDouble.empty();
    }

    /** Its other factors, if some in a row make this one, as pi and 1/180 do. */
    private Optional<List<Double>> factorsWithout(double wanted) {
        for (int first = 0; first < factors.size(); first++) {
            double product = 1;
            for (int last = first; last < factors.size(); last++) {
                product *= factors.get(last);
                if (Math.abs(Math.abs(product / wanted) - 1) < TYPED) {
                    return Optional.of(Stream.concat(factors.stream().limit(first), factors.stream().skip(last + 1L))
                            .toList());
                }
            }
        }
        return Optional.empty();
    }

    Dimension times(Dimension other) {
        if (!constant && !other.constant || unit.equals(Unit.GPS_TIME) || other.unit.equals(Unit.GPS_TIME)) {
            return UNKNOWN;
        }
        Dimension column = constant ? other : this;
        Dimension product = new Dimension(column.isStated() ? column.unit : Unit.NONE,
                Stream.concat(factors.stream(), other.factors.stream()).toList(), column.constant);
        // The user who multiplies by a conversion's own factor has converted.
        Unit usual = CONVERTED.getOrDefault(column.unit, column.held());
        double conversion = ratio(column.unit, usual).orElse(1);
        return product.factorsWithout(conversion).filter(_ -> conversion != 1)
                .map(others -> new Dimension(usual, others, false)).orElse(product);
    }

    Dimension inverse() {
        return constant ? new Dimension(unit, factors.stream().map(factor -> 1 / factor).toList(), true) : UNKNOWN;
    }

    /** That in which two parts are added or compared. */
    Dimension sharedWith(Dimension other) {
        if (!isStated() && !other.isStated()) {
            return UNKNOWN;
        }
        if (!isStated() || !other.isStated()) {
            return isStated() ? this : other;
        }
        if (isLike(other)) {
            boolean same = unit.equals(other.unit);
            boolean bothScaled = isScaled() && other.isScaled();
            List<Double> common = same && factors.equals(other.factors) ? factors : List.of(Double.NaN);
            return new Dimension(same ? unit : held(), bothScaled ? common : List.of(), false);
        }
        if (isScaled() && other.isScaled()) {
            return UNKNOWN;
        }
        if (!isScaled() && !other.isScaled()) {
            throw new FormulaException(unit + " and " + other.unit + " cannot be added or compared.",
                    "Check the columns, or multiply one by the factor that gives it the other's unit.");
        }
        return isScaled() ? other : this;
    }
}
