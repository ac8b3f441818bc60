package org.plumbline.maps;

import org.plumbline.figure.map.MapContent;
import org.plumbline.figure.map.MapDrawing;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.figure.paper.FigureFormat;
import org.plumbline.figure.paper.Page;

/** A map as a figure of its style's size. The command line and the workbench both make theirs here. */
public final class MapFile {
    private MapFile() {
    }

    /** The figure's size and resolution. */
    public static Page page(MapContent content, MapStyle style) {
        return page(new MapDrawing(content, style));
    }

    /** The figure's file. */
    public static byte[] bytes(MapContent content, MapStyle style, FigureFormat format) {
        MapDrawing drawing = new MapDrawing(content, style);
        return format.draw(page(drawing), drawing::draw);
    }

    /** The same size, of a map that is ready to be drawn. */
    public static Page page(MapDrawing drawing) {
        MapStyle style = drawing.style();
        return new Page(style.get(MapStyle.WIDTH), drawing.height(), style.get(MapStyle.RESOLUTION));
    }
}
