package org.plumbline.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problem;

/** A scrolling grid of labelled fields. A field is made once and then shown anew, so that typing is not disturbed. */
public final class Form {
    static final int COLUMNS = 3;
    private static final int SCROLL_BAR = 16;
    private static final String SHOWN = "shown";

    private final ScrolledComposite scroller;
    private final Composite grid;
    private final List<Runnable> updates = new ArrayList<>();
    private Object shape = "";
    private Object fitted = "";
    /** A field that loses the focus by being disposed of must not apply its text to whatever is shown next. */
    private boolean rebuilding;

    /** An empty form. */
    public Form(Composite parent) {
        scroller = Widgets.fill(new ScrolledComposite(parent, SWT.V_SCROLL));
        Widgets.keepScrollBars(scroller);
        grid = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(COLUMNS).margins(8, 6).spacing(6, 3).applyTo(grid);
        grid.setData(this);
        scroller.setContent(grid);
        scroller.setExpandVertical(true);
        scroller.addListener(SWT.Resize, _ -> fit());
    }

    /** Applies a value that is still being typed. Menus and tool buttons take no focus, so they must ask for this. */
    public static void applyTyping() {
        typing().ifPresent(text -> text.notifyListeners(SWT.DefaultSelection, new Event()));
    }

    /** Puts back a value that is still being typed, and says whether there was one. */
    public static boolean discardTyping() {
        Optional<Text> typing = typing();
        Event escape = new Event();
        escape.character = SWT.ESC;
        typing.ifPresent(text -> text.notifyListeners(SWT.KeyDown, escape));
        return typing.isPresent();
    }

    private static Optional<Text> typing() {
        return Display.getCurrent().getFocusControl() instanceof Text text
                && text.getData(SHOWN) instanceof AtomicReference<?> shown && !text.getText().equals(shown.get())
                ? Optional.of(text) : Optional.empty();
    }

    /**
     * Shows the current values. The fields are first made anew if {@code newShape} differs from the last.
     *
     * @return whether the form's height may have changed
     */
    public boolean show(Object newShape, Runnable build) {
        Object before = fitted;
        if (!newShape.equals(shape)) {
            shape = newShape;
            updates.clear();
            Point scrolled = scroller.getOrigin();
            int focused = Widgets.within(grid).toList().indexOf(grid.getDisplay().getFocusControl());
            rebuilding = true;
            Stream.of(grid.getChildren()).forEach(Control::dispose);
            rebuilding = false;
            build.run();
            fit();
            scroller.setOrigin(scrolled);
            List<Control> controls = Widgets.within(grid).toList();
            if (focused >= 0 && focused < controls.size() && controls.get(focused) instanceof Text text) {
                text.setFocus();
                text.selectAll();
            }
        }
        updates.forEach(Runnable::run);
        fit();
        return !fitted.equals(before);
    }

    /** GTK is slow to measure labels, and a form is shown again at every step of a task's progress. */
    private void fit() {
        Point room = scroller.getSize();
        Object now = List.of(room, Stream.of(grid.getChildren()).map(Form::whatSizes).toList());
        if (now.equals(fitted)) {
            return;
        }
        fitted = now;
        int width = Math.max(100, room.x);
        int names = FormRows.wrapNames(grid, width);
        FormRows.placeLists(grid, width - SCROLL_BAR - names);
        int height = grid.computeSize(width, SWT.DEFAULT).y;
        if (height > room.y) {
            // GTK's client area still counts a scroll bar's room when the bar has just appeared.
            width -= SCROLL_BAR;
            height = grid.computeSize(width, SWT.DEFAULT, false).y;
        }
        grid.setSize(width, Math.max(height, room.y));
        grid.layout();
        scroller.setMinHeight(height);
    }

    private static Object whatSizes(Control control) {
        if (control.getData() instanceof ResultTable table) {
            return List.of(control, table.rows());
        }
        return List.of(control, control.getFont(), control.getVisible(), control instanceof Label label
                ? label.getText() : "");
    }

    /** The grid, which has three columns, for controls of the caller's own. */
    public Composite grid() {
        return grid;
    }

    /** Adds a heading. */
    public void heading(String text) {
        Widgets.heading(grid, text, COLUMNS);
    }

    /** Adds a paragraph. */
    public void paragraph(Supplier<String> text) {
        Label label = Widgets.wide(Widgets.label(grid, "", "quiet"), COLUMNS);
        updates.add(() -> Optional.of(Widgets.plain(text.get())).filter(now -> !now.equals(label.getText()))
                .ifPresent(label::setText));
    }

    /** Adds a list to choose from. */
    public void choice(String name, String help, List<String> items, Supplier<String> value, Consumer<String> change) {
        addName(name, help);
        Combo combo = Widgets.wide(Widgets.combo(grid, items, "", change), COLUMNS - 1);
        FormRows.measure(combo);
        combo.setData("name", name);
        combo.setToolTipText(Widgets.plain(help));
        // The wheel scrolls the form; it must not change a value on its way past.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        updates.add(() -> Widgets.offer(combo, items, value.get()));
    }

    /** Adds a list that shows words for its ids, and takes and gives the ids. Two with the same words show as ids. */
    public void choice(String name, String help, List<String> ids, UnaryOperator<String> wordsOf,
            Supplier<String> value, Consumer<String> change) {
        List<String> words = ids.stream().map(wordsOf).toList();
        List<String> items = words.stream().distinct().count() == ids.size() ? words : ids;
        choice(name, help, items, () -> ids.contains(value.get()) ? items.get(ids.indexOf(value.get())) : "", item -> {
            if (items.contains(item)) {
                change.accept(ids.get(items.indexOf(item)));
            }
        });
    }

    /** Gives the text field of that name, if there is one, the words that it shows while it is empty. */
    public void hint(String name, String hint) {
        Widgets.within(grid).filter(control -> control instanceof Text && name.equals(control.getData("name")))
                .forEach(text -> ((Text) text).setMessage(hint));
    }

    /** Gives the {@link #text} field of that name a unit that may change while the field stays. */
    public void unit(String name, Supplier<String> unit) {
        List<Control> cells = List.of(grid.getChildren());
        cells.stream().filter(cell -> cell instanceof Text && name.equals(cell.getData("name")))
                .map(text -> (Label) cells.get(cells.indexOf(text) + 1))
                .forEach(label -> updates.add(() -> label.setText(Widgets.plain(unit.get()))));
    }

    /** Adds a check box across the form. */
    public void check(String name, String help, BooleanSupplier value, Consumer<Boolean> change) {
        Button box = Widgets.wide(new Button(grid, SWT.CHECK), COLUMNS);
        box.setText(Widgets.plain(name));
        box.setToolTipText(Widgets.plain(help));
        box.addListener(SWT.Selection, _ -> change.accept(box.getSelection()));
        updates.add(() -> box.setSelection(value.getAsBoolean()));
    }

    /**
     * Adds a text field, which takes effect on Enter or on leaving it. Escape puts the value back.
     *
     * @param change may throw {@link BadInputException}, which is then shown under the field
     */
    public void text(String name, String unit, String help, Supplier<String> value, Consumer<String> change) {
        addName(name, help);
        Text text = addText(grid, name, help);
        Widgets.label(grid, unit, "quiet");
        bind(text, value, change);
    }

    /** Adds a {@link #text} field whose value may be {@link Parameter#AUTO}, which it shows and takes as a word. */
    public void textOrAutomatic(String name, String unit, String help, Supplier<String> value,
            Consumer<String> change) {
        text(name, unit, help, () -> ControlTerms.shown(value.get()),
                typed -> change.accept(ControlTerms.stored(typed)));
    }

    /** Adds a {@link #text} field that is as wide as the form. */
    public void longText(String name, String unit, String help, Supplier<String> value, Consumer<String> change) {
        Text text = addLongText(name, help);
        Widgets.label(text.getParent(), unit, "quiet");
        bind(text, value, change);
    }

    /** Adds a {@link #text} field for a path, with its Browse button. */
    public void file(String name, String help, FileField kind, Supplier<String> value, Consumer<String> change) {
        Text text = addLongText(name, help);
        kind.browse(text);
        bind(text, value, change);
    }

    /** The same for a list of paths, to which the button's action adds. */
    public void files(String name, String help, Runnable browse, Supplier<String> value, Consumer<String> change) {
        Text text = addLongText(name, help);
        Widgets.button(text.getParent(), "Browse…", "Add files to it", browse);
        bind(text, value, change);
    }

    /** Adds a table of results across the form. */
    public void results(Supplier<List<ResultTable.Row>> rows) {
        ResultTable table = new ResultTable(grid, COLUMNS);
        updates.add(() -> table.show(rows.get()));
    }

    /** Whether a control is part of a form. */
    static boolean holds(Control control) {
        return control.getParent().getData() instanceof Form;
    }

    private void addName(String name, String help) {
        Label label = Widgets.label(grid, name);
        label.setToolTipText(Widgets.plain(help));
        label.setLayoutData(new GridData());
        FormRows.measure(label);
    }

    private static Text addText(Composite parent, String name, String help) {
        Text text = Widgets.wide(new Text(parent, SWT.BORDER), 1);
        text.setData("name", name);
        text.setToolTipText(Widgets.plain(help));
        return text;
    }

    /** A text with a row of its own under its name, and a cell left for a unit or a button. */
    private Text addLongText(String name, String help) {
        Widgets.wide(Widgets.label(grid, name), COLUMNS).setToolTipText(Widgets.plain(help));
        Composite row = Widgets.wide(new Composite(grid, SWT.NONE), COLUMNS);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        return addText(row, name, help);
    }

    private void bind(Text text, Supplier<String> value, Consumer<String> change) {
        Label wrong = Widgets.wide(Widgets.label(grid, "", "wrong"), COLUMNS);
        AtomicReference<String> shown = new AtomicReference<>("");
        text.setData(SHOWN, shown);
        Consumer<String> say = message -> {
            if (wrong.isDisposed()) {
                return;
            }
            wrong.setText(Widgets.plain(message));
            wrong.setVisible(!message.isEmpty());
            ((GridData) wrong.getLayoutData()).exclude = message.isEmpty();
            fit();
        };
        Runnable reset = () -> {
            shown.set(value.get());
            text.setText(shown.get());
            say.accept("");
        };
        Listener commit = _ -> {
            try {
                if (!rebuilding && !text.getText().equals(shown.get())) {
                    change.accept(text.getText().strip());
                    shown.set(text.getText());
                }
                say.accept("");
            } catch (BadInputException e) {
                say.accept(ControlTerms.message(e.problem()));
            }
        };
        text.addListener(SWT.DefaultSelection, commit);
        text.addListener(SWT.FocusOut, commit);
        text.addListener(SWT.KeyDown, event -> Optional.of(reset).filter(_ -> event.character == SWT.ESC)
                .ifPresent(Runnable::run));
        reset.run();
        updates.add(() -> Optional.of(reset).filter(_ -> !value.get().equals(shown.get())).ifPresent(Runnable::run));
    }

    /** Adds one item of a list, with a button that removes it. */
    public void item(String name, String tip, Runnable remove) {
        Widgets.wide(Widgets.label(grid, name), COLUMNS - 1).setToolTipText(Widgets.plain(tip));
        Widgets.tool(new ToolBar(grid, SWT.FLAT), SWT.PUSH, "remove", "Remove " + Widgets.plain(name), remove);
    }

    /** Adds a problem beside its icon. */
    public void problem(Problem.Severity severity, String words) {
        Composite row = Widgets.wide(new Composite(grid, SWT.NONE), COLUMNS);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        Label icon = new Label(row, SWT.NONE);
        icon.setImage(Widgets.icon(severity));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
        Widgets.wide(Widgets.label(row, words), 1);
    }

    /** Adds problems that come and go while the fields stay. They stand above whatever is added next. */
    public void problems(Supplier<List<Problem>> problems, Function<Problem, String> words) {
        int place = grid.getChildren().length;
        List<Control> rows = new ArrayList<>();
        ChangeDetector shown = new ChangeDetector();
        updates.add(() -> {
            List<Problem> now = problems.get();
            if (shown.in(now)) {
                rows.forEach(Control::dispose);
                rows.clear();
                Control[] others = grid.getChildren();
                now.forEach(one -> problem(one.severity(), words.apply(one)));
                Stream.of(grid.getChildren()).skip(others.length).forEach(rows::add);
                if (place < others.length) {
                    rows.forEach(row -> row.moveAbove(others[place]));
                }
            }
        });
    }

    /** Adds a link across the form. */
    public void link(String text, Runnable action) {
        Link link = Widgets.wide(new Link(grid, SWT.NONE), COLUMNS);
        link.setText("<a>" + Widgets.plain(text).replace('<', '‹') + "</a>");
        link.addListener(SWT.Selection, _ -> action.run());
    }
}
