package org.plumbline.ui;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.compare.CompareChoices;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.problem.Terms;

/** A field of the forms that say what a project is compared with, and how. */
public record ComparisonField(Setting setting, String label, String help) {
    /** The other data. */
    public static final ComparisonField DATA =
            new ComparisonField(Setting.of(Setting.RUN, "compare"), "Compare with", "A project, a table or a grid");
    /** All the rest, which may stay empty. */
    public static final List<ComparisonField> CHOICES = List.of(
            new ComparisonField(CompareChoices.CHANNEL, "Channel",
                    "NAME or NAME=NAME_IN_B; if empty, the anomaly of both"),
            new ComparisonField(CompareChoices.MATCH, "Match",
                    "time or place; if empty, time where the times agree in place"),
            new ComparisonField(CompareChoices.WITHIN, "Within", "How far apart places may be, as in 500m"),
            new ComparisonField(CompareChoices.RESOLUTION, "Resolution", "Smooth both to this, as in 8km or 100s"),
            new ComparisonField(CompareChoices.FILTER_AS, "Filter as", "A or B: give the other the filter of this one"),
            new ComparisonField(CompareChoices.TRIM, "Trim",
                    "Leave out this much at each end, as in 200s or 10km"),
            new ComparisonField(Setting.COLUMNS, "Its columns", "As in free_air=FA100s; time=FTIME"),
            new ComparisonField(ReadingFields.FORMULAS, "Its formulas",
                    "As in disturbance=FA-2.5, with ; between several"),
            new ComparisonField(Setting.CRS.itself(), "Its system", "Of its eastings or cells, as in EPSG:28355"),
            new ComparisonField(ComparedData.UNIT, "Its unit", "Of a grid that states none, as in mGal"));

    /**
     * What the fields say.
     *
     * @param typed the text of each setting; empty for a blank field
     */
    public static ComparedData parse(Path path, Function<Setting, Optional<String>> typed) {
        Map<Setting, String> texts = new HashMap<>();
        CHOICES.forEach(field -> typed.apply(field.setting).ifPresent(text -> texts.put(field.setting, text)));
        return new ComparedData(path, ReadingFields.parse(texts), texts.getOrDefault(ComparedData.UNIT, ""),
                CompareChoices.parse(typed));
    }

    /** Words a setting as one of these fields is labelled, or else as the rest of the workbench does. */
    public static Terms terms(List<ComparisonField> fields, Extensions extensions) {
        return setting -> fields.stream().filter(field -> field.setting.equals(setting.itself()))
                .map(field -> ControlTerms.control(field.label, String.join("; ", setting.values()))).findFirst()
                .orElseGet(() -> new ControlTerms(extensions).ofOtherData(setting));
    }
}
