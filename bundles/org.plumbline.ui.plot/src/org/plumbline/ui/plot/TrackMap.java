package org.plumbline.ui.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.words.Decimals;
import org.plumbline.figure.Box;
import org.plumbline.figure.DrawingSurface;
import org.plumbline.figure.Palette;
import org.plumbline.figure.TextStyle;
import org.plumbline.figure.map.Azimuthal;
import org.plumbline.figure.map.GridLayer;
import org.plumbline.figure.map.MapContent;
import org.plumbline.figure.map.MapDrawing;
import org.plumbline.figure.map.MapFigure;
import org.plumbline.figure.map.MapPointer;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.figure.map.MapView;
import org.plumbline.figure.map.Track;
import org.plumbline.ui.plot.internal.GcSheet;
import org.plumbline.ui.plot.internal.GridPicture;
import org.plumbline.ui.plot.internal.Offscreen;
import org.plumbline.ui.plot.internal.Sheet;

/**
 * A {@link MapDrawing} in a window. The wheel zooms about the pointer, a drag pans, a double click shows all, and a
 * click picks a track.
 */
public final class TrackMap extends Canvas implements Exportable {
    /** How many pixels make a click a drag. */
    private static final int REACH = 4;
    private static final double ZOOM_PER_LINE = 1.08;
    private static final MapDrawing EMPTY = new MapDrawing(MapContent.ofTracks(List.of(), "", ""), MapStyle.DEFAULT);

    /** The map without its marks, kept because the pointer and the marker move far more often than the view. */
    private record Picture(Image image, Palette inks, Font font, int zoom, MapFigure figure) {
    }

    private record Drag(int x, int y, MapView view) {
    }

    private final List<ObjIntConsumer<Track>> pickListeners = new ArrayList<>();
    private final MapSketch sketch = new MapSketch(this::redraw);
    private final GridPicture grids = new GridPicture(this, this::refresh);
    private final List<Runnable> viewListeners = new ArrayList<>();
    private MapDrawing map = EMPTY;
    private String message = "";
    private Set<String> selected = Set.of();
    private double[] chosen = {};
    private double[] marker = {Double.NaN, Double.NaN};
    private double[] ringed = {Double.NaN, Double.NaN};
    private @Nullable Point pointer;
    private @Nullable Picture kept;
    /** The picture as a drag found it. Its inside moves with the pointer, so that any map pans as quickly. */
    private @Nullable Picture lifted;
    private @Nullable Drag drag;
    private boolean dragged;

    /** An empty map. */
    public TrackMap(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, _ -> moved());
        addListener(SWT.Dispose, _ -> {
            endDrag();
            forgetPicture();
            grids.clear();
        });
        addListener(SWT.MouseDown, this::press);
        addListener(SWT.MouseMove, this::move);
        addListener(SWT.MouseUp, this::release);
        addListener(SWT.MouseWheel, this::wheel);
        addListener(SWT.MouseExit, _ -> {
            pointer = null;
            redraw();
        });
        addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1) {
                endDrag();
                if (sketch.isDrawing()) {
                    sketch.finish();
                } else {
                    showAll();
                }
            }
        });
        addListener(SWT.KeyDown, event -> sketch.key(event.character));
    }

    /** Shows the tracks, in the same view if one was set or zoomed to. The label and unit are those of the values. */
    public void setTracks(List<Track> shown, String label, String unit) {
        show(MapContent.ofTracks(shown, label, unit), MapStyle.DEFAULT);
    }

    /** The same, but given a positive limit the colours diverge from zero, and reach that far either way. */
    public void setTracks(List<Track> shown, String label, String unit, OptionalDouble limit) {
        if (limit.isEmpty()) {
            setTracks(shown, label, unit);
            return;
        }
        String reach = Decimals.plain(Math.clamp(limit.getAsDouble(), 1e-9, 1e9));
        show(MapContent.ofTracks(shown, label, unit).withKind(MapContent.Kind.DIFFERENCES),
                MapStyle.DEFAULT.with(MapStyle.MINIMUM, "-" + reach).with(MapStyle.MAXIMUM, reach));
    }

    /** Shows a map, in the same view if one was set or zoomed to. A style that does not suit it gives a message. */
    public void show(MapContent content, MapStyle style) {
        try {
            MapDrawing wanted = drawingOf(content, style);
            if (wanted != map) {
                replace(wanted, "No positions to show");
            }
        } catch (BadInputException e) {
            setMessage(e.problem().message());
        }
    }

    /** That of a content in a style, which is not made again if it is on show. */
    public MapDrawing drawingOf(MapContent content, MapStyle style) {
        return content.equals(map.content()) && style.equals(map.style()) ? map : new MapDrawing(content, style);
    }

    private void replace(MapDrawing other, String hint) {
        map = other;
        message = hint;
        endDrag();
        grids.clear();
        refresh();
    }

    /** Whether the grids are still being sampled for the present view. */
    public boolean isBusy() {
        return grids.isBusy();
    }

    /** The line or outline that the user draws on the map. */
    public MapSketch sketch() {
        return sketch;
    }

    /** Shows a hint in place of the map, until the next tracks are set. */
    public void setMessage(String text) {
        replace(EMPTY, text);
    }

    /** Highlights the tracks with these ids. */
    public void setSelected(Set<String> ids) {
        if (!selected.equals(ids)) {
            selected = Set.copyOf(ids);
            refresh();
        }
    }

    /** Adds a listener that gets the track and the row near which the user clicks. */
    public void onPicked(ObjIntConsumer<Track> listener) {
        pickListeners.add(listener);
    }

    /** Picks what is at a pixel, as a click there does, and says whether there was anything. */
    public boolean pick(int x, int y) {
        Optional<MapPointer.Hit> found = new MapPointer(figure(), grids.layer()).hit(x, y);
        found.ifPresent(hit -> pickListeners.forEach(listener -> listener.accept(hit.track(), hit.row())));
        return found.isPresent();
    }

    /** Marks a place, in degrees. NaN hides the mark. */
    public void showMarker(double lat, double lon) {
        marker = new double[] {lat, lon};
        redraw();
    }

    /** Draws a ring round a selected dot, and leaves its colour in sight. NaN hides the ring. */
    public void showRing(double lat, double lon) {
        ringed = new double[] {lat, lon};
        redraw();
    }

    /** The centre's latitude and longitude and the kilometres a pixel; or no numbers while the view fits the tracks. */
    public double[] view() {
        return chosen.clone();
    }

    /** Restores what {@link #view} gave. Anything else, such as an empty array, fits the tracks. */
    public void setView(double[] view) {
        chosen = isView(view) ? view.clone() : new double[0];
        moved();
    }

    private void moved() {
        refresh();
        viewListeners.forEach(Runnable::run);
    }

    /** Adds a listener to every zoom, pan and change of size. */
    public void onViewChanged(Runnable listener) {
        viewListeners.add(listener);
    }

    /** Fits the outlines as well as the tracks. */
    public void showOutlines() {
        if (!map.isEmpty()) {
            setView(map.viewOfOutlines(figure().view().box(), GcSheet.measure(this, Sheet::em)));
        }
    }

    /** Lets the view fit the tracks. */
    public void showAll() {
        setView(new double[0]);
    }

    /** The pixel of a place, in this widget's coordinates. */
    public Point pixelOf(double lat, double lon) {
        double[] pixel = figure().view().pixel(lat, lon);
        return new Point((int) Math.round(pixel[0]), (int) Math.round(pixel[1]));
    }

    @Override
    public double heightFor(double widthMm) {
        return chosen.length == 0 ? map.millimetresFor(widthMm)
                : Math.rint(widthMm * Math.clamp((double) getSize().y / Math.max(1, getSize().x), 0.5, 1.3));
    }

    @Override
    public void drawFigure(DrawingSurface paper) {
        drawing().accept(paper);
    }

    @Override
    public Consumer<DrawingSurface> drawing() {
        MapDrawing shown = map;
        Optional<MapView> seen = zoomed();
        return paper -> shown.draw(paper, seen);
    }

    /** What is in sight, unless that is the whole map. */
    public Optional<MapView> zoomed() {
        return chosen.length == 0 || map.isEmpty() ? Optional.empty() : Optional.of(figure().view());
    }

    private static boolean isView(double[] view) {
        return view.length == 3 && Azimuthal.isPlace(view[0], view[1]) && view[2] >= MapView.FINEST
                && view[2] <= MapView.COARSEST;
    }

    private void refresh() {
        forgetPicture();
        redraw();
    }

    private void forgetPicture() {
        Picture picture = kept;
        if (picture != null) {
            picture.image().dispose();
            kept = null;
        }
    }

    private MapFigure figure() {
        Picture picture = kept;
        return picture != null ? picture.figure() : GcSheet.measure(this, sheet -> map.inWindow(sheet, chosen));
    }

    private void paint(GC gc) {
        Palette inks = GcSheet.inksOn(getBackground());
        Sheet sheet = new GcSheet(this, gc, null);
        if (map.isEmpty()) {
            sheet.fill(sheet.bounds(), inks.background(), 1);
            sheet.hint(message, inks);
            return;
        }
        Picture picture = kept;
        if (picture == null || !picture.inks().equals(inks) || !picture.font().equals(getFont())
                || picture.zoom() != getMonitor().getZoom()) {
            forgetPicture();
            picture = drawPicture(inks);
            kept = picture;
        }
        Rectangle whole = picture.image().getBounds();
        gc.drawImage(picture.image(), 0, 0, whole.width, whole.height, 0, 0, getSize().x, getSize().y);
        MapPointer marks = new MapPointer(picture.figure(), grids.layer());
        sketch.draw(sheet, inks, picture.figure().view());
        marks.drawRing(sheet, inks, ringed[0], ringed[1]);
        marks.drawMarker(sheet, inks, marker[0], marker[1]);
        Point at = pointer;
        if (at != null) {
            marks.drawReadOut(sheet, inks, at.x, at.y);
        }
    }

    private Picture drawPicture(Palette inks) {
        MapFigure figure = figure();
        Picture moving = lifted;
        if (moving != null) {
            Image moved = Offscreen.draw(this, inks, (sheet, gc) -> figure.drawAbout(sheet, inks, grids.layer(),
                    () -> Offscreen.move(this, moving.image(), moving.figure().view(), gc, figure.view())));
            return new Picture(moved, inks, getFont(), getMonitor().getZoom(), figure);
        }
        Optional<GridLayer> layer = grids.ask(map, figure.view(), inks);
        Image image = Offscreen.draw(this, inks, (sheet, gc) -> {
            figure.draw(sheet, inks, selected, layer, () -> grids.draw(gc, figure.view()));
            Box frame = figure.view().box();
            sheet.text(sheet.shorten(grids.remark(), frame.width()), frame.centreX(), frame.bottom() - sheet.em(),
                    DrawingSurface.Anchor.MIDDLE, inks.text(), TextStyle.PLAIN.haloed(inks.background()));
        });
        return new Picture(image, inks, getFont(), getMonitor().getZoom(), figure);
    }

    private void press(Event event) {
        if (event.button == 1 && !map.isEmpty()) {
            drag = new Drag(event.x, event.y, figure().view());
            dragged = false;
            forceFocus();
        }
    }

    private void move(Event event) {
        Drag held = drag;
        dragged |= held != null && Math.hypot(event.x - held.x(), event.y - held.y()) >= REACH;
        if (held != null && dragged) {
            pointer = null;
            if (lifted == null) {
                lifted = kept;
                kept = null;
            }
            choose(held.view().panned(event.x - held.x(), event.y - held.y()));
        } else {
            pointer = new Point(event.x, event.y);
            sketch.follow(event.x, event.y);
            redraw();
        }
    }

    private void endDrag() {
        drag = null;
        Picture moving = lifted;
        if (moving != null) {
            moving.image().dispose();
            lifted = null;
            refresh();
        }
    }

    private void release(Event event) {
        if (drag == null || event.button != 1) {
            return;
        }
        endDrag();
        if (!dragged && sketch.isDrawing()) {
            sketch.click(figure().view(), event.x, event.y);
        } else if (!dragged) {
            pick(event.x, event.y);
        }
    }

    private void wheel(Event event) {
        if (!map.isEmpty() && drag == null) {
            event.doit = false;
            choose(figure().view().zoomed(event.x, event.y, Math.pow(ZOOM_PER_LINE, -event.count)));
        }
    }

    /** The user cannot move the centre off the globe. */
    private void choose(double[] view) {
        if (isView(view)) {
            setView(view);
        }
    }
}
