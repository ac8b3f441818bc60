package org.plumbline.drawing.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Unit;
import org.plumbline.figure.Box;
import org.plumbline.figure.map.Azimuthal;
import org.plumbline.figure.map.MapContent;
import org.plumbline.figure.map.MapDrawing;
import org.plumbline.figure.map.MapRegion;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.figure.map.MapView;
import org.plumbline.figure.map.Ramp;
import org.plumbline.figure.map.Track;
import org.plumbline.geodesy.CoordinateSystems;

/** Maps of fields that are known in closed form. */
class MapDrawingTest {
    private static final MapStyle FLAT = MapStyle.DEFAULT.with(MapStyle.SHADING, "false");
    private static final MapStyle PROJECTED = FLAT.with(MapStyle.AXES, "projected");
    private static final CoordinateSystem UTM = CoordinateSystems.of(32_632, Place.NOWHERE);

    private static MapContent grid(Lattice lattice, CoordinateSystem system, DoubleBinaryOperator field) {
        double[] values = IntStream.range(0, lattice.columns() * lattice.rows()).mapToDouble(i -> field.applyAsDouble(
                lattice.x(i % lattice.columns()), lattice.y(Math.floorDiv(i, lattice.columns())))).toArray();
        return MapContent.ofGrid(Raster.of(lattice, Optional.of(system), Unit.MGAL, Map.of(), values), "Anomaly");
    }

    /** 61 by 61 cells of 1 km, with a field of the kilometres east and north of the middle. */
    private static MapContent block(DoubleBinaryOperator field) {
        return grid(new Lattice(470_000, 4_970_000, 1000, 1000, 61, 61), UTM,
                (x, y) -> field.applyAsDouble(x / 1000 - 500, y / 1000 - 5000));
    }

    private static int colourAt(DrawnMap map, double east, double north) {
        double[] place = UTM.toGeographic(1000 * (500 + east), 1000 * (5000 + north));
        return map.colourAt(place[0], place[1]);
    }

    /** The largest difference of red, green, blue and opacity. */
    private static int apart(int one, int other) {
        return IntStream.of(0, 8, 16, 24).map(shift -> Math.abs((one >> shift & 255) - (other >> shift & 255))).max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"9, 44, 2, 2, geographic", "178, -18, 4, 3, geographic", "178, -18, 4, 3, projected",
        "0, 86, 360, 4, geographic", "-180, -90, 360, 5, projected", "350, 50, 20, 9, geographic"})
    void eachPlaceHasTheColourThatTheBarGivesItsValue(double west, double south, double wide, double high,
            String axes) {
        DoubleBinaryOperator field = (lon, lat) -> Math.cos(Math.toRadians(lat))
                * Math.sin(Math.toRadians(lon - west - 20)) * 1000 + 10 * lat;
        Lattice lattice = new Lattice(west, south, wide / 72, high / 20, 73, 21);
        Random random = new Random(24);
        for (String equalise : List.of("false", "true")) {
            DrawnMap map = new DrawnMap(grid(lattice, CoordinateSystem.GEOGRAPHIC, field),
                    FLAT.with(MapStyle.AXES, axes).with(MapStyle.EQUALISE, equalise).with(MapStyle.PALETTE, "grey"));
            for (int i = 0; i < 200; i++) {
                double lat = south + high * random.nextDouble(0.02, 0.98);
                double lon = west + wide * random.nextDouble(0.02, 0.98);
                assertEquals(0, apart(map.colourOf(field.applyAsDouble(lon, lat)), map.colourAt(lat, lon - 360)), 4);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"L1, 5", "Northern line, 5", "Northern line, 60"})
    void aLinesNameCoversNoLine(String name, int count) {
        double[] lon = IntStream.range(0, 100).mapToDouble(i -> 9 + i / 100.0).toArray();
        List<Track> tracks = IntStream.range(0, count).mapToObj(i -> new Track(name + i, name + i,
                Arrays.stream(lon).map(_ -> 45 + 0.5 * i / count).toArray(), lon, lon, false, List.of(),
                Track.Mark.NONE, Optional.empty())).toList();
        DrawnMap map = new DrawnMap(MapContent.ofTracks(tracks, "Anomaly", "mGal"), FLAT);
        List<DrawnMap.Text> names = map.texts("").stream().filter(text -> text.words().startsWith(name)).toList();
        assertEquals(count == 5 ? 5 : 0, names.size());
        for (DrawnMap.Text text : names) {
            double half = 3 * text.words().length();
            Box box = new Box(text.x() - half, text.y() - 8, text.x() + half, text.y() + 8);
            for (double[] run : map.lines("values")) {
                assertEquals(0, box.clip(run[0], run[1], run[run.length - 2], run[run.length - 1]).length);
            }
        }
    }

    @Test
    void equalisationGivesEachColourAnEqualArea() {
        DrawnMap map = new DrawnMap(block((x, _) -> Math.exp(x / 12)),
                FLAT.with(MapStyle.EQUALISE, "true").with(MapStyle.PALETTE, "grey"));
        int[] greys = Arrays.stream(map.pixels("grid")).filter(argb -> argb >>> 24 == 255).map(argb -> argb & 255)
                .sorted().toArray();
        for (double part : new double[] {0.25, 0.5, 0.75}) {
            assertEquals(Ramp.grey(part) & 255, greys[(int) (part * greys.length)], 5);
        }
    }

    @Test
    void divergingColoursStayOnZeroInAnyRange() {
        MapStyle style = FLAT.with(MapStyle.PALETTE, "diverging");
        for (MapStyle one : List.of(style, style.with(MapStyle.MINIMUM, "-5"), style.with(MapStyle.EQUALISE, "true"))) {
            DrawnMap map = new DrawnMap(block((x, _) -> x + 20), one);
            assertEquals(0, apart(0xff000000 | Ramp.diverging(0, false), colourAt(map, -20, 0)), 4);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 1", "90, 1, 0", "225, -0.7, -0.7"})
    void theSideThatFacesTheSunIsLitAndLevelGroundKeepsItsColour(String azimuth, double east, double north) {
        MapContent hill = block((x, y) -> 20 * Math.exp(-(x * x + y * y) / 60));
        DrawnMap flat = new DrawnMap(hill, FLAT);
        DrawnMap lit = new DrawnMap(hill, MapStyle.DEFAULT.with(MapStyle.SUN_AZIMUTH, azimuth));
        for (int side : new int[] {-10, 10}) {
            int gained = (colourAt(lit, side * east, side * north) & 255)
                    - (colourAt(flat, side * east, side * north) & 255);
            assertTrue(gained * Math.signum(side) > 10);
        }
        assertEquals(colourAt(flat, 28, 28), colourAt(lit, 28, 28));
    }

    @Test
    void contoursOfAConeAreCirclesWithTheirLabelsAlongThemInGaps() {
        DrawnMap map = new DrawnMap(block(Math::hypot), PROJECTED.with(MapStyle.CONTOUR_INTERVAL, "2.5"));
        double centreX = map.view.pixelX(500);
        double centreY = map.view.pixelY(5000);
        List<DrawnMap.Text> labels = map.texts("contours");
        assertTrue(labels.size() >= 6);
        for (DrawnMap.Text label : labels) {
            double east = label.x() - centreX;
            double north = centreY - label.y();
            assertEquals(label.number(), Math.hypot(east, north) * map.view.scale(), 0.35);
            assertEquals(0, Math.IEEEremainder(Math.toDegrees(Math.atan2(north, east)) + 90 - label.degrees(), 180), 1);
            assertTrue(Math.abs(label.degrees()) <= 90);
            assertEquals(1, labels.stream().filter(other -> Math.hypot(other.x() - label.x(), other.y() - label.y())
                    < 25).count());
        }
        for (double[] run : map.lines("contours")) {
            for (int i = 0; i < run.length; i += 2) {
                double radius = Math.hypot(run[i] - centreX, run[i + 1] - centreY) * map.view.scale();
                assertEquals(0, Math.IEEEremainder(radius, 2.5), 0.03);
                for (DrawnMap.Text label : labels) {
                    assertTrue(i == 0 || new Box(label.x(), label.y(), label.x(), label.y()).grown(3)
                            .clip(run[i - 2], run[i - 1], run[i], run[i + 1]).length == 0);
                }
            }
        }
    }

    @Test
    void theEdgeOfADiscIsRoundAndKeepsEveryNodeOnItsSide() {
        DoubleBinaryOperator field = (x, y) -> Math.hypot(x, y) < 25.3 && (x != 3 || y != 4) || x == 27 && y == 27 ? x
                : Double.NaN;
        DrawnMap map = new DrawnMap(block(field), PROJECTED);
        for (int i = 0; i < 53 * 53; i++) {
            int x = i % 53 - 25;
            int y = i / 53 - 25;
            assertEquals(!Double.isNaN(field.applyAsDouble(x, y)), colourAt(map, x, y) >>> 24 == 255, x + ", " + y);
        }
        double squares = 0;
        for (int degrees = 0; degrees < 360; degrees++) {
            double east = Math.sin(Math.toRadians(degrees));
            double north = Math.cos(Math.toRadians(degrees));
            double radius = 24;
            while (colourAt(map, radius * east, radius * north) >>> 24 == 255) {
                radius += 0.02;
            }
            squares += Math.pow(radius - 25.3, 2);
        }
        // The cells' own staircase is 0.28 cells off.
        assertEquals(0, Math.sqrt(squares / 360), 0.15);
    }

    @Test
    void theScaleBarIsTrueWhereTheProjectionIsNot() {
        CoordinateSystem mercator = CoordinateSystems.of(3857, Place.NOWHERE);
        double[] middle = mercator.toGrid(60, 10);
        DrawnMap map = new DrawnMap(grid(new Lattice(middle[0] - 5e4, middle[1] - 5e4, 1e4, 1e4, 11, 11), mercator,
                Double::sum), PROJECTED);
        double[] bar = map.lines("scale-bar").getFirst();
        double kilometres = Double.parseDouble(map.texts("scale-bar").getFirst().words().split(" ")[0]);
        assertEquals(2, (bar[4] - bar[2]) * map.view.scale() / kilometres, 0.01);
    }

    @Test
    void layersCanBeHiddenAndCoastsGoWhereTheirErrorsWouldShow() {
        Track coast = Track.through(List.of(new double[] {45, 8}, new double[] {45.2, 10}));
        MapContent content = block(Double::sum).withCoastlines(List.of(coast));
        assertTrue(new DrawnMap(content, FLAT).lines("coast").isEmpty());
        DrawnMap bare = new DrawnMap(content, FLAT.with(MapStyle.COASTLINES, "show").with(MapStyle.CONTOURS, "false")
                .with(MapStyle.GRATICULE, "false").with(MapStyle.SCALE_BAR, "false")
                .with(MapStyle.COLOUR_BAR, "false"));
        assertFalse(bare.lines("coast").isEmpty());
        List.of("contours", "graticule", "scale-bar", "colour-bar")
                .forEach(layer -> assertEquals(List.of(), bare.lines(layer)));
    }

    @Test
    void aStyleThatCannotBeDrawnIsRefusedAndALevelGridIsNot() {
        MapContent content = block(Double::sum);
        assertTrue(assertThrows(BadInputException.class, () -> new MapDrawing(content,
                FLAT.with(MapStyle.MINIMUM, "5").with(MapStyle.MAXIMUM, "5"))).getMessage().contains("not below"));
        assertTrue(assertThrows(BadInputException.class, () -> new MapDrawing(content,
                FLAT.with(MapStyle.CONTOUR_INTERVAL, "0.01"))).getMessage().contains("12000 contours"));
        DrawnMap level = new DrawnMap(block((_, _) -> 980_000.1), MapStyle.DEFAULT);
        assertEquals(1, Arrays.stream(level.pixels("grid")).filter(argb -> argb >>> 24 == 255).distinct().count());
        assertEquals(List.of(), level.lines("contours"));
        assertTrue(new MapDrawing(block((_, _) -> Double.NaN), FLAT).isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"8.9/9.2/45.1/45.2, geographic", "8.9/9/45/45.3, projected"})
    void aRegionFillsTheFrameAndTheColoursSpanItsValues(String text, String axes) {
        MapRegion region = MapRegion.parse(text);
        DrawnMap map = new DrawnMap(grid(new Lattice(8, 44, 0.02, 0.02, 101, 101), CoordinateSystem.GEOGRAPHIC,
                (_, lat) -> 100 * (lat - 45)).withSystem(UTM),
                FLAT.with(MapStyle.REGION, text).with(MapStyle.AXES, axes).with(MapStyle.PALETTE, "grey"));
        Box frame = map.view.box();
        assertArrayEquals(new double[] {frame.left(), frame.bottom()},
                map.view.pixel(region.south(), region.west()), 2);
        assertArrayEquals(new double[] {frame.right(), frame.top()}, map.view.pixel(region.north(), region.east()), 2);
        double lon = (region.west() + region.east()) / 2;
        assertTrue(apart(map.colourAt(region.south() + 0.002, lon), map.colourAt(region.north() - 0.002, lon)) > 180);
        MapRegion seen = MapRegion.of(map.view);
        assertArrayEquals(new double[] {region.west(), region.east(), region.south(), region.north()},
                new double[] {seen.west(), seen.east(), seen.south(), seen.north()}, 0.002);
    }

    @ParameterizedTest
    @CsvSource({"45/46/8/10, holds nothing", "8/10/46/45, is no region", "8/10/45, is no region", "8/8/4/5, no region"})
    void aRegionThatCannotBeDrawnIsRefused(String text, String words) {
        String message = assertThrows(BadInputException.class,
                () -> new DrawnMap(block((x, _) -> x), FLAT.with(MapStyle.REGION, text))).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aViewOfAPoleOrTheAntimeridianGivesARegionThatHoldsIt() {
        Box frame = new Box(0, 0, 200, 200);
        // 100 pixels of 1.112 km are a degree of latitude.
        assertEquals("-180/180/-90/-89",
                MapRegion.of(new MapView(new Azimuthal(-90, 0), frame, 0, 0, 1.112)).toString());
        assertEquals("179/181/-1/1", MapRegion.of(new MapView(new Azimuthal(0, 180), frame, 0, 0, 1.112)).toString());
        assertEquals(new MapRegion(179, 181, -1, 1), MapRegion.parse("179/-179/-1/1"));
    }

    @ParameterizedTest
    @CsvSource({"-180", "0"})
    void theWholeWorldFillsARectangleThatNoLineLeapsAcross(double west) {
        DoubleBinaryOperator field = (lon, lat) -> lat + 40 * Math.sin(Math.toRadians(lon));
        Track round = Track.through(IntStream.range(0, 80).mapToObj(i -> new double[] {20, 5.0 * i + 2}).toList());
        DrawnMap map = new DrawnMap(grid(new Lattice(west, -90, 5, 5, 73, 37), CoordinateSystem.GEOGRAPHIC, field)
                .withCoastlines(List.of(round)), FLAT.with(MapStyle.PALETTE, "grey"));
        assertEquals(2, map.view.box().width() / map.view.box().height(), 0.02);
        for (double lon = -177; lon < 180; lon += 14) {
            for (double lat = -87; lat < 90; lat += 29) {
                assertEquals(0, apart(map.colourOf(field.applyAsDouble(lon, lat)), map.colourAt(lat, lon)), 4);
            }
        }
        assertFalse(map.lines("coast").isEmpty());
        map.lines("coast").forEach(run -> assertTrue(IntStream.range(1, run.length / 2)
                .allMatch(i -> run[2 * i] > run[2 * i - 2]), "it runs east all the way"));
        assertEquals(List.of(), map.texts("scale-bar"));
    }

    @Test
    void aLongTitleOfTheColoursKeepsItsUnit() {
        Raster grid = block((x, _) -> x).grids().getFirst();
        String whole = "Bouguer second vertical derivative, after a band-pass filter of 10 to 50 km";
        assertEquals(whole + " (mGal)",
                new DrawnMap(MapContent.ofGrid(grid, whole), FLAT).texts("colour-bar").getLast().words());
        String cut = new DrawnMap(MapContent.ofGrid(grid, whole + whole), FLAT).texts("colour-bar").getLast().words();
        assertTrue(cut.startsWith(whole) && cut.endsWith("… (mGal)"), cut);
    }
}
