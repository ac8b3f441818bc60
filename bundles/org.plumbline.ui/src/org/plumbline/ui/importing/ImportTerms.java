package org.plumbline.ui.importing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.problem.Terms;
import org.plumbline.core.words.Labels;
import org.plumbline.planning.PlannedLines;
import org.plumbline.ui.ControlTerms;

/** Words a setting as the wizard labels it. */
public record ImportTerms(Extensions extensions) implements Terms {
    private static final Map<Setting, String> LABELS = Map.of(
            Setting.PART, ReaderFields.SHEET, Setting.DATE.itself(), ReaderFields.DAY,
            Setting.WEEK.itself(), ReaderFields.DAY, Setting.DATE_ORDER, ReaderFields.ORDER,
            Setting.DECIMAL, ReaderFields.MARK, Setting.CRS.itself(), ChannelFields.SYSTEM,
            PlannedLines.COLUMN, ContractPage.PLAN_COLUMNS, PlannedLines.SYSTEM, ContractPage.PLAN_SYSTEM);

    @Override
    public String of(Setting setting) {
        if (setting.itself().equals(Setting.COLUMNS)) {
            return ControlTerms.control("Column", "") + setting.values().stream()
                    .map(item -> " for " + mappingOf(item))
                    .collect(Collectors.joining(" and"));
        }
        if (setting.itself().equals(Setting.READER)) {
            return ControlTerms.control(ReaderFields.READER, ReaderFields.nameOf(setting.value(), extensions));
        }
        String value = String.join("; ", setting.values()).replace(Setting.CRS.value(), "");
        String shown = List.of(Setting.DATE_ORDER, Setting.DECIMAL).contains(setting.itself())
                ? Labels.choice("", value) : value;
        return Optional.ofNullable(LABELS.get(setting.itself())).map(label -> ControlTerms.control(label, shown))
                .orElseGet(() -> new ControlTerms(extensions).of(setting));
    }

    /** A channel's name and any column after it, as in {@code h=Z}. */
    private static String mappingOf(String item) {
        String[] parts = item.replace("=SOURCE", "").split("=", 2);
        return channel(parts[0]) + (parts.length > 1 ? " = " + parts[1] : "");
    }

    /** A channel as its row is labelled, in quotation marks. */
    static String channel(String name) {
        return ControlTerms.control(Labels.column(name), "");
    }

    /** The icon of a page's message. */
    static int iconOf(Problem problem) {
        return switch (problem.severity()) {
            case NOTE -> IMessageProvider.INFORMATION;
            case WARNING -> IMessageProvider.WARNING;
            case ERROR -> IMessageProvider.ERROR;
        };
    }
}
