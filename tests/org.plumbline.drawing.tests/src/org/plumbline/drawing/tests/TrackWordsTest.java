package org.plumbline.drawing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.figure.map.MapContent;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.figure.map.Track;

/** The names and the numbers on a map of lines. */
class TrackWordsTest {
    /** Lines north, each with its number as its value. */
    private static DrawnMap lines(int count, String name) {
        return new DrawnMap(MapContent.ofTracks(IntStream.rangeClosed(1, count).mapToObj(i -> new Track("" + i,
                name + i, new double[] {45, 46}, new double[] {0.2 * i, 0.2 * i}, new double[] {i, i})).toList(),
                "Flight", ""), MapStyle.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void flightsHaveOneColourAndOneNumberEach(int flights) {
        DrawnMap map = lines(flights, "L");
        assertEquals(IntStream.rangeClosed(1, flights).mapToObj(String::valueOf).toList(), map.texts("colour-bar")
                .stream().filter(text -> text.degrees() == 0).map(DrawnMap.Text::words).toList());
        assertEquals(flights, IntStream.of(map.pixels("colour-bar")).distinct().count());
    }

    @Test
    void namesThatWouldHideTheSurveyAreLeftOut() {
        assertEquals(List.of("L1", "L2"), namesOn(lines(2, "L")));
        assertEquals(List.of(), namesOn(lines(2, "Line of a long name, no. ")));
    }

    private static List<String> namesOn(DrawnMap map) {
        return map.texts("").stream().map(DrawnMap.Text::words).filter(words -> words.startsWith("L")).toList();
    }
}
