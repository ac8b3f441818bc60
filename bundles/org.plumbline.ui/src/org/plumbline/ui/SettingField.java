package org.plumbline.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.problem.Terms;
import org.plumbline.core.words.Labels;

/**
 * A field of a {@link SettingsDialog}.
 *
 * @param hint shown while a text is empty, and as its tool tip
 * @param choices the values of a list, which may also stay empty; none for a text
 * @param file the Browse button of a path
 */
public record SettingField(Setting setting, String label, String hint, List<String> choices, Optional<FileField> file) {
    /** A text. */
    public static SettingField text(Setting setting, String label, String hint) {
        return new SettingField(setting.itself(), label, hint, List.of(), Optional.empty());
    }

    /** A list. */
    public static SettingField choice(Setting setting, String label, String hint, Object[] values) {
        return new SettingField(setting.itself(), label, hint, Stream.of(values).map(String::valueOf).toList(),
                Optional.empty());
    }

    /** A path. */
    public static SettingField file(Setting setting, String label, String hint, FileField kind) {
        return new SettingField(setting.itself(), label, hint, List.of(), Optional.of(kind));
    }

    /** Words a setting as one of these fields, which are under that name, or else as the workbench does. */
    public static Terms terms(List<SettingField> fields, String under, Terms others) {
        return setting -> fields.stream().filter(field -> field.setting.equals(ReadingFields.fieldOf(setting)))
                .map(field -> field.worded(setting) + (under.isEmpty() ? "" : " under " + under)).findFirst()
                .orElseGet(() -> others.of(setting));
    }

    private String worded(Setting asked) {
        String value = String.join("; ", asked.values()).replace(Setting.CRS.value(), "");
        return ControlTerms.control(label, choices.contains(value) ? Labels.choice("", value) : value);
    }
}
