package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.flight.Flag;
import org.plumbline.core.flight.LineWindow;
import org.plumbline.core.table.Table;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.project.review.SampleAxis;
import org.plumbline.project.session.ChannelSpectrum;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Tables;
import org.plumbline.ui.Export;
import org.plumbline.ui.Selection;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.PlotStack;

/** Lines are edited in the profiles, and channels and projects are compared there. */
@ExtendWith(Bench.Shared.class)
@Tag("slow")
class ProfilesViewTest {
    @TempDir
    private Path folder;
    private Bench bench;
    private Path project;

    @BeforeEach
    void start(Bench shared) {
        bench = shared;
        project = Bench.project(folder, "--flights", "2", "--lines-per-flight", "2");
    }

    @AfterEach
    void nothingWentWrong() {
        bench.assertNothingWentWrong();
    }

    private void open(Path opened) throws InterruptedException {
        bench.open(opened, "Processing");
        bench.act(() -> Bench.clickTool("profiles", "Fit"));
    }

    private static PlotStack plot() {
        return Bench.first("profiles", PlotStack.class);
    }

    private List<LineWindow> lines() {
        return bench.get(() -> SampleAxis.of(Workspace.get().focus().get().flight().get()).lines());
    }

    private List<String> names() {
        return lines().stream().map(LineWindow::name).toList();
    }

    private String picture() throws IOException, InterruptedException {
        Export export = bench.export("profiles");
        bench.act(() -> export.to(folder.resolve("profiles.svg"), Workspace.get()));
        return Files.readString(folder.resolve("profiles.svg"));
    }

    private static Stream<MenuItem> itemsOf(Menu menu) {
        return Stream.of(menu.getItems())
                .flatMap(item -> item.getMenu() == null ? Stream.of(item) : itemsOf(item.getMenu()));
    }

    /** Right-clicks the profiles, and gives the choosing of an item, to be run on the UI thread. */
    private Runnable item(double x, String text) throws InterruptedException {
        AtomicReference<Listener> action = new AtomicReference<>();
        bench.act(() -> {
            Bench.shell().getDisplay().addFilter(SWT.Show, new Listener() {
                @Override
                public void handleEvent(Event shown) {
                    if (shown.widget instanceof Menu menu) {
                        menu.getDisplay().removeFilter(SWT.Show, this);
                        menu.getDisplay().asyncExec(() -> menu.setVisible(false));
                        action.set(itemsOf(menu).filter(item -> item.getText().startsWith(text)).findFirst()
                                .orElseThrow().getListeners(SWT.Selection)[0]);
                    }
                }
            });
            Event click = new Event();
            click.setBounds(plot().getDisplay().map(plot(), null, plot().pixelOf(x), 50, 0, 0));
            plot().notifyListeners(SWT.MenuDetect, click);
        });
        bench.await(() -> action.get() != null);
        return () -> action.get().handleEvent(new Event());
    }

    private OpenDialog name(Runnable opening, String title, String name) throws InterruptedException {
        OpenDialog dialog = OpenDialog.after(bench, opening, title);
        bench.act(() -> Bench.all(dialog.shell(), Text.class).findFirst().orElseThrow().setText(name));
        return dialog;
    }

    private OpenDialog add(double from, double to, String name) throws InterruptedException {
        bench.act(() -> Bench.all(plot().getParent(), ToolBar.class).flatMap(bar -> Stream.of(bar.getItems()))
                .filter(tool -> "Drag to add a line".equals(tool.getToolTipText()))
                .forEach(tool -> tool.setSelection(true)));
        bench.act(() -> Bench.clickTool("profiles", "Drag to add a line"));
        return name(() -> Bench.drag(from, to, SWT.NONE), "Add a Line", name);
    }

    /** What {@code process} makes of the saved project, which must be what the workbench saved. */
    private Table processed(Path saved) throws IOException, InterruptedException {
        bench.act(() -> Bench.menu("Save\t"));
        String lines = Files.readString(saved.resolve("final.csv"));
        Files.delete(saved.resolve("final.csv"));
        Commands.run(folder, "process", saved.toString()).assertStatus(0);
        assertEquals(lines, Files.readString(saved.resolve("final.csv")));
        return Tables.read(saved.resolve("final.csv"));
    }

    @Test
    void flownLinesAreSplitRenamedAndAddedAndAnExclusionFollows() throws IOException, InterruptedException {
        Path file = project.resolve("plumbline.toml");
        open(project);
        List<String> atFirst = names();
        Files.writeString(file,
                Files.readString(file) + "\n[crossover]\nexcluded_lines = [\"" + atFirst.get(1) + "\"]\n");
        open(project);
        TimeSpan first = lines().getFirst().span();
        double middle = first.start().seconds() + first.duration() / 2;
        double inSecond = lines().get(1).span().start().seconds() + 200;

        OpenDialog split = name(item(middle, "Split"), "Split " + atFirst.getFirst(), atFirst.get(1));
        assertFalse(split.canPress("OK"), "The name is taken");
        split.press("Cancel");
        name(item(middle, "Split"), "Split " + atFirst.getFirst(), "north").press("OK");
        assertEquals(middle, lines().get(1).span().start().seconds(), 10);
        name(item(inSecond, "Rename"), "Rename " + atFirst.get(1), "spoilt").press("OK");
        bench.act(item(middle + 100, "Remove north"));
        add(middle - 100, first.end().seconds(), "again").press("OK");
        assertEquals(List.of(atFirst.getFirst(), "again", "spoilt"), names());
        assertEquals(lines().getFirst().span().end(), lines().get(1).span().start());

        List<String> written = processed(project).text("line").toList();
        assertTrue(written.contains("again"));
        assertFalse(written.contains("spoilt") || written.contains(atFirst.get(1)));
        for (int change = 0; change < 4; change++) {
            bench.act(() -> Bench.menu("Undo"));
        }
        assertEquals(atFirst, names());
    }

    @Test
    void finalValuesWithoutTimesAreEditedByTheirRows() throws IOException, InterruptedException {
        StringBuilder text = new StringBuilder("line,lat,lon,h,free_air\n");
        for (int row = 0; row < 40; row++) {
            text.append(String.format(Locale.ROOT, "L%d,%.3f,%.2f,500,%d%n", 1 + row / 20, 45 + row % 20 * 0.001,
                    10 + row / 20 * 0.05, row));
        }
        Files.writeString(folder.resolve("values.csv"), text);
        Commands.run(folder, "process", "values.csv", "-o", "delivered").assertStatus(0);
        open(folder.resolve("delivered"));
        name(item(12.5, "Split"), "Split L1", "tail").press("OK");
        name(item(30, "Rename"), "Rename L2", "east").press("OK");
        bench.act(item(15, "Remove tail"));
        add(14.5, 25, "piece").press("OK");
        Table rows = processed(folder.resolve("delivered"));
        assertEquals("L1".repeat(12) + "piece".repeat(6) + "east".repeat(20),
                String.join("", rows.text("line").toList()));
        assertEquals(14, rows.values("free_air")[rows.text("line").toList().indexOf("piece")]);
        bench.act(item(30, "Restore the Lines"));
        assertEquals(List.of("L1", "L2"), names());
    }

    @Test
    void renamingALineOfAFileOfForcesChangesNoValue() throws IOException, InterruptedException {
        StringBuilder text = new StringBuilder("line,time,lat,lon,h,force\n");
        for (int row = 0; row < 3000; row++) {
            text.append(String.format(Locale.ROOT, "L%d,%s,%.7f,10,500,%.3f%n", 1 + row / 1500,
                    Instant.parse("2026-05-07T12:00:00.123456Z").plusMillis(500L * row), 45 + row * 3e-4,
                    980_470 + row * 0.027 + 10 * Math.sin(row / 200.0)));
        }
        Files.writeString(folder.resolve("forces.csv"), text);
        Commands.run(folder, "process", "forces.csv", "-o", "flown").assertStatus(0);
        Table before = Tables.read(folder.resolve("flown/final.csv"));
        open(folder.resolve("flown"));
        name(item(lines().get(1).span().start().seconds() + 100, "Rename"), "Rename L2", "north").press("OK");
        Table after = processed(folder.resolve("flown"));
        assertEquals(List.of("L1", "north"), after.text("line").toList().stream().distinct().toList());
        assertArrayEquals(before.values("gravity"), after.values("gravity"));
    }

    @Test
    void channelsShareAnAxisAndAreSubtractedWithTheTurnsClosedUp() throws IOException, InterruptedException {
        open(project);
        bench.act(() -> Workspace.get().select(Selection.START.showing(List.of("gravity", "normal_gravity", "h"))));
        double x = lines().getFirst().span().start().seconds() + 100;
        assertTrue(picture().contains(">Gravity (mGal)<"));
        bench.act(item(x, "One Axis"));
        bench.act(item(x, "Differences"));
        assertTrue(picture().contains(">Gravity − Normal gravity<") && !picture().contains(">Gravity (mGal)<"));
        Table data = bench.data("profiles");
        double[] disturbance = bench.get(() -> Workspace.get().focus().get().flight().get().samples())
                .values("disturbance");
        assertArrayEquals(Arrays.stream(disturbance).filter(Double::isFinite).toArray(),
                Arrays.stream(data.values("gravity_minus_normal_gravity")).filter(Double::isFinite).toArray(), 1e-6);

        double turn = lines().get(1).span().start().since(lines().getFirst().span().end());
        double[] open = bench.get(() -> plot().range());
        bench.act(item(x, "Close Up"));
        double[] closed = bench.get(() -> plot().range());
        assertTrue(closed[1] - closed[0] < open[1] - open[0] - turn / 2 && picture().contains("gaps closed up"));
        // A cut goes by the true time: 300 s before the plot's end lies as far before it as when the gap was open.
        bench.act(() -> Bench.drag(closed[1] - 400, closed[1] - 300, SWT.SHIFT));
        TimeSpan cut = bench.get(() -> Workspace.get().project().get().editsOf("f01").cuts().getFirst());
        assertEquals(open[1] - 300, cut.end().seconds(), 10);
    }

    @Test
    void afterACutTheSpectrumIsWhatTheFilterShouldLeave() throws InterruptedException {
        open(project);
        TimeSpan line = lines().getFirst().span();
        double middle = line.start().seconds() + line.duration() / 2;
        bench.act(() -> Bench.drag(middle - 30, middle + 30, SWT.SHIFT));
        ChannelSpectrum found = bench.get(() -> ChannelSpectrum.of(Workspace.get().focus().get(), "disturbance",
                List.of(line)).orElseThrow());
        double[] expected = found.expected().orElseThrow().values();
        double[] gain = found.gain().orElseThrow().values();
        // One short segment scatters by a factor of a few.
        for (int k = 0; gain[k] > 1e-4; k++) {
            assertEquals(0, Math.log10(found.result().values()[k] / expected[k]), 1, "bin " + k);
        }
    }

    @Test
    void anotherProjectIsLaidOverThisOne() throws IOException, InterruptedException {
        open(project);
        double tie = Double.parseDouble(bench.get(() -> Bench.field("Tie").getText()));
        bench.act(() -> Bench.type("Tie", Double.toString(tie + 3)));
        bench.act(() -> Bench.choose("profiles", "Project project"));
        bench.act(item(lines().getFirst().span().start().seconds(), "Differences"));
        assertTrue(picture().contains(">project<") && picture().contains(">Disturbance − project<"));
        double[] differences = Arrays.stream(bench.data("profiles").values("disturbance_minus_project"))
                .filter(Double::isFinite).toArray();
        assertTrue(differences.length > 1000);
        Arrays.stream(differences).forEach(difference -> assertEquals(3, difference, 0.002));
        bench.act(() -> Bench.choose("profiles", "No overlay"));
        assertFalse(picture().contains(">project<"));
    }

    @Test
    void aTareIsEnteredWhereTheUserClicks() throws IOException, InterruptedException {
        open(project);
        TimeSpan line = lines().getFirst().span();
        double middle = line.start().seconds() + line.duration() / 2;
        OpenDialog dialog = OpenDialog.after(bench, item(middle, "Enter a Tare"), "Enter a Tare");
        dialog.type("Size (mGal)", "0.5");
        dialog.press("OK");
        bench.act(() -> { });
        Flag tare = bench.get(() -> Workspace.get().focus().get().flight().get().log().tares().getFirst());
        assertEquals(middle, tare.span().start().seconds(), 10);
        assertEquals(0.5, tare.size());
        assertEquals(List.of("accepted"), bench.data("flags").text("decision").toList());
        processed(project);
    }
}
