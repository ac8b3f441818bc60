package org.plumbline.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Labels;
import org.plumbline.figure.paper.FigureFormat;
import org.plumbline.io.files.StagedFiles;
import org.plumbline.project.model.Project;
import org.plumbline.ui.plot.Exportable;

/**
 * Something that a view can save to a file.
 *
 * @param name the file's name without its ending
 * @param figure its picture, where it has one
 * @param data the numbers behind it
 * @param grid the same as a grid, where they are one
 */
public record Export(String name, Optional<Exportable> figure, Supplier<Table> data, Optional<Raster> grid) {
    /** Numbers alone. */
    public static Export ofTable(String name, Supplier<Table> data) {
        return new Export(name, Optional.empty(), data, Optional.empty());
    }

    /** A plot or a map, with its numbers. */
    public static Export ofPlot(String name, Exportable figure, Supplier<Table> data) {
        return new Export(name, Optional.of(figure), data, Optional.empty());
    }

    /** A grid, with its map and its nodes as a table. */
    public static Export ofGrid(String name, Exportable figure, Supplier<Table> data, Raster grid) {
        return new Export(name, Optional.of(figure), data, Optional.of(grid));
    }

    /** The formats that its numbers can be saved in. A grid's nodes can be a table, unless the ending is a grid's. */
    public List<ExportFormat> formats(Extensions extensions) {
        List<ExportFormat> formats = new ArrayList<>();
        grid.ifPresent(_ -> formats.addAll(ExportFormat.ofGrids(extensions).toList()));
        formats.addAll(ExportFormat.ofTables(extensions)
                .filter(table -> formats.stream().noneMatch(earlier -> earlier.names(table.ending()))).toList());
        return formats;
    }

    /** Adds an item to a menu for the figure, for each format of grids, and then for each of tables. */
    public void offer(Menu menu, Workspace workspace) {
        Shell shell = menu.getShell();
        if (figure.isPresent()) {
            Widgets.item(menu, "Figure as PDF, SVG or PNG…", () -> askForFigure(shell, workspace));
            Widgets.separator(menu);
        }
        List<ExportFormat> formats = formats(workspace.extensions());
        for (int i = 0; i < formats.size(); i++) {
            ExportFormat format = formats.get(i);
            if (i > 0 && formats.get(i - 1).kind() != format.kind()) {
                Widgets.separator(menu);
            }
            Widgets.item(menu, Labels.title(format.title()) + "…", () -> ask(shell, workspace, format));
        }
    }

    /** Opens the dialog that writes its figure. */
    public void askForFigure(Shell shell, Workspace workspace) {
        // A map that its style does not suit has no size to offer.
        if (Widgets.attempt(shell, "Export", figure.orElseThrow()::page)) {
            new FigureDialog(shell, this, workspace).open();
        }
    }

    /** Its name, in characters that any file system takes. */
    String fileName() {
        return name.replaceAll("[^\\w.-]+", "-");
    }

    /** Asks where to save its numbers in that format, and does. */
    public void ask(Shell shell, Workspace workspace, ExportFormat format) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export as " + format.title());
        dialog.setFileName(fileName() + format.ending());
        dialog.setOverwrite(true);
        workspace.folder().ifPresent(folder -> dialog.setFilterPath(folder.toAbsolutePath().toString()));
        FileChooser.ask(dialog).ifPresent(chosen -> {
            boolean hasEnding = formats(workspace.extensions()).stream().anyMatch(known -> known.names(chosen));
            Path file = Path.of(hasEnding ? chosen : chosen + format.ending());
            // The dialog has asked only about the name as it was typed.
            if (hasEnding || Files.notExists(file) || MessageDialog.openQuestion(shell, "Replace?",
                    Widgets.plain(file + " is there already. Replace it?"))) {
                Widgets.attempt(shell, "Export", () -> to(file, workspace));
            }
        });
    }

    /**
     * Saves it in the format that the file's ending names, and in the project's output system. No input of the project
     * is overwritten.
     */
    public void to(Path file, Workspace workspace) {
        if (figure.isPresent() && FigureFormat.named(file.toString()).isPresent()) {
            figureTo(file, FigureFormat.of(file).draw(figure.get().page(), figure.get()::drawFigure), workspace);
            return;
        }
        try (StagedFiles files = staged(workspace)) {
            if (grid.isPresent() && StagedFiles.isGrid(file, workspace.extensions())) {
                files.write(grid.get(), file, workspace.extensions(), workspace::notice);
            } else {
                Table rows = data.get();
                files.write(workspace.project().flatMap(Project::outputCrs)
                        .map(system -> system.table(rows, Place.of(file))).orElse(rows), file, workspace.extensions(),
                        workspace::notice);
            }
            files.commit();
        }
    }

    /** Saves a figure that has been drawn. */
    static void figureTo(Path file, byte[] drawn, Workspace workspace) {
        try (StagedFiles files = staged(workspace)) {
            files.write(drawn, file);
            files.commit();
        }
    }

    private static StagedFiles staged(Workspace workspace) {
        return new StagedFiles(Stream.concat(workspace.results().inputs().stream(),
                workspace.project().stream().flatMap(project -> project.files().stream())).toList());
    }
}
