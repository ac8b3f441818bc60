package org.plumbline.figure.map;

import java.util.Optional;
import java.util.Set;
import org.plumbline.figure.Box;
import org.plumbline.figure.DrawingSurface;
import org.plumbline.figure.Palette;
import org.plumbline.figure.TextStyle;

/** A map that is laid out for one size, font and view. */
public final class MapFigure {
    private final MapDrawing map;
    private final MapLayout layout;
    private final MapView view;
    /** The frame, or a wider one, under which the colour bar, the scale and the key are laid out. */
    private final Box footing;

    MapFigure(MapDrawing map, MapLayout layout, MapView view, Box footing) {
        this.map = map;
        this.layout = layout;
        this.view = view;
        this.footing = footing;
    }

    /** What part of the globe is where. */
    public MapView view() {
        return view;
    }

    MapDrawing map() {
        return map;
    }

    /**
     * Draws all but the background.
     *
     * @param selected the ids of the tracks to highlight
     * @param grids those that are drawn, perhaps from an earlier view
     * @param ground draws them. A window does that from a picture that it keeps
     */
    public void draw(DrawingSurface paper, Palette inks, Set<String> selected, Optional<GridLayer> grids,
            Runnable ground) {
        MapStyle style = map.style();
        Box frame = view.box();
        Graticule graticule = new Graticule(view, paper.em());
        // A grid's colours are the same in any theme, and so is what lies on them.
        boolean covered = grids.isPresent() && (style.get(MapStyle.FILL) || style.get(MapStyle.SHADING));
        Palette over = covered ? Palette.PAPER : inks;
        TrackLayer tracks = new TrackLayer(map, view, over, selected, paper.em());
        Labels labels = new Labels(paper, over);
        paper.clipped(frame, () -> {
            ground.run();
            if (style.get(MapStyle.GRATICULE)) {
                graticule.drawLines(paper, inks);
            }
            map.overlays().drawCoast(paper, over, view);
            tracks.draw(paper);
            map.overlays().draw(paper, over, view, labels);
            tracks.label(labels);
        });
        graticule.drawFrame(paper, inks, labels);
        drawMargins(paper, inks, grids);
    }

    /** Draws only the frame and what is outside it, about an inside that a window has kept. */
    public void drawAbout(DrawingSurface paper, Palette inks, Optional<GridLayer> grids, Runnable inside) {
        paper.clipped(view.box(), inside);
        new Graticule(view, paper.em()).drawFrame(paper, inks, new Labels(paper, inks));
        drawMargins(paper, inks, grids);
    }

    private void drawMargins(DrawingSurface paper, Palette inks, Optional<GridLayer> grids) {
        double em = paper.em();
        Box frame = view.box();
        if (layout.titled()) {
            String title = map.style().get(MapStyle.TITLE).strip();
            TextStyle heading = TextStyle.PLAIN.bolder();
            double room = 2 * Math.min(frame.centreX(), paper.bounds().right() - frame.centreX()) - em;
            double size = Math.clamp(room / paper.width(title, heading), 0.9, 1.25);
            String shown = paper.shorten(title, room * paper.width(title) / paper.width(title, heading) / size + 0.01);
            paper.text(shown, frame.centreX(), frame.top() - 1.1 * em, DrawingSurface.Anchor.MIDDLE, inks.text(),
                    heading.sized(size));
        }
        ColourScale colours = colours(grids);
        if (layout.coloured() && !colours.isEmpty()) {
            ColourBar bar = new ColourBar(colours, inks.dark() && map.content().grids().isEmpty(),
                    layout.bar(footing, em), map.content().label(), map.content().unit());
            paper.group("colour-bar", () -> bar.draw(paper, inks));
        }
        Box scale = layout.scale(footing, em);
        if (layout.scaled()) {
            paper.group("scale-bar", () -> ScaleBar.draw(paper, inks, view, scale.right(), scale.top(), scale.width()));
        }
        double row = layout.keyRow(footing, em);
        double end = scale.top() == row ? scale.left() : paper.bounds().right();
        double start = footing.width() < 40 * em ? 0.5 * em : footing.left();
        MapKey.draw(paper, inks, map.content(), start, row, end - start);
    }

    /** Those that the colour bar shows. */
    ColourScale colours(Optional<GridLayer> grids) {
        return map.coloursGrids() ? grids.map(GridLayer::colours).orElse(map.gridColours()) : map.trackColours();
    }
}
