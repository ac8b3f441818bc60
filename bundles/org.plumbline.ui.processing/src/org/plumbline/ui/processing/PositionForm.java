package org.plumbline.ui.processing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.core.problem.Place;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Labels;
import org.plumbline.gnss.position.PositionChoices;
import org.plumbline.project.model.Project;
import org.plumbline.survey.position.PositionSettings;
import org.plumbline.survey.position.Positioner;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.FileField;
import org.plumbline.ui.FileKinds;
import org.plumbline.ui.Form;
import org.plumbline.ui.Workspace;

/** The project's choices for the trajectories that it computes. */
final class PositionForm {
    private static final String BEST = "Best";
    private static final String BOTH = "gps, galileo";

    private final Workspace workspace;
    private final Form form;

    PositionForm(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        form = new Form(parent);
    }

    private PositionSettings settings() {
        return workspace.project().map(Project::position).orElse(PositionSettings.DEFAULT);
    }

    private void change(String label, UnaryOperator<PositionSettings> change) {
        workspace.change(label, project -> project.withPosition(change.apply(project.position())));
    }

    private void choose(String label, UnaryOperator<PositionChoices> change) {
        change(label, old -> old.withChoices(change.apply(old.choices())));
    }

    private static List<String> offered(List<String> found, String chosen) {
        return Stream.of(List.of(BEST), found, List.of(chosen)).flatMap(List::stream).filter(name -> !name.isEmpty())
                .distinct().toList();
    }

    void show(Positioner.Account account) {
        List<String> bases = offered(account.bases(), settings().base());
        List<String> rovers = offered(account.rovers(), settings().rover());
        // Each base has a field of its own, so that coordinates cannot be typed for one and land on another.
        List<String> stations = Stream.concat(account.bases().stream(), settings().coordinates().keySet().stream())
                .distinct().toList();
        form.show(List.of(bases, rovers, stations), () -> {
            form.heading("Positioning of all flights");
            if (account.rovers().isEmpty()) {
                imu();
                return;
            }
            form.choice("Method", "Automatic takes a base if there is one, and else precise products",
                    Stream.of(PositionSettings.Method.values()).map(String::valueOf).toList(),
                    Labels.choicesOf("method"),
                    () -> settings().method().toString(), word -> change("Choose Method",
                            old -> old.withMethod(PositionSettings.Method.parse(word, Place.NOWHERE))));
            receiver("Base", bases, PositionSettings::base, PositionSettings::withBase);
            if (rovers.size() > 2 || !settings().rover().isEmpty()) {
                receiver("Rover", rovers, PositionSettings::rover, PositionSettings::withRover);
            }
            solution();
            imu();
            if (!stations.isEmpty()) {
                form.heading("Bases' X, Y and Z");
            }
            stations.forEach(this::coordinates);
        });
    }

    private void receiver(String role, List<String> names, Function<PositionSettings, String> chosen,
            BiFunction<PositionSettings, String, PositionSettings> with) {
        form.choice(role, "Best goes by coverage, frequencies and cycle slips, and a base's distance", names,
                () -> chosen.apply(settings()).isEmpty() ? BEST : chosen.apply(settings()),
                name -> change("Choose " + role, old -> with.apply(old, name.equals(BEST) ? "" : name)));
    }

    private void solution() {
        form.text("Mask", "°", "The least elevation; best tries 8 to 12 and keeps the best grade",
                () -> settings().choices().mask(),
                        text -> choose("Set Mask", old -> old.withMask(text, Place.NOWHERE)));
        form.choice("Systems", "The satellites that are used", List.of(BOTH, "gps", "galileo"),
                Labels.choicesOf("systems"),
                () -> String.join(", ", settings().choices().systemNames()),
                names -> choose("Choose Systems", old -> old.withSystems(List.of(names.split(",")), Place.NOWHERE)));
        form.check("Two frequencies", "L1 alone suits baselines of a few kilometres", () -> settings().choices().dual(),
                on -> choose("Choose Frequencies", old -> old.withDual(on)));
        form.check("Fix ambiguities", "Try for integers against a base", () -> settings().choices().fix(),
                on -> choose("Choose Ambiguities", old -> old.withFix(on)));
    }

    private void imu() {
        // The file is one of the flight's own, so its name alone is kept.
        FileField byName = new FileField(shell -> FileKinds.ANY.askForFile(shell, "Choose the IMU's file")
                .map(Path::getFileName));
        form.file("IMU", "The file of the IMU whose attitude turns a meter's lever arm; Automatic, or off",
                byName, () -> ControlTerms.shown(settings().imu().fileText()),
                name -> change("Choose IMU", old -> old.withImu(old.imu().withFile(ControlTerms.stored(name)))));
        form.textOrAutomatic("Mounting", "", "Where the IMU's x, y and z point, as in right,forward,up; or Automatic",
                () -> settings().imu().mountingText(),
                text -> change("Set Mounting", old -> old.withImu(old.imu().withMounting(text, Place.NOWHERE))));
    }

    private void coordinates(String base) {
        form.longText(base, "m", "The marker's Earth-fixed X, Y and Z. Without them, its header's position is taken",
                () -> Optional.ofNullable(settings().coordinates().get(base)).map(xyz -> DoubleStream.of(xyz.x(),
                        xyz.y(), xyz.z()).mapToObj(Decimals::plain).collect(Collectors.joining(" "))).orElse(""),
                text -> change("Set Coordinates", old -> old.withCoordinates(base, Optional.of(text)
                        .filter(typed -> !typed.isEmpty()).map(typed -> PositionSettings.checkCoordinates(
                                Stream.of(typed.split("[\\s,;]+")).map(Decimals::parse).toList(), Place.NOWHERE)))));
    }
}
