package org.plumbline.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.extension.ColumnMapping;
import org.plumbline.core.extension.DateOrder;
import org.plumbline.core.extension.DecimalMark;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.words.Spelling;
import org.plumbline.geodesy.CoordinateSystems;
import org.plumbline.io.formula.Formula;
import org.plumbline.io.values.Dates;
import org.plumbline.io.values.GpsWeeks;
import org.plumbline.survey.input.SurveySource;
import org.plumbline.survey.input.TrajectoryPoint;

/** The fields that say how a file is read, and the options that their texts stand for. */
public final class ReadingFields {
    /** The setting of the formulas. */
    public static final Setting FORMULAS = Setting.of(Setting.SOURCE, "compute");
    /** What any table may need. */
    public static final List<SettingField> TABLE = List.of(
            SettingField.text(Setting.COLUMNS, "Columns", "as in bouguer=CBA:um/s2; h_ortho=ELEV"),
            SettingField.text(FORMULAS, "Formulas", "as in bouguer=SBA+TC, with ; between several"),
            SettingField.text(Setting.CRS, "System", "of eastings and northings, as in EPSG:28355"),
            SettingField.text(Setting.PART, "Sheet", "if a workbook has several"),
            SettingField.choice(Setting.DECIMAL, "Decimal mark", "If the file leaves it open", DecimalMark.values()));
    /** What a table with times may need too. */
    public static final List<SettingField> TIMES = List.of(
            SettingField.text(Setting.DATE, "First day or GPS week", "YYYY-MM-DD or a week, if the file lacks it"),
            SettingField.choice(Setting.DATE_ORDER, "Date order", "If the file leaves it open", DateOrder.values()));
    /** What a grid may need. */
    public static final SettingField UNIT =
            SettingField.text(ComparedData.UNIT, "Grid's unit", "if it states none, as in mGal");
    /** A project's source has them all, and these. */
    public static final List<SettingField> SOURCE = Stream.of(TABLE, TIMES, List.of(
            SettingField.text(Setting.READER, "Reader", "its id, if the format is not recognised"),
            SettingField.text(Setting.TRAJECTORY, "Trajectory", "for all flights: a name such as *.out, or computed"),
            SettingField.choice(Setting.TRAJECTORY_AT, "Trajectory is of", "The point whose path it is, from which "
                    + "the lever arm leads to the gravimeter", TrajectoryPoint.values()),
            SettingField.text(Setting.IMU_TYPE, "IMU type", "if a NovAtel log does not state it")))
            .flatMap(List::stream).toList();
    /** The name of the dialog that has those. */
    public static final String TITLE = "Reading Options";

    private static final Setting DAY = Setting.DATE.itself();
    private static final Setting SYSTEM = Setting.CRS.itself();

    private ReadingFields() {
    }

    /** The setting of the field in which a setting is given. Some share one. */
    static Setting fieldOf(Setting setting) {
        Setting own = setting.itself();
        if (own.equals(Setting.WEEK.itself())) {
            return DAY;
        }
        return own.equals(Setting.of(Setting.RUN, "crs")) ? SYSTEM : own;
    }

    /**
     * The options that some texts stand for.
     *
     * @param texts has none that is empty
     */
    public static ReadOptions parse(Map<Setting, String> texts) {
        Function<Setting, String> text = setting -> texts.getOrDefault(setting.itself(), "");
        List<String> formulas = Widgets.itemsOf(text.apply(FORMULAS));
        formulas.forEach(formula -> Formula.parse(formula, Place.of(FORMULAS)));
        List<ColumnMapping> columns = Widgets.itemsOf(text.apply(Setting.COLUMNS)).stream()
                .map(item -> ColumnMapping.parse(item, Place.of(Setting.COLUMNS))).toList();
        ReadOptions options = dated(ReadOptions.NONE, text.apply(DAY)).withReader(text.apply(Setting.READER))
                .withPart(text.apply(Setting.PART)).withImuType(text.apply(Setting.IMU_TYPE)).withFormulas(formulas)
                .withColumns(columns);
        if (texts.containsKey(SYSTEM)) {
            options = options.withCrs(CoordinateSystems.parse(text.apply(SYSTEM), Place.of(SYSTEM)));
        }
        if (texts.containsKey(Setting.DATE_ORDER)) {
            options = options.withDateOrder(Spelling.choose(text.apply(Setting.DATE_ORDER),
                    List.of(DateOrder.values()), Place.of(Setting.DATE_ORDER)));
        }
        if (texts.containsKey(Setting.DECIMAL)) {
            options = options.withDecimalMark(Spelling.choose(text.apply(Setting.DECIMAL),
                    List.of(DecimalMark.values()), Place.of(Setting.DECIMAL)));
        }
        return options;
    }

    /** The options with a first day or a GPS week, whichever the text is. An empty text adds neither. */
    public static ReadOptions dated(ReadOptions options, String text) {
        if (text.isEmpty()) {
            return options;
        }
        if (text.matches("\\d{1,4}") && Integer.parseInt(text) <= GpsWeeks.LAST) {
            return options.withWeek(Integer.parseInt(text));
        }
        return Dates.readings(text).stream().filter(_ -> text.matches("\\d{4}.*")).findFirst().map(options::withDate)
                .orElseThrow(() -> new BadInputException(Place.of(DAY), Spelling.quote(text)
                        + " is no date and no GPS week.", "Write YYYY-MM-DD, or the count of weeks since 1980-01-06."));
    }

    /** The texts of {@link #SOURCE} for a source. */
    public static Map<Setting, String> textsOf(SurveySource source) {
        ReadOptions options = source.options();
        Map<Setting, String> texts = new HashMap<>();
        texts.put(Setting.COLUMNS, options.columns().stream().map(String::valueOf).collect(Collectors.joining("; ")));
        texts.put(FORMULAS, String.join("; ", options.formulas()));
        options.crs().ifPresent(code -> texts.put(SYSTEM, "EPSG:" + code));
        options.part().ifPresent(sheet -> texts.put(Setting.PART, sheet));
        options.decimalMark().ifPresent(mark -> texts.put(Setting.DECIMAL, mark.toString()));
        options.week().ifPresent(week -> texts.put(DAY, String.valueOf(week)));
        options.date().ifPresent(date -> texts.put(DAY, date.toString()));
        options.dateOrder().ifPresent(order -> texts.put(Setting.DATE_ORDER, order.toString()));
        options.reader().ifPresent(id -> texts.put(Setting.READER, id));
        options.imuType().ifPresent(type -> texts.put(Setting.IMU_TYPE.itself(), type));
        texts.put(Setting.TRAJECTORY, source.trajectory());
        source.trajectoryAt().ifPresent(point -> texts.put(Setting.TRAJECTORY_AT, point.toString()));
        return texts;
    }

    /** A source as those texts have it. */
    public static SurveySource changed(SurveySource source, Map<Setting, String> texts) {
        ReadOptions options = parse(texts);
        // One field shows only the day of a source that has both a day and a week.
        if (options.date().isPresent() && options.date().equals(source.options().date())
                && source.options().week().isPresent()) {
            options = options.withWeek(source.options().week().getAsInt());
        }
        return new SurveySource(source.path(), options, Optional.ofNullable(texts.get(Setting.TRAJECTORY_AT))
                .map(word -> TrajectoryPoint.parse(word, Place.of(Setting.TRAJECTORY_AT))),
                texts.getOrDefault(Setting.TRAJECTORY, ""));
    }
}
