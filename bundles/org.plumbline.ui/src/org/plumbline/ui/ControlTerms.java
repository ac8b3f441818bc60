package org.plumbline.ui;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.extension.Catalogue;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.problem.Terms;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Labels;
import org.plumbline.project.file.ProjectTerms;
import org.plumbline.project.model.ReleaseField;
import org.plumbline.project.recipe.GridRecipe;
import org.plumbline.survey.position.ImuChoices;

/** Words a setting as its control is labelled. One that has no control is worded as the key of the project's file. */
public record ControlTerms(Extensions extensions) implements Terms {
    /** The controls that are not made from a declaration. */
    private static final Map<Setting, String> LABELS = Map.ofEntries(
            Map.entry(Setting.of(Setting.POSITION, "method"), "Method"),
            Map.entry(Setting.of(Setting.POSITION, "base"), "Base"),
            Map.entry(Setting.of(Setting.POSITION, "rover"), "Rover"),
            Map.entry(ImuChoices.FILE, "IMU"),
            Map.entry(ImuChoices.MOUNTING, "Mounting"),
            Map.entry(Setting.of(Setting.STATION, "xyz"), "Bases' X, Y and Z"),
            Map.entry(Setting.of("crossover", "channel"), "Channel"),
            Map.entry(Setting.of("crossover", "level"), "Level"),
            Map.entry(Setting.of("terrain", "dems"), "Elevation models"),
            Map.entry(Setting.of("terrain", "ellipsoidal"), "Heights"),
            Map.entry(Setting.of("terrain", "geoid"), "Geoid"),
            Map.entry(Setting.of("terrain", "dry"), "Dry land"),
            Map.entry(Setting.of("terrain", "method"), "Method"),
            Map.entry(Setting.of("terrain", "radius"), "Radius"),
            Map.entry(Setting.of("terrain", "under"), "Underground"),
            Map.entry(Setting.of("terrain", "gap_tolerance"), "Gaps"),
            Map.entry(Setting.of("terrain", "density"), "Rock"),
            Map.entry(Setting.of(GridRecipe.KEY, "method"), "Gridder"),
            Map.entry(Setting.of(Setting.RUN, "forget_missing"), "Drop Missing Flights"),
            Map.entry(Setting.OUTPUT_CRS.itself(), "Output System"));
    /** Those of them that list a parameter's choices. */
    private static final List<Setting> CHOICES = List.of(Setting.of(Setting.POSITION, "method"),
            Setting.of("crossover", "level"), Setting.of("terrain", "under"));

    /** A problem's matter and cure, in the running workbench's terms. */
    public static String message(Problem problem) {
        return problem.message(ControlTerms::running);
    }

    /** The same after its place. */
    public static String worded(Problem problem) {
        return problem.worded(ControlTerms::running);
    }

    private static String running(Setting setting) {
        return new ControlTerms(Workspace.get().extensions()).of(setting);
    }

    /** The label of the control for a declared parameter. */
    public static String labelOf(String parameter) {
        return Labels.parameter(parameter);
    }

    /** A value as a text field shows it, with a word for {@link Parameter#AUTO}. */
    public static String shown(String value) {
        return value.equals(Parameter.AUTO) ? Labels.choice("", value) : value;
    }

    /** Undoes {@link #shown}. */
    public static String stored(String typed) {
        return typed.equalsIgnoreCase(shown(Parameter.AUTO)) ? Parameter.AUTO : typed;
    }

    /** A label, with the value to give there. A word in capitals stands for any value, so it is left out. */
    public static String control(String label, String value) {
        return "“" + label + "”" + (value.matches("[A-Z-]*") ? "" : " = " + value);
    }

    /** The same for data that is no source of the project, and so has no Reading Options. */
    public String ofOtherData(Setting setting) {
        return setting.owner().equals(Setting.SOURCE) ? "the command line's option for " + setting.name().replace('_',
                ' ') : of(setting);
    }

    @Override
    public String of(Setting setting) {
        return SettingField.terms(ReadingFields.SOURCE, "the source's " + ReadingFields.TITLE, this::ofSetting)
                .of(setting);
    }

    private String ofSetting(Setting setting) {
        return Optional.ofNullable(LABELS.get(setting.itself())).map(label -> control(label, shownValue(setting)))
                .or(() -> inStep(setting, extensions.steps(), "in the recipe"))
                .or(() -> inStep(setting, extensions.surveySteps(), "under Survey Steps"))
                .or(() -> inStep(setting, extensions.gridSteps(), "under Steps"))
                .or(() -> inGrid(setting))
                .or(() -> Stream.of(ReleaseField.values()).filter(field -> field.setting().equals(setting.itself()))
                        .map(field -> control(field.label(), setting.value().replaceFirst("^true$", "on")))
                        .findFirst())
                .orElseGet(() -> new ProjectTerms(extensions).of(setting));
    }

    private static Optional<String> inStep(Setting setting, Catalogue<?> point, String where) {
        return point.entry(setting.owner()).map(entry -> entry.extension().declaration()).map(step -> {
            if (setting.name().equals("enabled")) {
                return control(step.label(), setting.value().equals("false") ? "off" : "on") + " " + where;
            }
            return control(labelOf(setting.name()), valueIn(step, setting)) + " in the step “" + step.label() + "”";
        });
    }

    private static String valueIn(Declaration step, Setting setting) {
        boolean isChoice = step.parameters().stream()
                .anyMatch(one -> one.name().equals(setting.name()) && one.kind() == Parameter.Kind.CHOICE);
        return isChoice ? Labels.choice(setting.name(), setting.value()) : setting.value();
    }

    private Optional<String> inGrid(Setting setting) {
        return extensions.gridders().entry(setting.owner())
                .map(entry -> valueIn(entry.extension().declaration(), setting))
                .or(() -> Optional.of(setting.value()).filter(_ -> setting.owner().equals(GridRecipe.KEY)))
                .map(value -> control(labelOf(setting.name()), value) + " under Grid");
    }

    /** The value as its control shows it, which for some of them is not as the project's file has it. */
    private static String shownValue(Setting setting) {
        double number = Decimals.parse(setting.value());
        if (setting.itself().equals(Setting.of("terrain", "radius")) && Double.isFinite(number)) {
            return Decimals.plain(number / 1000) + " km";
        }
        if (setting.itself().equals(Setting.of("terrain", "ellipsoidal"))) {
            return setting.value().equals("false") ? "Above the geoid" : "Ellipsoidal";
        }
        if (CHOICES.contains(setting.itself())) {
            return Labels.choice(setting.name(), setting.value());
        }
        return String.join("; ", setting.values());
    }
}
