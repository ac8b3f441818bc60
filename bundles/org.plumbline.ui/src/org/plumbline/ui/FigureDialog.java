package org.plumbline.ui;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.words.Decimals;
import org.plumbline.figure.DrawingSurface;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.figure.paper.FigureFormat;
import org.plumbline.figure.paper.Page;
import org.plumbline.project.flights.Failures;
import org.plumbline.ui.plot.Exportable;

/** Asks for a figure's format, size, resolution and file, shows how it will look, and writes it. */
final class FigureDialog extends Dialog {
    private static final String TITLE = "Export a Figure";
    private static final int PREVIEW_WIDTH = 560;
    private static final int PREVIEW_HEIGHT = 340;
    /** The preview waits for a pause in the typing. */
    private static final int PAUSE_MILLISECONDS = 300;
    /** Figures tend to be wanted several at a time: in one format, and for each project in one folder. */
    private static final Map<Path, Path> LAST_FOLDERS = new HashMap<>();
    private static FigureFormat lastFormat = FigureFormat.PDF;

    private final Export export;
    private final Exportable figure;
    private final Workspace workspace;
    private @Nullable Fields fields;

    FigureDialog(Shell parent, Export export, Workspace workspace) {
        super(parent);
        this.export = export;
        this.workspace = workspace;
        figure = export.figure().orElseThrow();
        setBlockOnOpen(false);
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(TITLE);
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(12, 10).spacing(8, 5).applyTo(area);
        fields = new Fields(area);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
        createButton(parent, IDialogConstants.OK_ID, "Export", true);
    }

    @Override
    protected void okPressed() {
        Fields typed = fields;
        if (typed != null) {
            Widgets.attempt(getShell(), TITLE, typed::write);
        }
    }

    /** The dialog's controls. */
    private final class Fields {
        private final Combo format;
        private final Text width;
        private final Text height;
        private final Text resolution;
        private final Text file;
        private final Label preview;
        private final Label status;
        private final Runnable redraw = this::drawPreview;
        private Optional<Background.Task> drawing = Optional.empty();

        Fields(Composite area) {
            preview = new Label(area, SWT.CENTER);
            GridDataFactory.fillDefaults().span(3, 1).hint(PREVIEW_WIDTH, PREVIEW_HEIGHT).applyTo(preview);
            preview.addListener(SWT.Dispose, _ -> {
                drawing.ifPresent(Background.Task::cancel);
                show(null);
            });
            status = Widgets.wide(Widgets.label(area, "", "quiet"), 3);
            GridDataFactory.fillDefaults().span(3, 1).hint(PREVIEW_WIDTH, convertHeightInCharsToPixels(2))
                    .applyTo(status);
            Widgets.label(area, "Format");
            List<String> formats = Stream.of(FigureFormat.values()).map(FigureFormat::label).toList();
            format = Widgets.wide(Widgets.combo(area, formats, lastFormat.label(), _ -> followFormat()), 2);
            Page first = figure.page();
            width = number(area, "Width", "mm", "Journals take about 85 for a column, and 170 for a page");
            height = number(area, "Height", "mm", "Follows the width");
            resolution = number(area, "Resolution", "dpi", MapStyle.RESOLUTION.help());
            Widgets.label(area, "File");
            file = new FileField(this::browse).add(area, "File", "The file to write", 2, () -> { });
            width.setText(Decimals.plain(first.widthMm()));
            boolean follows = first.heightMm() == figure.heightFor(first.widthMm());
            height.setText(follows ? "" : Decimals.plain(first.heightMm()));
            resolution.setText(Decimals.plain(first.dpi()));
            file.setText(folder().resolve(export.fileName() + "." + lastFormat.extension()).toString());
            file.addListener(SWT.Modify, _ -> FigureFormat.named(file.getText().strip())
                    .ifPresent(named -> format.select(named.ordinal())));
            width.setFocus();
        }

        private Text number(Composite area, String name, String unit, String hint) {
            Widgets.label(area, name);
            Text text = Widgets.field(area, name, hint, 1,
                    () -> area.getDisplay().timerExec(PAUSE_MILLISECONDS, redraw));
            Widgets.label(area, unit);
            return text;
        }

        private Path folder() {
            return LAST_FOLDERS.getOrDefault(projectFolder(), projectFolder());
        }

        private Path projectFolder() {
            return workspace.folder().orElse(Path.of("")).toAbsolutePath().normalize();
        }

        /** The file that is typed, with the ending of the chosen format. */
        private Path path() {
            String name = file.getText().isBlank() ? export.fileName() : file.getText().strip();
            return folder().resolve(chosenFormat().ending(name));
        }

        private Optional<Path> browse(Shell shell) {
            FileDialog dialog = new FileDialog(shell, SWT.SAVE);
            dialog.setText(TITLE);
            dialog.setFilterPath(String.valueOf(path().getParent()));
            dialog.setFileName(String.valueOf(path().getFileName()));
            return FileChooser.ask(dialog).map(Path::of);
        }

        private FigureFormat chosenFormat() {
            return FigureFormat.values()[format.getSelectionIndex()];
        }

        private void followFormat() {
            file.setText(chosenFormat().ending(file.getText().strip()));
        }

        /** A map's style declares the limits, which hold for a plot as well. */
        private Page page() {
            MapStyle size = with(with(with(MapStyle.DEFAULT, MapStyle.WIDTH, width), MapStyle.HEIGHT, height),
                    MapStyle.RESOLUTION, resolution);
            double wide = size.get(MapStyle.WIDTH);
            return new Page(wide, size.get(MapStyle.HEIGHT).orElseGet(() -> figure.heightFor(wide)),
                    size.get(MapStyle.RESOLUTION));
        }

        private MapStyle with(MapStyle size, Parameter<?> parameter, Text typed) {
            return new MapStyle(SettingsFields.withNumber(size.settings(), parameter, typed.getText().strip(),
                    workspace.extensions()));
        }

        /** Draws off the UI thread. A later drawing takes the place of this one, and closing the dialog ends it. */
        private void draw(FigureFormat kind, Page page, Consumer<byte[]> done, Consumer<Problem> failed) {
            drawing.ifPresent(Background.Task::cancel);
            Consumer<DrawingSurface> content = figure.drawing();
            drawing = Optional.of(workspace.background().start("Drawing the figure", task -> {
                try {
                    byte[] bytes = kind.draw(page, content::accept);
                    task.deliver(0, 0, () -> done.accept(bytes));
                } catch (RuntimeException | OutOfMemoryError e) {
                    task.deliver(0, 0, () -> failed.accept(Failures.describe(e)));
                }
            }));
        }

        private void drawPreview() {
            if (preview.isDisposed() || !getButton(IDialogConstants.OK_ID).isEnabled()) {
                return;
            }
            try {
                Page page = page();
                draw(FigureFormat.PNG, page.within(PREVIEW_WIDTH, PREVIEW_HEIGHT),
                        png -> show(new Image(preview.getDisplay(), new ImageData(new ByteArrayInputStream(png)))),
                        this::refuse);
                status.setText(Math.round(page.widthMm()) + " × " + Math.round(page.heightMm()) + " mm, or "
                        + page.pixelsWide() + " × " + page.pixelsHigh() + " pixels. Text is of 8 points at any size.");
            } catch (BadInputException e) {
                refuse(e.problem());
            }
        }

        private void refuse(Problem problem) {
            drawing.ifPresent(Background.Task::cancel);
            show(null);
            status.setText(Widgets.plain(ControlTerms.message(problem)));
            getButton(IDialogConstants.OK_ID).setEnabled(true);
        }

        private void show(@Nullable Image image) {
            Image before = preview.getImage();
            preview.setImage(image);
            if (before != null) {
                before.dispose();
            }
        }

        void write() {
            Page page = page();
            Path path = path();
            if (Files.notExists(path) || MessageDialog.openQuestion(getShell(), "Replace?",
                    Widgets.plain(path + " is there already. Replace it?"))) {
                draw(FigureFormat.of(path), page, bytes -> save(path, page, bytes), this::refuse);
                getButton(IDialogConstants.OK_ID).setEnabled(false);
                status.setText("Drawing the figure …");
            }
        }

        private void save(Path path, Page page, byte[] bytes) {
            status.setText("");
            getButton(IDialogConstants.OK_ID).setEnabled(true);
            if (Widgets.attempt(getShell(), TITLE, () -> Export.figureTo(path, bytes, workspace))) {
                lastFormat = chosenFormat();
                LAST_FOLDERS.put(projectFolder(), Objects.requireNonNull(path.getParent()));
                close();
                figure.exported(page);
            }
        }
    }
}
