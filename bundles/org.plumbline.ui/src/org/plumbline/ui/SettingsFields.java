package org.plumbline.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.plumbline.core.extension.Catalogue;
import org.plumbline.core.extension.Extension;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Settings;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.words.Labels;
import org.plumbline.core.words.Spelling;

/**
 * Fields for some settings, made from their declared parameters.
 *
 * @param current the settings as they are now; empty once their owner has gone
 * @param change takes the words for Undo, and the new settings
 */
public record SettingsFields(Form form, Extensions extensions, Supplier<Optional<Settings>> current,
        BiConsumer<String, Settings> change) {
    /** Thousands of crossings can be excluded, and each item shown takes two controls. */
    private static final int MOST_ITEMS = 20;

    /** What decides which fields the settings have, for {@link Form#show}. */
    public static List<Object> shapeOf(Settings settings) {
        List<Parameter<?>> parameters = settings.parameters();
        return List.of(parameters,
                parameters.stream().filter(parameter -> parameter.kind().isList()).map(settings::text).toList());
    }

    /** Adds a parameter's field to the form. */
    public void add(Parameter<?> parameter) {
        String name = ControlTerms.labelOf(parameter.name());
        String help = parameter.help();
        Supplier<String> value = () -> current.get().map(now -> now.text(parameter)).orElse("");
        Consumer<String> set = text -> edit(parameter, settings -> settings.with(parameter.name(),
                text.isEmpty() ? parameter.defaultText() : text, Place.NOWHERE));
        switch (parameter.kind()) {
            case NUMBER, OPTIONAL_NUMBER, INTEGER -> form.textOrAutomatic(name, unitOf(parameter),
                    help + "\nIt takes " + parameter.describeValues(extensions) + "; by default "
                            + parameter.defaultText() + ".",
                    value, text -> edit(parameter, settings -> withNumber(settings, parameter, text, extensions)));
            case TEXT -> form.text(name, "", help, value, set);
            case FLAG -> form.check(name, help, () -> Boolean.parseBoolean(value.get()),
                    on -> set.accept(on.toString()));
            case CHOICE -> form.choice(name, help, parameter.choices(extensions), Labels.choicesOf(parameter.name()),
                    value, set);
            case FILTER -> form.choice(name, help, parameter.choices(extensions), labels(extensions.filters()), value,
                    set);
            case TERRAIN_METHOD -> form.choice(name, help, parameter.choices(extensions),
                    labels(extensions.terrainMethods()), value, set);
            case ELLIPSOID -> {
                form.choice(name, help, parameter.choices(extensions), labels(extensions.ellipsoids()), value, set);
                form.text("or constants", "", "a=6378137,gm=3.986005e14,omega=7.292115e-5,rf=298.257, or j2 for rf.",
                        () -> value.get().contains("=") ? value.get() : "", set);
            }
            case FILE -> form.file(name, help, FileField.open(name, FileKinds.ANY), value, set);
            case TEXTS, FILES, ROWS -> addList(parameter, name);
            default -> throw new IllegalStateException("No field for " + parameter.kind());
        }
    }

    /** A refusal names the field by its label, and not by its key in a project. */
    static Settings withNumber(Settings settings, Parameter<?> parameter, String text, Extensions extensions) {
        try {
            return settings.with(parameter.name(), text.isEmpty() ? parameter.defaultText() : text, Place.NOWHERE);
        } catch (BadInputException e) {
            String values = (parameter.kind() == Parameter.Kind.INTEGER ? "a whole number from " : "")
                    + parameter.describeValues(extensions).replaceFirst(Parameter.AUTO + "$", "Automatic");
            throw new BadInputException(Place.NOWHERE, ControlTerms.labelOf(parameter.name()) + " cannot be "
                    + Spelling.quote(text) + ".", text.matches("-?\\d+,\\d+") ? "Write decimals with a point."
                    : "It takes " + values + ".");
        }
    }

    private static String unitOf(Parameter<?> parameter) {
        return parameter.unit().symbol().replace("m3", "m³").replace("s2", "s²");
    }

    /** Gives the label of an extension from its id. One that is not installed keeps its id. */
    public static <T extends Extension> UnaryOperator<String> labels(Catalogue<T> catalogue) {
        return id -> catalogue.entry(id).map(entry -> entry.extension().declaration().label()).orElse(id);
    }

    private void addList(Parameter<?> parameter, String name) {
        boolean rows = parameter.kind() == Parameter.Kind.ROWS;
        String how = rows ? "Type " + parameter.describeValues(extensions) + ", one at a time and with commas."
                : "Type one and press Enter to add it.";
        String help = parameter.help() + "\n" + how;
        Consumer<String> add = text -> addItems(parameter,
                List.of(rows ? Parameter.row(List.of(text.split("\\s*,\\s*", -1))) : text));
        if (parameter.kind() == Parameter.Kind.FILES) {
            form.files(name, help, () -> addItems(parameter, FileKinds.ANY.askForFiles(form.grid().getShell(), name)
                    .stream().map(Path::toString).toList()), () -> "", add);
        } else {
            form.text(name, "+", help, () -> "", add);
        }
        List<String> items = current.get().map(now -> now.items(parameter)).orElse(List.of());
        for (String item : items.subList(0, Math.min(items.size(), MOST_ITEMS))) {
            String words = String.join(", ", Parameter.cellsOf(item));
            form.item(parameter.namesFile(item) ? new File(item).getName() : words, words,
                    () -> editItems(parameter, old -> old.filter(other -> !other.equals(item))));
        }
        if (items.size() > MOST_ITEMS) {
            form.link("Remove these and " + (items.size() - MOST_ITEMS) + " more",
                    () -> editItems(parameter, _ -> Stream.empty()));
        }
        if (parameter.kind() == Parameter.Kind.FILES) {
            form.link("Add a folder…", () -> addItems(parameter,
                    FileChooser.ask(new DirectoryDialog(form.grid().getShell())).stream().toList()));
        }
    }

    private void addItems(Parameter<?> parameter, List<String> items) {
        List<String> given = items.stream().filter(item -> !item.isEmpty()).toList();
        if (!given.isEmpty()) {
            editItems(parameter, old -> Stream.concat(old, given.stream()));
        }
    }

    private void editItems(Parameter<?> parameter, UnaryOperator<Stream<String>> edit) {
        edit(parameter, settings -> settings.withItems(parameter.name(),
                edit.apply(settings.items(parameter).stream()).toList(), Place.NOWHERE));
    }

    /** A field that loses the focus because its owner has just gone or moved must not change another. */
    private void edit(Parameter<?> parameter, UnaryOperator<Settings> edit) {
        current.get().filter(now -> now.parameters().contains(parameter)).ifPresent(
                now -> change.accept(Labels.title("Change " + ControlTerms.labelOf(parameter.name())),
                        edit.apply(now)));
    }
}
