package org.plumbline.project.review;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;

/**
 * Whether a line should be flown again, and why.
 *
 * @param openFlags how many of its flags await a decision
 * @param reasons why it is faulty; none if it is to be kept
 * @param cautions why its gravity is in doubt, though it needs no reflight
 * @param remedies what was mended on it, or cut out
 * @param reflownAs the passes that have made a faulty line good, with commas between them; else empty
 */
public record LineVerdict(String flight, String line, Measures measures, int openFlags, List<String> reasons,
        List<String> cautions, List<String> remedies, LineEnds ends, String reflownAs) {
    /** Percent. */
    static final double WHOLE = 100;
    /** How the caution begins that counts the rows in doubt. */
    static final String ROWS_IN_DOUBT = "It is in doubt in ";

    /**
     * What a line is judged by.
     *
     * @param lost percent of the line that has no measured result
     * @param doubt percent of its results that are in doubt
     * @param sigma its median {@code gravity_sigma} in mGal; NaN if the recipe gives none
     * @param noise its median {@code gravity_noise}, likewise
     * @param turbulence its RMS vertical acceleration in mGal
     */
    public record Measures(double lost, double doubt, double sigma, double noise, double turbulence) {
        Measures whollyInDoubt() {
            return new Measures(lost, WHOLE, sigma, noise, turbulence);
        }
    }

    /** The same, of a line that has been given another name. */
    public LineVerdict withLine(String name) {
        return new LineVerdict(flight, name, measures, openFlags, reasons, cautions, remedies, ends, reflownAs);
    }

    /** The same, made good by some passes; or by none, if that is empty. */
    public LineVerdict reflown(String passes) {
        return new LineVerdict(flight, line, measures, openFlags, reasons, cautions, remedies, ends, passes);
    }

    /** Whether it is outside the limits, be it reflown or not. */
    public boolean isFaulty() {
        return !reasons.isEmpty();
    }

    /** Whether the line should still be flown again. */
    public boolean refly() {
        return isFaulty() && reflownAs.isEmpty();
    }

    /** {@code keep}, {@code refly} or {@code reflown}. */
    public String word() {
        if (!isFaulty()) {
            return "keep";
        }
        return refly() ? "refly" : "reflown";
    }

    /** A sentence on the passes that have made it good; empty if none has. */
    public String describeReflight() {
        return reflownAs.isEmpty() ? "" : "What was bad is covered by " + reflownAs + ".";
    }

    /** The reasons and the cautions, as sentences; empty if there is nothing to say. */
    public String describe() {
        return Stream.concat(reasons.stream(), cautions.stream()).collect(Collectors.joining(" "));
    }

    /** The same, and then any reflight and the remedies. */
    public String describeAll() {
        return Stream.concat(Stream.of(describe(), describeReflight()), remedies.stream())
                .filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }

    /** With one more reason to refly, which puts all of the line in doubt. */
    public LineVerdict condemned(String reason) {
        return new LineVerdict(flight, line, measures.whollyInDoubt(), openFlags, plus(reasons, reason),
                cautionsWithoutCount(), remedies, ends, reflownAs);
    }

    /** With one more caution, which puts all of the line in doubt. */
    public LineVerdict doubted(String caution) {
        return new LineVerdict(flight, line, measures.whollyInDoubt(), openFlags, reasons,
                plus(cautionsWithoutCount(), caution), remedies, ends, reflownAs);
    }

    /** A count of some rows in doubt is untrue once the whole line is. */
    private List<String> cautionsWithoutCount() {
        return cautions.stream().filter(caution -> !caution.matches(ROWS_IN_DOUBT + "\\d+ of its \\d+ rows?\\."))
                .toList();
    }

    /** A verdict that was read back from its file has been judged before. */
    private List<String> plus(List<String> sentences, String more) {
        return describe().contains(more) ? sentences : Stream.concat(sentences.stream(), Stream.of(more)).toList();
    }

    /** One flight's rows, marked in {@code doubt} wherever its verdicts doubt the whole line. */
    public static Table marked(Table rows, List<LineVerdict> verdicts) {
        List<String> doubted = verdicts.stream().filter(verdict -> verdict.measures.doubt == WHOLE)
                .map(LineVerdict::line).toList();
        TextChannel line = rows.text(Names.LINE);
        double[] doubt = rows.has(Names.DOUBT) ? rows.values(Names.DOUBT) : new double[rows.size()];
        return rows.with(NumberChannel.of(Names.DOUBT, Unit.CODE, rows.size(),
                row -> doubted.contains(line.get(row)) ? 1 : doubt[row]));
    }

    /** The rows of {@code verdicts.csv}. */
    public static Table table(List<LineVerdict> verdicts) {
        BiFunction<String, Function<LineVerdict, String>, TextChannel> text =
                (name, cell) -> TextChannel.of(name, verdicts.stream().map(cell).toList());
        Function<ToDoubleFunction<Measures>, double[]> numbers =
                measure -> verdicts.stream().map(LineVerdict::measures).mapToDouble(measure).toArray();
        Function<ToDoubleFunction<LineEnds>, double[]> degrees =
                angle -> verdicts.stream().map(LineVerdict::ends).mapToDouble(angle).toArray();
        return Table.of(List.of(text.apply(Names.FLIGHT, LineVerdict::flight),
                text.apply(Names.LINE, LineVerdict::line), text.apply("verdict", LineVerdict::word)))
                .with("lost_percent", Unit.NONE, numbers.apply(Measures::lost))
                .with(Names.GRAVITY_SIGMA, Unit.MGAL, numbers.apply(Measures::sigma))
                .with("turbulence", Unit.MGAL, numbers.apply(Measures::turbulence))
                .with("open_flags", Unit.CODE, verdicts.stream().mapToDouble(LineVerdict::openFlags).toArray())
                .with(text.apply("reason", LineVerdict::describe))
                .with(Names.GRAVITY_NOISE, Unit.MGAL, numbers.apply(Measures::noise))
                .with("doubt_percent", Unit.NONE, numbers.apply(Measures::doubt))
                .with(text.apply("remedies", verdict -> String.join(" ", verdict.remedies)))
                .with(text.apply("reflown_as", LineVerdict::reflownAs))
                .with("start_lat", Unit.DEGREE, degrees.apply(LineEnds::startLat))
                .with("start_lon", Unit.DEGREE, degrees.apply(LineEnds::startLon))
                .with("end_lat", Unit.DEGREE, degrees.apply(LineEnds::endLat))
                .with("end_lon", Unit.DEGREE, degrees.apply(LineEnds::endLon));
    }
}
