package org.plumbline.io.tags;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.LogChannels;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Fields;
import org.plumbline.core.text.NumberColumn;
import org.plumbline.core.text.Spelling;
import org.plumbline.core.text.TextLines;

/** {@code SS##-#_meta.txt} (Table 9): groups of a tie, three lever arms and the flights that use them. */
public final class SurveyLogReader implements TableReader {
    private static final List<String> POINTS = List.of("centre of gravity", "IMU", "antenna");
    private static final Declaration DECLARATION = Declaration.of("tags-survey-meta", "GRAV-D survey metadata",
            "SS##-#_meta.txt: one or more ties with their lever arms, and the flights that use each.");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Role role() {
        return Role.SURVEY_LOG;
    }

    @Override
    public int bid(Source source) {
        try (TypedLines lines = new TypedLines(TextLines.ofHead(source))) {
            boolean shaped = lines.next() && hasNumbers(lines, 1) && lines.next() && hasNumbers(lines, 3)
                    && lines.next() && hasNumbers(lines, 3) && lines.next() && hasNumbers(lines, 3)
                    && lines.next() && !hasNumbers(lines, 3);
            return shaped || source.name().matches(".+_meta\\.(txt|csv)") ? LIKELY : NO;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Table read(Source source, ReadOptions options, Problems problems) throws IOException {
        List<String> flights = new ArrayList<>();
        List<NumberColumn> columns = new ArrayList<>(List.of(new NumberColumn(LogChannels.TIE, Unit.MGAL)));
        Stream.of(LogChannels.CENTRE_OF_GRAVITY, LogChannels.IMU, LogChannels.ANTENNA).flatMap(List::stream)
                .forEach(name -> columns.add(new NumberColumn(name, Unit.METRE)));
        columns.add(new NumberColumn(LogChannels.FILE_LINE, Unit.CODE));
        try (TypedLines lines = new TypedLines(TextLines.open(source, problems))) {
            while (lines.next()) {
                if (flights.isEmpty() && lines.text().matches("\\W*\\p{L}.*") && !lines.text().matches(".*\\d{6}.*")) {
                    problems.note(lines.place(), "This was taken for a title and passed over.");
                    continue;
                }
                double[] values = tieAndArms(lines);
                for (String flight : flightsOf(lines, flights)) {
                    flights.add(flight);
                    IntStream.range(0, values.length).forEach(i -> columns.get(i).add(values[i]));
                }
            }
        }
        if (flights.isEmpty()) {
            throw new BadInputException(source.place(), "It has no tie.",
                    "Write the tie, three lever arms and the list of flights, each on its own line.");
        }
        List<Channel> channels = new ArrayList<>(List.of(TextChannel.of(Names.FLIGHT, flights)));
        columns.forEach(column -> channels.add(column.finish()));
        return Table.of(channels);
    }

    /** The tie, the nine numbers of the lever arms, and the number of the tie's line. */
    private static double[] tieAndArms(TypedLines lines) throws IOException {
        Fields fields = lines.fields();
        if (!hasNumbers(lines, 1)) {
            throw fields.error(Spelling.quote(lines.text()) + " is not a tie.",
                    "Write one number: absolute gravity at the parked meter, in mGal.");
        }
        double[] values = new double[11];
        values[0] = fields.tryNumber(0);
        values[10] = lines.place().line();
        for (int point = 0; point < POINTS.size(); point++) {
            if (!lines.next() || !hasNumbers(lines, 3)) {
                throw fields.error("The lever arm to the " + POINTS.get(point) + " should be here.",
                        "Write three numbers in metres: X to the nose, Y to the right wing, Z down.");
            }
            for (int axis = 0; axis < 3; axis++) {
                values[1 + 3 * point + axis] = fields.tryNumber(axis);
            }
        }
        return values;
    }

    private static List<String> flightsOf(TypedLines lines, List<String> earlier) throws IOException {
        if (!lines.next() || !lines.text().matches(".*\\p{L}.*") && lines.text().contains(".")) {
            throw lines.fields().error("The list of flights should be here.", "Write their names, as in f01 f02 f03.");
        }
        List<String> flights = Stream.of(lines.text().split("[\\s,;|\"]+")).filter(name -> !name.isEmpty()).distinct()
                .toList();
        lines.refuseIfCut(flights.getLast().matches("(?i)f\\d?") && Stream.concat(earlier.stream(), flights.stream())
                .anyMatch(flight -> flight.matches("(?i)f0\\d")));
        for (String flight : flights) {
            if (earlier.stream().anyMatch(flight::equalsIgnoreCase)) {
                throw lines.fields().error(flight + " is listed under an earlier tie too.", "Keep it in one list.");
            }
        }
        return flights;
    }

    private static boolean hasNumbers(TypedLines lines, int count) {
        return lines.splitsInto(count, fields -> fields.areNumbers(0, count));
    }
}
