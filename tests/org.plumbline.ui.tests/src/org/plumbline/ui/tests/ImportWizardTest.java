package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.io.input.Reprojection;
import org.plumbline.project.file.Revision;
import org.plumbline.project.model.Assignments;
import org.plumbline.project.recipe.Assignment;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Tables;
import org.plumbline.ui.Export;
import org.plumbline.ui.OutputSystem;
import org.plumbline.ui.ReportExport;
import org.plumbline.ui.Workspace;

/** The import wizard, and what the workbench does with a project of final values. */
@ExtendWith(Bench.Shared.class)
@Tag("slow")
class ImportWizardTest {
    private static final String ZONE = "EPSG:32632";

    @TempDir
    private Path folder;
    private Bench bench;

    @BeforeEach
    void keep(Bench shared) {
        bench = shared;
    }

    @AfterEach
    void nothingWentWrong() throws InterruptedException {
        bench.act(() -> Bench.dialog("Import a File").ifPresent(Shell::close));
        bench.assertNothingWentWrong();
    }

    /** Four lines north and one east, in UTM zone 32 at 45° N, 9° E. It has no times and no heights. */
    private Path delivery() throws IOException {
        StringBuilder rows = new StringBuilder("line,PX,PY,FAA,SHIFT\n");
        for (int line = 0; line < 5; line++) {
            for (int step = 0; step <= 100; step++) {
                int east = line < 4 ? 500_000 + 2000 * line : 498_030 + 100 * step;
                int north = line < 4 ? 4_983_000 + 100 * step : 4_988_050;
                rows.append("L" + line + "," + east + "," + north + "," + (north - 4_983_000) / 1000.0 + ",2\n");
            }
        }
        return Files.writeString(folder.resolve("delivery.csv"), rows);
    }

    private OpenDialog placedDelivery() throws IOException, InterruptedException {
        OpenDialog wizard = OpenDialog.importing(bench, delivery());
        wizard.choose("Column of easting", "PX");
        wizard.choose("Column of northing", "PY");
        wizard.type("System", ZONE);
        return wizard;
    }

    private Path save(String name) throws InterruptedException {
        Path project = folder.resolve(name);
        bench.act(() -> Workspace.get().markSaved(project, Revision.NONE));
        bench.act(() -> Bench.menu("Save\t"));
        return project;
    }

    private void assertSameAsProcess(Path source, String... options) throws IOException, InterruptedException {
        Path saved = save("wizard-" + source.getFileName());
        Path made = folder.resolve("command-" + source.getFileName());
        Commands.run(folder, Stream.concat(Stream.of("process", source.toString(), "-o", made.toString()),
                Stream.of(options)).toArray(String[]::new)).assertStatus(0);
        for (String file : List.of("plumbline.toml", "lines.csv", "final.csv", "flights.csv", "problems.csv")) {
            assertEquals(Files.readString(made.resolve(file)), Files.readString(saved.resolve(file)), file);
        }
        assertFalse(Files.exists(saved.resolve("pass-names.txt")));
    }

    private void writeIn(String code) throws InterruptedException {
        Optional<Reprojection> system = OutputSystem.parse(code);
        bench.act(() -> Workspace.get().change("System", old -> old.withOutputCrs(system)));
    }

    private static void assertHas(String text, String part) {
        assertTrue(text.contains(part), text);
    }

    @Test
    void itAsksForWhatItCannotRecognise() throws IOException, InterruptedException {
        OpenDialog wizard = OpenDialog.importing(bench, Files.writeString(folder.resolve("mine.csv"),
                "time,lat,lon,Z,FZ\n2026-01-01T00:00:00Z,1,2,1000,9.8\n"));
        assertHas(wizard.message(), "Choose the column for “Ellipsoidal height”, “Specific force”.");
        assertEquals(List.of("Column of h", "Column of force", "Column of free_air"), bench.get(() -> Bench
                .all(wizard.shell(), Combo.class).map(list -> String.valueOf(list.getData("name")))
                .filter(name -> name.startsWith("Column")).limit(3).toList()));
        wizard.choose("Reader", "Excel workbook");
        assertFalse(wizard.message().contains("Choose the column"), wizard.message());
        wizard.choose("Reader", "CSV");
        wizard.choose("Column of h", "Z");
        wizard.choose("Unit of h", "ft");
        wizard.choose("Column of force", "Z");
        assertHas(wizard.message(), "a second time");
        wizard.choose("Column of force", "FZ");
        wizard.choose("Unit of force", "m/s2");
        assertEquals("Gravity will be computed from “Specific force”.", wizard.message());
        TableItem row = bench.get(() -> Bench.all(wizard.shell(), org.eclipse.swt.widgets.Table.class).findFirst()
                .orElseThrow().getItem(0));
        assertEquals(List.of("304.800", "980000"), bench.get(() -> List.of(row.getText(3), row.getText(4))));
    }

    @Test
    void aTableOnTheCommandLineGetsTheWizardOnlyIfItNeedsIt() throws IOException, InterruptedException {
        AtomicInteger opened = new AtomicInteger();
        Path unnamed = delivery();
        bench.act(() -> Workspace.get().close());
        OpenDialog wizard = OpenDialog.after(bench, () -> OpenDialog.launch(unnamed, opened::incrementAndGet),
                "Import a File");
        wizard.choose("Column of easting", "PX");
        wizard.choose("Column of northing", "PY");
        wizard.type("System", ZONE);
        wizard.choose("Column of free_air", "FAA");
        wizard.finish();
        assertEquals(1, opened.get());

        Path lines = Files.writeString(folder.resolve("lines.csv"), "line,lat,lon,free_air\n" + IntStream.range(10, 60)
                .mapToObj(row -> "L1,45.0" + row + ",9," + row + "\n").collect(Collectors.joining()));
        Path stations = Files.writeString(folder.resolve("stations.csv"),
                "station,lat,lon,h,gravity\nA,45,9,100,980590\nB,45.1,9.1,200,980570\n");
        for (Path table : List.of(lines, stations)) {
            bench.act(() -> Workspace.get().close());
            bench.act(() -> OpenDialog.launch(table, opened::incrementAndGet));
            assertTrue(bench.get(() -> Bench.dialog("Import a File").isEmpty()), table.toString());
            assertEquals(table.equals(stations),
                    bench.get(() -> Workspace.get().project().orElseThrow().recipe().isPointwise()));
        }
        assertEquals(3, opened.get());
        bench.act(() -> Workspace.get().close());
    }

    @Test
    void escapeLosesNoChoiceUnasked() throws IOException, InterruptedException {
        OpenDialog wizard = placedDelivery();
        assertTrue(bench.get(() -> Bench.all(wizard.shell(), org.eclipse.swt.widgets.Table.class)
                .allMatch(preview -> preview.getSize().y > 8 * preview.getItemHeight())));
        Runnable escape = () -> wizard.shell().traverse(SWT.TRAVERSE_ESCAPE, new Event());
        OpenDialog.after(bench, escape, "Leave the Import?").press("No");
        assertEquals(ZONE, wizard.text("System"));
        OpenDialog.after(bench, escape, "Leave the Import?").press("Yes");
        bench.await(wizard.shell()::isDisposed);

        OpenDialog untouched = OpenDialog.importing(bench, delivery());
        bench.act(() -> untouched.shell().traverse(SWT.TRAVERSE_ESCAPE, new Event()));
        assertTrue(untouched.shell().isDisposed());
    }

    @Test
    void eastingsAndFormulasGiveTheCommandsProject() throws IOException, InterruptedException {
        OpenDialog wizard = placedDelivery();
        wizard.type("System", "");
        assertHas(wizard.message(), "Nothing says which coordinate system PX and PY are in");
        assertHas(wizard.text("Remark"), "“System”");
        assertFalse(wizard.text("Remark").contains("Nothing says"));
        wizard.type("System", "EPSG:99999");
        assertHas(wizard.message(), "EPSG:99999 is no geographic or projected system");
        wizard.type("System", "32632");
        assertHas(wizard.text("Remark"), "UTM zone 32N). The rows lie from 45.00° N to 45.09° N, and from 8.97° E");
        wizard.type("Formulas", "tied");
        assertHas(wizard.message(), "is no formula");
        wizard.type("Formulas", "tied=FAA+SHFT");
        assertHas(wizard.message(), "SHFT");
        assertFalse(wizard.canPress("Finish"));
        wizard.type("Formulas", "tied=FAA+SHIFT");
        wizard.choose("Column of disturbance", "tied");
        wizard.type("Output system", "EPSG:25832");
        wizard.finish();
        assertSameAsProcess(folder.resolve("delivery.csv"), "--column", "easting=PX", "--column", "northing=PY",
                "--column", "disturbance=tied", "--crs", ZONE, "--compute", "tied=FAA+SHIFT", "--output-crs",
                "EPSG:25832");

        Path project = folder.resolve("wizard-delivery.csv");
        assertEquals(2, Tables.read(project.resolve("final.csv")).values("disturbance")[0]);
        bench.open(project, "Processing");
        bench.act(() -> Workspace.get().change("Grid", old -> Assignments.apply(old,
                List.of(Assignment.parse("grid.cell=1km")), Workspace.get().extensions())));
        bench.act(() -> Bench.menu("Save\t"));
        for (String line : List.of("\ncrs = \"EPSG:32632\"", "compute = [\"tied=FAA+SHIFT\"]",
                "output_crs = \"EPSG:25832\"", "[[grid]]")) {
            assertHas(Files.readString(project.resolve("plumbline.toml")), line);
        }
    }

    @Test
    void aRealDeliveryIsPlacedByItsEastings() throws IOException, InterruptedException {
        Path file = Checkout.shared("airgrav/EastVicWest.xyz.gz");
        OpenDialog wizard = OpenDialog.importing(bench, file);
        wizard.choose("Column of easting", "MGA-X");
        wizard.choose("Column of northing", "MGA-Y");
        wizard.choose("Column of free_air", "FA100s_GRS80");
        assertFalse(wizard.canPress("Finish"));
        wizard.type("System", "EPSG:32655");
        assertHas(wizard.text("Remark"), "“System”");
        assertFalse(wizard.canPress("Finish"));
        wizard.type("System", "EPSG:28355");
        assertHas(wizard.text("Remark"), "MGA zone 55). The rows lie from 38.");
        wizard.finish();
        assertSameAsProcess(file, "--column", "easting=MGA-X", "--column", "northing=MGA-Y", "--column",
                "free_air=FA100s_GRS80", "--crs", "EPSG:28355");
    }

    @Test
    void aReleaseAndEachFormatGiveTheCommandsProject() throws IOException, InterruptedException {
        String name = "NGS_GRAVD_Block_EN01_Gravity_Data_BETA1.txt";
        String rows = IntStream.range(10, 60).mapToObj(second -> "EN01101 201407011200" + second + "000 42.9" + second
                + " -76.98 6398.98 978396.56\n").collect(Collectors.joining());
        Path block = Files.createDirectory(folder.resolve("EN01"));
        Files.writeString(block.resolve(name), rows);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("block.zip")))) {
            for (String entry : List.of(name, name.replace("Gravity_Data", "Supplement1"))) {
                zip.putNextEntry(new ZipEntry(entry));
                zip.write((entry.equals(name) ? rows : rows.replace("EN01101 20140701", "EN01901 20140702"))
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        Commands.run(folder, "convert", "EN01", "-o", "lines.geojson").assertStatus(0);
        Files.writeString(folder.resolve("ship.m77t"), "SURVEY_ID\tTIMEZONE\tDATE\tTIME\tLAT\tLON\tFREEAIR\n"
                + IntStream.range(10, 30).mapToObj(minute -> "C1\t0\t19990412\t13" + minute + "\t10.0" + minute
                        + "\t20\t12.5\n").collect(Collectors.joining()));
        for (String source : List.of("EN01", "block.zip", "lines.geojson", "ship.m77t")) {
            OpenDialog.importing(bench, folder.resolve(source)).finish();
            assertTrue(bench.get(() -> Workspace.get().results().isDelivered()), source);
            assertSameAsProcess(folder.resolve(source));
        }
    }

    @Test
    void theReportHasTheChecksAndAComparison() throws IOException, InterruptedException {
        OpenDialog wizard = placedDelivery();
        wizard.choose("Column of free_air", "FAA");
        wizard.press("Next");
        Path specification = Files.writeString(folder.resolve("spec.toml"), "[lenght]\nmin = \"38 km\"\n");
        wizard.type("Specification", specification);
        assertHas(wizard.message(), "lenght");
        assertFalse(wizard.canPress("Finish"));
        Files.writeString(specification, "[length]\nmin = \"38 km\"\n");
        Path plan = Files.writeString(folder.resolve("plan.csv"), "line,PX,PY\nL0,500000,4983000\nL0,500000,4993000\n");
        wizard.type("Planned lines", plan);
        assertHas(wizard.message(), "the specification and 1 planned line");
        wizard.finish();
        Path unsaved = folder.resolve("unsaved.html");
        bench.act(() -> new ReportExport(Workspace.get(), "Plumbline").to(unsaved, () -> { }));
        assertHas(Files.readString(unsaved), "spec.toml");
        assertHas(Files.readString(unsaved), "plan.csv");

        Path project = save("kept");
        Commands.run(folder, "process", "kept", "-o", "other").assertStatus(0);
        Commands.run(folder, "check", "other", "--spec", "spec.toml", "--plan", "plan.csv", "--keep", "-o", "checks")
                .assertStatus(0);
        for (String file : List.of("specification.toml", "planned-lines.csv")) {
            assertEquals(Files.readString(folder.resolve("other/" + file)), Files.readString(project.resolve(file)));
        }

        Path other = Files.copy(folder.resolve("delivery.csv"), folder.resolve("second.csv"));
        OpenDialog dialog = OpenDialog.after(bench, () -> Bench.menu("Report with"), "Report with a Comparison");
        dialog.type("Compare with", other);
        dialog.type("Its columns", "easting=PX; northing=PY");
        dialog.type("Its formulas", "free_air=FAA+SHIFT");
        dialog.press("Write");
        assertHas(dialog.text("Outcome"), "“Its system”");
        dialog.type("Its system", ZONE);
        dialog.press("Write");
        OpenDialog.of(bench, "Report").press("Close");
        Commands.run(folder, "report", "kept", "--compare", other.toString(), "--column", "B:easting=PX", "--column",
                "B:northing=PY", "--crs", ZONE, "--compute", "B:free_air=FAA+SHIFT", "-o", "command.html")
                .assertStatus(0);
        assertHas(Files.readString(project.resolve("report.html")), "Comparison with second.csv");
        assertEquals(Files.readString(folder.resolve("command.html")),
                Files.readString(project.resolve("report.html")));
    }

    @Test
    void finalValuesAreShownInEveryViewAndExportedInAnySystem() throws IOException, InterruptedException {
        OpenDialog wizard = placedDelivery();
        wizard.choose("Column of bouguer", "FAA");
        wizard.finish();
        for (String perspective : List.of("Processing", "Crossover", "Planning", "Terrain", "Maps")) {
            bench.act(() -> Bench.menu(perspective + "\t"));
            for (String id : bench.get(() -> Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows()[0]
                    .getActivePage().getViewReferences()).map(IViewReference::getId).toList())) {
                if (id.startsWith("org.plumbline.view.") && !id.endsWith("plugin")) {
                    bench.act(() -> Bench.view(id.substring(id.lastIndexOf('.') + 1)));
                }
            }
        }
        save("project");
        for (String system : List.of("EPSG:25832", "EPSG:4326")) {
            writeIn(system);
            Export grid = bench.export("gridded");
            assertTrue(grid.formats(Workspace.get().extensions()).stream().map(format -> format.name()).toList()
                    .containsAll(List.of("ER Mapper", "ISG")));
            for (String ending : List.of("ers", "isg")) {
                Path shown = Files.createDirectories(folder.resolve("shown")).resolve("g." + ending);
                bench.act(() -> grid.to(shown, Workspace.get()));
                Commands.run(folder, "grid", "project", "--output-crs", system, "-o", "g." + ending).assertStatus(0);
                assertEquals(Files.readString(folder.resolve("g." + ending)), Files.readString(shown));
            }
        }
        writeIn("EPSG:32631");
        bench.act(() -> Bench.menu("Processing\t"));
        assertEquals(505, bench.data("map").values("bouguer").length);
        assertFalse(bench.figure("map").contains("<circle"), "Lines are no dots");
        Export rows = bench.export("table");
        bench.act(() -> rows.to(folder.resolve("rows.csv"), Workspace.get()));
        // PROJ: echo 500000 4983000 | cs2cs EPSG:32632 EPSG:32631
        assertEquals(972888.10, Tables.read(folder.resolve("rows.csv")).values("easting")[0], 0.01);
        bench.act(() -> Bench.view("refly"));
        assertHas(bench.get(() -> Bench.text("refly")), "Final values get no verdicts.");
        bench.act(() -> Workspace.get().close());
    }
}
