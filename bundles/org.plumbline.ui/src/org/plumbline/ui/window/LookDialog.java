package org.plumbline.ui.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.problem.Place;
import org.plumbline.figure.map.MapContent;
import org.plumbline.ui.ChannelList;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.DataTable;
import org.plumbline.ui.FileKinds;
import org.plumbline.ui.Form;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.PlotStack;
import org.plumbline.ui.plot.TrackMap;

/** Shows any file that a reader knows, beside the open project and without touching it. */
public final class LookDialog extends Dialog {
    private final FileLook look;

    private LookDialog(Shell parent, FileLook look) {
        super(parent);
        this.look = look;
        setShellStyle(SWT.SHELL_TRIM | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    /** Asks for a file, and shows it. */
    public static void ask(Shell parent, Workspace workspace) {
        FileKinds.TABLES.askForFile(parent, "Look at a file", FileKinds.GRIDS)
                .ifPresent(file -> show(file, parent, workspace));
    }

    /** Reads a file in the background, and then shows it. */
    public static void show(Path file, Shell parent, Workspace workspace) {
        Extensions extensions = workspace.extensions();
        new BackgroundAttempt(workspace, parent, "Look at a File", "Reading " + file.getFileName()).start(
                progress -> FileLook.of(file, extensions, progress), look -> new LookDialog(parent, look).open());
    }

    @Override
    protected Point getInitialSize() {
        return new Point(1240, 680);
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(String.valueOf(look.report().path().getFileName()));
        Composite area = (Composite) super.createDialogArea(parent);
        SashForm across = Widgets.fill(new SashForm(area, SWT.HORIZONTAL));
        addFacts(new SashForm(across, SWT.VERTICAL));
        if (look.grid().isPresent() || look.table().size() > 0) {
            addContents(new SashForm(across, SWT.VERTICAL));
            across.setWeights(1, 2);
        }
        return area;
    }

    private void addFacts(SashForm down) {
        Form form = new Form(Widgets.pane(down));
        form.show(look.report().path(), () -> {
            look.problems().forEach(problem -> form.problem(problem.severity(), ControlTerms.worded(
                    problem.place().equals(Place.of(look.report().path())) ? problem.at(Place.NOWHERE) : problem)));
            form.results(look::facts);
        });
        look.contents().ifPresent(channels -> {
            DataTable list = new DataTable(Widgets.pane(down), SWT.BORDER).sortable();
            Widgets.keepScrollBars(list.widget());
            list.show(channels);
        });
    }

    private void addContents(SashForm down) {
        Composite top = Widgets.pane(down);
        List<String> channels = look.channels();
        Composite bar = Widgets.bar(top, 2);
        SashForm pictures = Widgets.fill(new SashForm(top, SWT.HORIZONTAL));
        TrackMap map = new TrackMap(pictures);
        PlotStack profile = new PlotStack(pictures);
        // A canvas that takes keys would otherwise keep Escape and Tab from the dialog.
        List.of(map, profile).forEach(picture -> picture.addListener(SWT.Traverse,
                event -> event.doit |= (event.detail & (SWT.TRAVERSE_ESCAPE | SWT.TRAVERSE_TAB_NEXT)) != 0));
        Consumer<String> draw = channel -> {
            Optional<MapContent> content = look.map(channel);
            content.ifPresentOrElse(shown -> map.show(shown, look.style()),
                    () -> map.setMessage("The file does not say where it lies."));
            if (channel.isEmpty()) {
                pictures.setMaximizedControl(map);
            } else {
                profile.setPlot(look.profile(channel));
                pictures.setMaximizedControl(content.isPresent() ? null : profile);
            }
        };
        String first = channels.stream().findFirst().orElse("");
        if (channels.isEmpty()) {
            bar.dispose();
        } else {
            Widgets.label(bar, "Channel");
            ChannelList list = new ChannelList(bar, draw);
            list.widget().setData("name", "Channel");
            list.offer(channels, first);
        }
        draw.accept(first);
        if (look.table().size() > 0) {
            DataTable rows = new DataTable(Widgets.pane(down), SWT.BORDER);
            Widgets.keepScrollBars(rows.widget());
            rows.show(look.table());
            down.setWeights(2, 1);
        }
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, "Close", true);
    }
}
