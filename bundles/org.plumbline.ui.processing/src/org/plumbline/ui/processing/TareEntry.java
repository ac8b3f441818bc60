package org.plumbline.ui.processing;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.plumbline.core.flight.Flag;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.survey.input.DecidedFlag;
import org.plumbline.survey.input.Decision;
import org.plumbline.ui.SettingField;
import org.plumbline.ui.SettingsDialog;
import org.plumbline.ui.Workspace;

/** Asks for a tare that the crew has logged, and enters it as an accepted flag of the selected flight. */
record TareEntry(Workspace workspace, Shell shell) {
    private static final String TITLE = "Enter a Tare";
    private static final Setting TIME = Setting.of(Setting.RUN, "tare_time");
    private static final Setting SIZE = Setting.of(Setting.RUN, "tare_size");
    private static final List<SettingField> FIELDS = List.of(
            SettingField.text(TIME, "Time (UTC)", "as in 2026-06-05T19:40:00Z"),
            SettingField.text(SIZE, "Size (mGal)", "what the meter reads too much from then on"));

    /** Proposes a time, in GPS seconds. */
    void ask(double time) {
        new SettingsDialog(shell, TITLE, "A tare is a lasting jump in the meter's reading. Give its time by the "
                + "meter's own clock. To take it back, reopen it under Flags.", FIELDS)
                .ask(Map.of(TIME, new GpsTime(Math.rint(time)).toUtc(0)), this::enter);
    }

    private void enter(Map<Setting, String> texts) {
        GpsTime time = timeOf(texts.getOrDefault(TIME, ""));
        double size = Decimals.parse(texts.getOrDefault(SIZE, ""));
        if (!Double.isFinite(size)) {
            throw new BadInputException(Place.of(SIZE), "It is not a number.", "Write it without its unit.");
        }
        DecidedFlag tare = new DecidedFlag(new Flag(Flag.TARE, new TimeSpan(time, time), size, Unit.MGAL, ""),
                Decision.ACCEPTED);
        workspace.edit("Enter Tare", old -> old.withRulings(Stream.concat(old.rulings().stream(), Stream.of(tare))
                .toList()));
    }

    private static GpsTime timeOf(String text) {
        try {
            return GpsTime.fromUtc(Instant.parse(text));
        } catch (DateTimeParseException _) {
            throw new BadInputException(Place.of(TIME), Spelling.quote(text) + " is not a time.",
                    "Write it as in 2026-06-05T19:40:00Z.");
        }
    }
}
