package org.plumbline.io.lines;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.words.Decimals;
import org.plumbline.geodesy.Earth;
import org.plumbline.geodesy.NormalFormula;
import org.plumbline.geodesy.NormalGravity;
import org.plumbline.io.input.ResultFacts;

/**
 * The normal gravity and the datum of one cruise, by which its values are brought to GRS80 and IGSN71.
 *
 * <p>The formula is that of 1930, 1967 or 1980 which fits gravity less the anomaly to 0.3 mGal, or else the header's.
 * The anomaly gains that formula less GRS80. The datum is Potsdam if the header says so, or if a cruise before 1971 has
 * the formula of 1930; gravity and the anomaly then lose 14 mGal. A later cruise with that formula and no datum is
 * taken to be on IGSN71, with a warning. The error of a cruise's own tie stays.
 *
 * @param formula that of its anomaly; empty if neither its values nor its header tell it
 * @param datum that of its gravity, in words; empty if it is not known
 * @param anomalyOnIgsn71 whether the Potsdam correction is in its anomaly already, though not in its gravity
 */
record CruiseReference(Optional<Formula> formula, String datum, boolean anomalyOnIgsn71) {
    private static final String GRAVITY = "GRA_OBS";
    private static final String ANOMALY = "FREEAIR";
    private static final String ORIGINAL = "_original";
    private static final Pattern POTSDAM = Pattern.compile("(?i).*potsdam.*");
    /** mGal. The conventional correction, which came with the Geodetic Reference System 1967. */
    private static final double POTSDAM_CORRECTION = -14;
    /** mGal. The fields are rounded to 0.1, and the formulas of 1967 and 1980 are over 0.8 apart. */
    private static final double FIT = 0.3;
    private static final double BEFORE_IGSN71 = GpsTime.fromUtc(LocalDate.of(1971, 1, 1), 0).seconds();
    private static final NormalGravity GRS80 = new NormalGravity(Earth.GRS80);

    /** What a cruise's header says, in words. */
    record Stated(String formula, String datum) {
    }

    /** Normal gravity at sea level. That of 1924 is not here: its term in longitude is quoted in two forms. */
    enum Formula {
        OF_1980("1980", "(19|GRS|WGS|')\\W?8[04]", latitude -> GRS80.at(latitude, 0)),
        OF_1967("1967", "(19|GRS|IAG|')\\W?67", NormalFormula::series1967),
        OF_1930("1930", "(19|IGF|')\\W?30", NormalFormula::series1930);

        private final String year;
        private final Pattern words;
        private final DoubleUnaryOperator atLatitude;

        Formula(String year, String words, DoubleUnaryOperator atLatitude) {
            this.year = year;
            this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
            this.atLatitude = atLatitude;
        }

        double at(double latitude) {
            return atLatitude.applyAsDouble(latitude);
        }
    }

    /**
     * The table on GRS80 and IGSN71, as far as its cruises' references are known. A column that changes is also kept as
     * it was.
     *
     * @param surveys the cruise of each row
     */
    static Table onGrs80(Table table, List<String> surveys, Function<String, Stated> header, Place place,
            Problems problems) {
        if (!table.has(Names.TIME, "LAT") || !table.has(GRAVITY) && !table.has(ANOMALY)) {
            return table;
        }
        Map<String, CruiseReference> cruises = new LinkedHashMap<>();
        IntStream.range(0, table.size()).boxed()
                .collect(Collectors.groupingBy(surveys::get, LinkedHashMap::new, Collectors.toList()))
                .forEach((survey, rows) -> {
                    Table own = table.select(rows.stream().mapToInt(Integer::intValue).toArray());
                    CruiseReference reference = of(own, header.apply(survey));
                    reference.report(survey, own, place, problems);
                    cruises.put(survey, reference);
                });
        List<CruiseReference> byRow = surveys.stream().map(name -> Objects.requireNonNull(cruises.get(name))).toList();
        NumberChannel lat = table.numbers("LAT");
        Table result = shifted(table, GRAVITY, row -> byRow.get(row).gravityShift());
        result = shifted(result, ANOMALY, row -> byRow.get(row).anomalyShift(lat.get(row)));
        if (cruises.values().stream().anyMatch(cruise -> !cruise.datum.isEmpty())) {
            result = result.with(TextChannel.of(Names.GRAVITY_DATUM,
                    byRow.stream().map(cruise -> cruise.isOnPotsdam() ? "IGSN71" : cruise.datum).toList()));
        }
        if (!table.has(ANOMALY)) {
            return result;
        }
        NumberChannel anomaly = table.numbers(ANOMALY);
        boolean known = IntStream.range(0, table.size())
                .allMatch(row -> Double.isNaN(anomaly.get(row)) || byRow.get(row).formula.isPresent());
        return result.withFact(Names.FORMULA, known ? "GRS80" : ResultFacts.UNKNOWN_FORMULA);
    }

    /** The values outrank the header, which may have been filled in years later. */
    private static CruiseReference of(Table rows, Stated stated) {
        boolean early = Arrays.stream(rows.values(Names.TIME)).anyMatch(time -> time < BEFORE_IGSN71);
        Optional<Formula> named = Arrays.stream(Formula.values())
                .filter(formula -> formula.words.matcher(stated.formula()).find()).findFirst();
        List<CruiseReference> candidates = new ArrayList<>();
        for (Formula formula : Formula.values()) {
            candidates.add(new CruiseReference(Optional.of(formula), stated.datum(), false));
            if (formula != Formula.OF_1930 && POTSDAM.matcher(stated.datum()).matches()) {
                candidates.add(new CruiseReference(Optional.of(formula), stated.datum(), true));
            }
        }
        CruiseReference found = candidates.stream().filter(candidate -> candidate.misfit(rows) < FIT)
                .min(Comparator.comparingDouble(candidate -> candidate.misfit(rows)))
                .orElse(new CruiseReference(named, stated.datum(), false));
        // The formula of 1930 is on the Potsdam datum, and there was no other then.
        return early && found.isOf1930WithoutDatum() ? new CruiseReference(found.formula, "Potsdam", false) : found;
    }

    /** The median distance of the anomaly from the one that gravity gives; NaN if no row has both. */
    private double misfit(Table rows) {
        if (!rows.has(GRAVITY, ANOMALY)) {
            return Double.NaN;
        }
        NumberChannel lat = rows.numbers("LAT");
        NumberChannel gravity = rows.numbers(GRAVITY);
        NumberChannel anomaly = rows.numbers(ANOMALY);
        double correction = anomalyOnIgsn71 ? POTSDAM_CORRECTION : 0;
        double[] misses = IntStream.range(0, rows.size()).filter(row -> Math.abs(lat.get(row)) <= 90)
                .mapToDouble(row -> gravity.get(row) + correction - formula.orElseThrow().at(lat.get(row))
                        - anomaly.get(row))
                .filter(Double::isFinite).map(Math::abs).sorted().toArray();
        return misses.length == 0 ? Double.NaN : misses[misses.length / 2];
    }

    private boolean isOnPotsdam() {
        return POTSDAM.matcher(datum).matches();
    }

    private boolean isOf1930WithoutDatum() {
        return datum.isEmpty() && formula.equals(Optional.of(Formula.OF_1930));
    }

    private double gravityShift() {
        return isOnPotsdam() ? POTSDAM_CORRECTION : 0;
    }

    /** Half a conversion could make an anomaly worse, so one whose formula is not known stays as it is. */
    private double anomalyShift(double latitude) {
        if (formula.isEmpty()) {
            return 0;
        }
        double ofDatum = anomalyOnIgsn71 ? 0 : gravityShift();
        if (formula.get() == Formula.OF_1980) {
            return ofDatum;
        }
        return Math.abs(latitude) <= 90 ? ofDatum + formula.get().at(latitude) - Formula.OF_1980.at(latitude)
                : Double.NaN;
    }

    private static Table shifted(Table table, String field, IntToDoubleFunction shift) {
        if (!table.has(field) || IntStream.range(0, table.size()).allMatch(row -> shift.applyAsDouble(row) == 0)) {
            return table;
        }
        NumberChannel given = table.numbers(field);
        return table.with(given.named(field + ORIGINAL)).with(NumberChannel.of(field, Unit.MGAL, table.size(),
                row -> Decimals.round(given.get(row) + shift.applyAsDouble(row), 3)));
    }

    private void report(String survey, Table rows, Place place, Problems problems) {
        if (isOnPotsdam()) {
            problems.note(place, survey + " is on the Potsdam datum, and is lowered by 14 mGal to IGSN71.");
        }
        if (!rows.has(ANOMALY) || Arrays.stream(rows.values(ANOMALY)).allMatch(Double::isNaN)) {
            return;
        }
        if (formula.isEmpty()) {
            problems.note(place, "Neither the header nor GRA_OBS shows a known formula of normal gravity for " + survey
                    + ", so its FREEAIR stays as it is. It may be up to 16 mGal from an anomaly on GRS80.");
        } else if (formula.get() != Formula.OF_1980) {
            problems.note(place, "FREEAIR of " + survey + " is brought from the formula of " + formula.get().year
                    + " to GRS80. The file's values are kept as " + ANOMALY + ORIGINAL + ".");
        }
        if (isOf1930WithoutDatum()) {
            problems.warn(place, survey + " states no datum, and is taken to be on IGSN71. Its formula of 1930 often "
                    + "goes with the Potsdam datum, and its values are then 14 mGal too high.",
                    Cure.of("If so, put 2 in field 49 of its header, G_RFSYS_CO."));
        }
    }
}
