package org.plumbline.field.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.table.Table;
import org.plumbline.field.tests.SmallSurvey.Point;
import org.plumbline.tests.support.Commands;

/** What {@code plumbline field} cannot know gets a message or an empty cell, and each cure works. */
class FieldRefusalsTest {
    @TempDir
    Path folder;
    private SmallSurvey survey;
    private String model;

    @BeforeEach
    void write() throws IOException {
        survey = new SmallSurvey(folder);
        survey.lines("lines.csv", "lat,lon,h,gravity", 0, 0.05);
        survey.points("points.csv", "lat,lon,h", SmallSurvey.scattered(5, 300));
        model = " --model " + survey.model();
    }

    private void assertRefused(String words, String... parts) throws IOException {
        Commands.assertRefused(folder, "field " + words, parts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"lat,lon,h,free_air | unlike kinds", "lat,lon,h_ortho,gravity | unlike kinds",
        "lat,lon,h_ortho,disturbance | unlike datums"})
    void refusesUnlikeDataWithNothingToConvertThem(String columns, String cause) throws IOException {
        survey.points("stations.csv", columns, SmallSurvey.scattered(40, 300));
        assertRefused("lines.csv stations.csv -o out.csv", "stations.csv", "lines.csv", cause, "--model GFC",
                "--geoid GRID");
        survey.run("field lines.csv stations.csv -o out.csv" + model);
        survey.run("field lines.csv stations.csv -o out.csv --geoid " + survey.flat("geoid", 20, 1));
    }

    @Test
    void keepsBouguerValuesApart() throws IOException {
        survey.points("stations.csv", "lat,lon,h,bouguer", SmallSurvey.scattered(60, 300));
        assertRefused("lines.csv stations.csv -o out.csv" + model, "bouguer", "unlike kinds");
        assertRefused("stations.csv --channel geoid_height -o out.tif" + model, "masses that were taken from bouguer");
        survey.run("field stations.csv --at points.csv -o out.csv" + model);
        Table out = survey.read("out.csv");
        assertEquals(List.of("station", "lat", "lon", "h", "bouguer", "bouguer_sigma"), out.names());
        assertTrue(SmallSurvey.error(out, "bouguer", "disturbance", SmallSurvey.scattered(5, 300)::get) < 0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"h", "h_ortho"})
    void aHeightOfZeroDoesNotTellWhereTheGroundIs(String height) throws IOException {
        Point middle = new Point(0, 0, 0);
        Files.write(folder.resolve("zero.csv"), List.of("lat,lon," + height, middle.lat() + "," + middle.lon() + ",0"));
        String said = survey.run("field lines.csv --at zero.csv -o out.csv" + model).err();
        assertTrue(said.contains("so geoid_height is empty"), said);
        assertTrue(survey.read("out.csv").numbers("geoid_height").stream().allMatch(Double::isNaN));
    }

    @Test
    void leavesFarAndDeepPointsEmpty() throws IOException {
        survey.points("odd.csv", "lat,lon,h", List.of(new Point(0, 0, 300), new Point(300, 0, 300),
                new Point(0, 0, -9000)));
        Files.writeString(folder.resolve("odd.csv"), "nowhere,,,300\n", StandardOpenOption.APPEND);
        String said = survey.run("field lines.csv --at odd.csv -o out.csv" + model).err();
        assertTrue(Stream.of("1 point far from all data", "1 point under -", "1 point without a position")
                .allMatch(said::contains) && !said.contains("swapped"), said);
        Table out = survey.read("out.csv");
        for (String column : out.names().subList(4, out.names().size())) {
            assertEquals(List.of(true, false, false, false),
                    out.numbers(column).stream().mapToObj(Double::isFinite).toList(), column);
        }
        assertRefused("lines.csv --height -9000 -o out.tif", "Every cell would be blank", "cells under -");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-o out.csv", "--at points.csv -o out.csv", "-o out.tif"})
    void refusesASingleLine(String output) throws IOException {
        Files.write(folder.resolve("one.csv"),
                Files.readAllLines(folder.resolve("lines.csv")).subList(0, 1 + SmallSurvey.ROWS));
        assertRefused("one.csv " + output + model, "one.csv", "single line");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-o out.csv", "--at points.csv -o out.csv", "-o out.tif"})
    void refusesAFewStations(String output) throws IOException {
        survey.points("few.csv", "lat,lon,h,disturbance", SmallSurvey.scattered(4, 300));
        assertRefused("few.csv " + output, "few.csv", "only 4 values", "at least 10");
    }

    @Test
    void namesAnInputInAnotherUnit() throws IOException {
        survey.points("good.csv", "lat,lon,h,disturbance", SmallSurvey.scattered(70, 300));
        survey.points("micro.csv", "lat,lon,h,micro", SmallSurvey.scattered(40, 300));
        Path micro = folder.resolve("micro.csv");
        String text = Files.readString(micro);
        Files.writeString(micro, text.replace("micro", "disturbance"));
        String said = survey.run("field good.csv micro.csv --at points.csv -o out.csv").err();
        assertTrue(said.contains("micro.csv: Its values miss the field") && said.contains("um/s2"), said);
        assertEquals(0, SmallSurvey.error(survey.read("out.csv"), "disturbance", "disturbance",
                SmallSurvey.scattered(5, 300)::get), 0.5);
        assertRefused("micro.csv good.csv --at points.csv -o out.csv", "micro.csv", "set the level", "um/s2");
        Files.writeString(micro, text.replace("micro", "disturbance (um/s2)"));
        said = survey.run("field micro.csv good.csv --at points.csv -o out.csv").err();
        assertFalse(said.contains("miss the field"), said);
        assertEquals(0, SmallSurvey.error(survey.read("out.csv"), "disturbance", "disturbance",
                SmallSurvey.scattered(5, 300)::get), 0.5);
    }

    @Test
    void refusesPointsWhoseHeightTellsNoDatum() throws IOException {
        Files.writeString(folder.resolve("high.csv"), "lat,lon,elevation\n45,7,3000\n");
        assertRefused("lines.csv --at high.csv -o out.csv", "high.csv", "--column h=elevation", "--height ground");
        survey.run("field lines.csv --at high.csv -o out.csv --column h=elevation");
        assertEquals(new Point(0, 0, 3000).disturbance(), survey.read("out.csv").numbers("disturbance").get(0), 0.2);
    }

    @Test
    void isNotSureOfTheLongWavesWithoutAModel() throws IOException {
        assertTrue(survey.run("field lines.csv --at points.csv -o out.csv").err().contains("--model GFC"));
        Table out = survey.read("out.csv");
        assertTrue(out.numbers("height_anomaly").stream().allMatch(Double::isNaN));
        assertTrue(out.numbers("free_air").stream().allMatch(Double::isNaN));
        assertRefused("lines.csv -o out.gtx", "longer than any survey", "--model GFC");
        survey.lines("anomalies.csv", "lat,lon,h_ortho,free_air", 0, 0.05);
        survey.run("field anomalies.csv -o out.csv");
        out = survey.read("out.csv");
        assertTrue(out.numbers("disturbance_field").stream().allMatch(Double::isNaN));
        assertEquals(0, SmallSurvey.error(out, "free_air_field", "free_air", SmallSurvey::onLines), 0.3);
        assertRefused("anomalies.csv --at points.csv -o out.csv", "points.csv", "above sea level", "--geoid GRID");
    }

    @Test
    void namesWhatIsWrongWithTheInput() throws IOException {
        assertRefused("lines.csv lines.csv -o out.csv", "named twice");
        assertRefused("points.csv -o out.csv", "No column is known to be gravity", "--column gravity=SOURCE");
        assertRefused("lines.csv --channel gravty -o out.csv", "gravty", "gravity");
        assertRefused("lines.csv --channel h -o out.csv", "h is in m", "--channel");
        assertRefused("lines.csv --column h=ALT --at points.csv -o out.csv", "no column 'ALT'");
        assertRefused("lines.csv --height high -o out.tif", "--height", "no height");
        assertRefused("lines.csv --quantity slope -o out.tif", "--quantity", "geoid_height");
        assertRefused("lines.csv -o out.doc", ".csv", ".tif");
        assertRefused("lines.csv --at points.csv -o points.csv", "points.csv");
        assertRefused("lines.csv --quantity disturbance -o out.gtx", "GTX holds metres");
        assertRefused("lines.csv -o out.csv --dem " + survey.flat("plateau", 700, 3), "sea level", "--geoid GRID");
        survey.lines("flat.csv", "lat,lon,disturbance", 0, 0);
        assertRefused("flat.csv -o out.csv", "height", "--column h=SOURCE");
        survey.lines("units.csv", "lat,lon,h,gravity", 0, 0);
        assertRefused("units.csv --compute big=gravity/980 --channel big -o out.csv", "over 1000 mGal");
    }
}
