package org.plumbline.survey.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.time.GpsTime;
import org.plumbline.project.file.ProjectFile;
import org.plumbline.project.file.RecipeFile;
import org.plumbline.project.model.Project;
import org.plumbline.simulator.Scenario.Trajectory;
import org.plumbline.survey.input.SurveySource;
import org.plumbline.tests.support.Folders;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Packer;
import org.plumbline.tests.support.Tables;

/** One small survey of two flights, each with a tie of its own, gives the same gravity however it is laid out. */
class FolderLayoutsTest {
    private static final String USUAL = "XX_meta.txt|f0#/meta_f0#.txt|f0#/f0#.dat|f0#/TAGS.txt";

    @TempDir
    private static Path simulated;
    private static Path original = Path.of("");
    private static String ties = "";
    private static double[] expected = {};

    @TempDir
    private Path root;

    @BeforeAll
    static void simulate() throws IOException {
        Survey survey = Survey.of(Survey.small().flights(2).linesPerFlight(1).lineLength(50), simulated);
        Survey.edit(survey.surveyMeta(), lines -> {
            lines.set(4, "f01");
            lines.addAll(List.of(Double.toString(Double.parseDouble(lines.get(0)) + 2), lines.get(1), lines.get(2),
                    lines.get(3), "f02"));
        });
        original = survey.folder();
        ties = Files.readString(survey.surveyMeta());
        expected = Trial.of(original).lines().values("gravity");
    }

    /** Where the ties, a flight's metadata, its meter file and its trajectory go. # is its number, and @ a day's. */
    private void lay(String layout) throws IOException {
        String[] places = layout.split("\\|");
        write(places[0], ties);
        for (int flight = 1; flight <= 2; flight++) {
            String name = "f0" + flight;
            List<String> files = List.of("meta_" + name + ".txt", name + ".dat", "TAGS.txt", name + ".env");
            for (int i = 0; i < files.size(); i++) {
                String place = i < 3 ? places[i + 1] : places[2].replaceFirst("(?i)\\.dat.*", ".Env");
                write(place.replace("#", "" + flight).replace("@", "2026-05-0" + (6 + flight)),
                        Files.readString(original.resolve(name).resolve(files.get(i))));
            }
        }
    }

    private void write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        try (OutputStream out = name.endsWith(".GZ") ? new GZIPOutputStream(Files.newOutputStream(file))
                : Files.newOutputStream(file)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    private String read(String name) throws IOException {
        return Files.readString(root.resolve(name));
    }

    private Heard assertSameGravity() {
        Trial run = Trial.of(root);
        assertArrayEquals(expected, run.lines().values("gravity"), () -> run.heard().all().toString());
        assertEquals(2, run.processing().flights().size());
        return run.heard();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', value = {
        "XX_META.TXT|F0#/META_F0#.TXT|F0#/F0#.DAT.GZ|F0#/Tags.Txt > F01",
        "XX_meta.txt|meta_f0#.txt|f0#.dat|f0#_TAGS.txt > f01",
        "XX_meta.txt|meta_f0#.txt|@_F#.dat|TAGS (#).txt > f01",
        "meta/XX_meta.txt|meta/meta_f0#.txt|gravity/f0#.dat|gnss/@.txt > f01",
        "meta/ties.txt|meta/Flight #.txt|gravity/f0#/meter.dat|gnss/f0#/TAGS.txt > f01",
        "XX_meta.txt|f0#/meta_f0#.txt|f0#/f0#.dat|gnss/TAGS_f0#.txt > f01",
        "XX_meta.txt|logs/meta_f0#.txt|@/f0#.dat|@/TAGS.txt > 2026-05-07",
        "XX_meta.txt|@/meta_f0#.txt|@/meter.dat|@/TAGS.txt > 2026-05-07",
        "XX_meta.txt|Flight #/log.txt|Flight #/meter.dat|Flight #/TAGS.txt > Flight 1",
        "XX_meta.txt|@/Flight 1/meta_f0#.txt|@/Flight 1/meter.dat|@/Flight 1/TAGS.txt > f01",
        "a/b/XX_meta.txt|a/b/raw/f0#/meta_f0#.txt|a/b/raw/f0#/gravity/f0#.dat|a/b/raw/f0#/gps/x/TAGS.txt > f01",
        "Relevé 北_meta.txt|vol été #/meta_f0#.txt|vol été #/données 北.dat|vol été #/TAGS.txt > vol été 1"})
    void aLayout(String layout, String firstFlight) throws IOException {
        lay(layout);
        Trial run = Trial.of(root);
        assertArrayEquals(expected, run.lines().values("gravity"), () -> run.heard().all().toString());
        assertEquals(firstFlight, run.processing().flights().getFirst().name());
        run.heard().assertNoWarnings();
    }

    @Test
    void flightsAreInOrderWhateverTheCaseOfTheirFoldersAndTheirList() throws IOException {
        lay(USUAL);
        Files.move(root.resolve("f02"), root.resolve("F02"));
        write("XX_meta.txt", ties.replace("f01", "Flight 1").replace("f02", "F2"));
        assertSameGravity().assertNoWarnings();
    }

    @Test
    void strayFilesCopiesAndLinksChangeNothing() throws IOException {
        lay(USUAL);
        for (String name : List.of("Thumbs.db", "f01/._f01.dat", "__MACOSX/f03/._f03.dat", "f01/~$meta_f01.txt",
                "f01/f01.dat~", "f01/f01.dat.bak", "README.txt", "f01/README", "f01 photos/a.jpg",
                "out/plumbline.toml")) {
            write(name, "Flown in May 2026 by two pilots.\n");
        }
        write("out/lines.csv", "line,time,lat,lon,h,gravity\n1,2026-05-07T14:33:24Z,40,-100,6000,978000\n");
        write("f01/f01 (1).dat", read("f01/f01.dat"));
        write("f01/meta_f01 - Copy.txt", read("f01/meta_f01.txt"));
        write("f02/XX_meta.txt", ties);
        write("backup/f01/f01.dat", read("f01/f01.dat"));
        Files.createSymbolicLink(root.resolve("a-latest"), Path.of("f02"));
        Files.createSymbolicLink(root.resolve("f01/up"), Path.of(".."));
        Files.createSymbolicLink(root.resolve("f01/TAGS.txt"),
                Files.move(root.resolve("f01/TAGS.txt"), root.resolve(".stored")));
        Heard heard = assertSameGravity();
        heard.assertNoWarnings();
        heard.assertSaid("a-latest", "a copy of");
    }

    @ParameterizedTest
    @ValueSource(strings = {"f01/f01 - Copy.dat", "f01/Copy of f01.dat", "f01/f01.dat.orig", "f01/F01_old.DAT",
        "f01/f01 copy 2.dat", "f01/f01 - Kopie (2).dat", "f01 (copy)/f01.dat"})
    void aBackupThatDiffersIsWarnedOfAndNotUsed(String name) throws IOException {
        lay(USUAL);
        write(name, read("f02/f02.dat"));
        assertSameGravity().assertSaid("as a backup of f01");
    }

    @Test
    void metadataThatNamesNoMeterFileGoesByItsDateOrIsRefused() throws IOException {
        lay("XX_meta.txt|meta_f0#.txt|@.dat|@.txt");
        String first = read("meta_f01.txt");
        String second = read("meta_f02.txt");
        write("meta_f02.txt", "# Another day\n" + first);
        Heard.assertRefused(() -> Trial.of(root), "meta_f01.txt", "2026-05-07.dat", "same hours", "f01");
        write("meta_f01.txt", read("2026-05-07.dat").substring(5, 15) + " " + first);
        write("meta_f02.txt", read("2026-05-08.dat").substring(5, 15) + " " + second);
        assertSameGravity().assertSaid("meta_f02.txt", "go with 2026-05-08.dat");
    }

    @Test
    void metadataOfAnotherDayIsRefused() throws IOException {
        lay(USUAL);
        write("f01/meta_f01.txt", "2001-02-03 " + read("f01/meta_f01.txt"));
        Trial.of(root).assertRefused("meta_f01.txt", "dated 2001-02-03");
    }

    @Test
    void aMeterThatRanOnTwoDaysAtTheSameHoursNeedsTheDate() throws IOException {
        lay(USUAL);
        String[] stamp = read("f01/f01.dat").split(",", 5);
        LocalDate day = LocalDate.parse(stamp[1].replace('/', '-'));
        for (String ending : List.of(".dat", ".Env")) {
            write("f01/next" + ending, read("f01/f01" + ending).replace(stamp[1], day.plusDays(1).toString())
                    .replaceAll("(:\\d\\d\\.\\d\\d),\\d+,", "$1," + (day.getDayOfYear() + 1) + ","));
        }
        Trial.of(root).assertRefused("meta_f01.txt", "on 2 days", "Write the date");
        write("f01/meta_f01.txt", day + " " + read("f01/meta_f01.txt"));
        assertEquals(expected[0], Trial.of(root).lines().values("gravity")[0], 0.01);
    }

    @Test
    void aTrajectoryWithoutADateThatFitsTwoFlightsGoesToNeither() throws IOException {
        lay(USUAL);
        Files.delete(root.resolve("f01/TAGS.txt"));
        write("gnss/track.csv", "time,lat,lon,h\n00:00:00,40,-100,300\n23:59:00,41,-100,300\n");
        Trial run = Trial.of(root);
        run.assertRefused("no trajectory", "elsewhere");
        run.heard().assertSaid("track.csv", "no date", "f01.dat or f02");
    }

    @Test
    void theWeekThatIsGivenTellsWhoseAnSbetIs(@TempDir Path elsewhere) throws IOException {
        Instant start = Instant.parse("2026-05-07T14:00:00Z");
        for (int week = 0; week < 2; week++) {
            Survey survey = Survey.of(Survey.small().linesPerFlight(1).lineLength(50).trajectory(Trajectory.SBET)
                    .start(start.plus(Duration.ofDays(7 * week))), elsewhere.resolve("week" + week));
            write("XX_meta.txt", Files.readString(survey.surveyMeta()).replace("f01", "f01 f02"));
            String name = "f0" + (week + 1);
            for (String file : List.of("meta_f01.txt", "f01.dat", "f01.env")) {
                write(name + "/" + file.replace("f01", name), Files.readString(survey.file(file)));
            }
            Files.copy(survey.file("sbet.out"), Files.createDirectories(root.resolve("gnss")).resolve("sbet.out"),
                    StandardCopyOption.REPLACE_EXISTING);
        }
        Trial.of(root).heard().assertSaid("sbet.out", "no date");
        int second = (int) (GpsTime.fromUtc(start).seconds() / GpsTime.WEEK) + 1;
        Trial run = Trial.of(Project.of(new SurveySource(root, ReadOptions.NONE.withWeek(second), Optional.empty()),
                RecipeFile.find("standard", Tables.EXTENSIONS)));
        assertEquals(List.of("f02"), run.delivered(), () -> run.heard().all().toString());
        run.assertAccurate(elsewhere.resolve("week1"));
    }

    @Test
    void aFolderAndMetadataThatNameFlightsWithDifferentTiesAreRefused() throws IOException {
        lay(USUAL);
        Files.move(root.resolve("f01/meta_f01.txt"), root.resolve("f01/meta_f02.txt"));
        Trial.of(root).assertRefused("f01 by its folder", "f02 by the name of its metadata", "different ties");
    }

    @Test
    void twoFlightsUnderOneNameAndTiesThatAreNotUsedAreWarnedOf() throws IOException {
        lay("XX_meta.txt|@/meta_f01.txt|@/meter.dat|@/TAGS.txt");
        write("2026-05-07/XX_meta.txt", ties.replace("f02", "f03"));
        Heard heard = Trial.of(root).heard();
        heard.assertSaid("2026-05-08", "takes the tie of f01");
        heard.assertSaid("2026-05-07", "XX_meta.txt", "Not used");
    }

    @Test
    void aSurveyWithinAnotherKeepsItsFlights() throws IOException {
        lay(USUAL);
        lay("2025/YY_meta.txt|2025/f0#/meta_f0#.txt|2025/f0#/f0#.dat|2025/f0#/TAGS.txt");
        assertSameGravity().assertSaid("2025", "another survey");
    }

    @Test
    void oneFlightFindsItsTiesTwoFoldersUp() throws IOException {
        lay("meta/XX_meta.txt|raw/f0#/meta_f0#.txt|raw/f0#/gravity/f0#.dat|raw/f0#/gnss/TAGS.txt");
        assertEquals(expected[0], Trial.of(root.resolve("raw/f01")).lines().values("gravity")[0]);
    }

    @ParameterizedTest
    @CsvSource({"XX_meta.txt,raw/notes.txt,raw/f01", "meta/XX_meta.txt,notes.txt,raw/f01",
        "meta/XX_meta.txt,notes.txt,.", "XX_meta.txt,raw/f01/notes.txt,raw/f01"})
    void aNoteThatQuotesOtherTiesDoesNotHideTheMetadata(String metadata, String note, String named) throws IOException {
        lay(metadata + "|raw/f0#/meta_f0#.txt|raw/f0#/f0#.dat|raw/f0#/TAGS.txt");
        Path folder = root.resolve(named).normalize();
        String tie = ties.lines().findFirst().orElseThrow();
        for (String quoted : List.of(ties.replace(tie, "" + (Double.parseDouble(tie) + 3)), ties.replace("f0", "f1"))) {
            write(note, quoted);
            Heard.assertRefused(() -> Trial.of(folder), "notes.txt", "XX_meta.txt", "disagree", "move it away");
        }
        write(note, "From Anna\n" + ties);
        assertEquals(expected[0], Trial.of(folder).lines().values("gravity")[0]);
    }

    @Test
    void aLetterAboveAFlightIsNotItsMetadata() throws IOException {
        lay("letter.txt|f0#/meta_f0#.txt|f0#/f0#.dat|f0#/TAGS.txt");
        Path flight = root.resolve("f01");
        write("letter.txt", "Dear Anna, these were last year's.\n" + ties + "Best wishes\n");
        Heard.assertRefused(() -> Trial.of(flight), "letter.txt", "taken for the survey's metadata", "move it away");
        write("letter.txt", "Dear Anna, these were last year's.\n" + ties);
        Heard.assertRefused(() -> Trial.of(flight), "letter.txt", "other text", "_meta.txt");
        Files.move(root.resolve("letter.txt"), root.resolve("letter_meta.txt"));
        assertEquals(expected[0], Trial.of(flight).lines().values("gravity")[0]);
    }

    @ParameterizedTest
    @CsvSource({"UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void tomlInAnotherEncodingThanUtf8IsRefused(String charset, boolean marked) throws IOException {
        Path file = Files.writeString(root.resolve("recipe.toml"), (marked ? "\ufeff" : "") + "name = \"Relevé\"\r\n",
                Charset.forName(charset));
        Heard.assertRefused(() -> Trial.project(root, file.toString()), "recipe.toml", "save it", "UTF-8");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aProjectAndARecipeThatNotepadSaved(boolean marked) throws IOException {
        Project project = Trial.project(root.resolve("Relevé"), "standard", "tie.gravity=980000.5");
        String text = ProjectFile.write(project, root);
        Path file = Files.writeString(root.resolve("PROJECT.TOML"),
                (marked ? "\ufeff" : "") + text.replace("\n", "\r\n"));
        assertEquals(text, ProjectFile.write(ProjectFile.read(ProjectFile.required(file), Tables.EXTENSIONS), root));
        assertEquals(text, ProjectFile.write(Trial.project(root.resolve("Relevé"), file.toString()), root));
    }

    @ParameterizedTest
    @EnumSource(Packer.class)
    void eachFileMayBePacked(Packer packer) throws IOException {
        lay(USUAL);
        for (String name : Folders.contents(root).keySet()) {
            packer.replace(root.resolve(name));
        }
        assertSameGravity().assertNoWarnings();
    }

    @Test
    void aPackedCopyBesideAFileIsPassedOver() throws IOException {
        lay(USUAL);
        Files.write(root.resolve("f01/sent.zip"), Packer.ZIP.pack("f01.dat",
                Files.readAllBytes(root.resolve("f01/f01.dat"))));
        assertSameGravity().assertSaid("sent.zip", "a copy of f01.dat");
        Files.write(root.resolve("f02/sent.zip"), Packer.ZIP.pack("f02.dat",
                Files.readAllBytes(root.resolve("f01/f01.dat"))));
        assertSameGravity().assertSaid("sent.zip", "a backup of f02.dat");
    }

    @Test
    void anArchiveOfSeveralFilesIsToBeUnpacked() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(root.resolve("XX.ZIP")))) {
            zip.putNextEntry(new ZipEntry("XX_meta.txt"));
            zip.write(ties.getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("f01/f01.dat"));
        }
        Heard.assertRefused(() -> Trial.of(root.resolve("XX.ZIP")), "Unpack it");
        Heard.assertRefused(() -> Trial.of(root), "No flight is here", "meta_f##.txt", "6 folders", "unpack XX.ZIP");
    }
}
