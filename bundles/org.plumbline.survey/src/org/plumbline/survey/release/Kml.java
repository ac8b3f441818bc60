package org.plumbline.survey.release;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.core.text.Decimals;

/**
 * A document in OGC KML 2.2, of named lines and polygons on the ground. Users' text stays text. Whatever crosses the
 * antimeridian is cut there, and a polygon may hold a pole.
 */
public final class Kml {
    /** Degrees. Any longitude will do. */
    public record Point(double lat, double lon) {
    }

    private final StringBuilder text = new StringBuilder();
    private boolean inFolder;
    private int colour = 0x000000;

    /** An empty document. */
    public Kml(String title) {
        text.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\">\n"
                + "<Document>\n<name>" + Xml.escape(title) + "</name>\n");
    }

    /**
     * Starts a folder for what follows. To a GIS it is a layer.
     *
     * @param rgb the colour of what is in it, as 0xRRGGBB
     */
    public Kml folder(String name, int rgb) {
        text.append(inFolder ? "</Folder>\n" : "").append("<Folder>\n<name>" + Xml.escape(name) + "</name>\n");
        inFolder = true;
        colour = rgb;
        return this;
    }

    /** Adds a line. Its facts are labels with their values, in the map's order. */
    public Kml line(String name, Map<String, String> facts, List<Point> points) {
        return brokenLine(name, facts, List.of(points));
    }

    /** Adds a line that has gaps between its stretches. A stretch of one point is drawn with no length. */
    public Kml brokenLine(String name, Map<String, String> facts, List<List<Point>> stretches) {
        return placemark(name, facts, stretches.stream()
                .map(points -> points.size() == 1 ? List.of(points.getFirst(), points.getFirst()) : points)
                .flatMap(points -> Antimeridian.cutLine(points).stream())
                .map(piece -> "<LineString><tessellate>1</tessellate>" + coordinates(piece) + "</LineString>")
                .toList());
    }

    /** Adds a polygon, by its corners in either order. */
    public Kml polygon(String name, Map<String, String> facts, List<Point> corners) {
        return placemark(name, facts, Antimeridian.cutRing(corners).stream()
                .map(piece -> "<Polygon><tessellate>1</tessellate><outerBoundaryIs><LinearRing>" + coordinates(piece)
                        + "</LinearRing></outerBoundaryIs></Polygon>").toList());
    }

    /** The document, to be written as UTF-8. */
    public String text() {
        return text + (inFolder ? "</Folder>\n" : "") + "</Document>\n</kml>\n";
    }

    private Kml placemark(String name, Map<String, String> facts, List<String> shapes) {
        text.append("<Placemark>\n<name>" + Xml.escape(name) + "</name>\n");
        if (!facts.isEmpty()) {
            // A viewer shows a description as HTML, so its text is escaped for that and then for XML.
            text.append("<description>" + Xml.escape(facts.entrySet().stream()
                    .map(fact -> Xml.escape(fact.getKey() + ": " + fact.getValue()))
                    .collect(Collectors.joining("<br/>"))) + "</description>\n");
        }
        String bgr = HexFormat.of().toHexDigits(Integer.reverseBytes(colour)).substring(0, 6);
        text.append("<Style><LineStyle><color>ff" + bgr + "</color><width>2</width></LineStyle><PolyStyle><color>40"
                + bgr + "</color></PolyStyle></Style>\n");
        String joined = String.join("\n", shapes);
        text.append(shapes.size() > 1 ? "<MultiGeometry>\n" + joined + "\n</MultiGeometry>" : joined)
                .append("\n</Placemark>\n");
        return this;
    }

    private static String coordinates(List<Point> points) {
        return points.stream().map(point -> Decimals.fixed(point.lon(), 6) + "," + Decimals.fixed(point.lat(), 6))
                .collect(Collectors.joining(" ", "<coordinates>", "</coordinates>"));
    }
}
