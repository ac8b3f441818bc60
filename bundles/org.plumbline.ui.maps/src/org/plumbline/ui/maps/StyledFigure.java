package org.plumbline.ui.maps;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.words.Decimals;
import org.plumbline.figure.DrawingSurface;
import org.plumbline.figure.map.MapDrawing;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.figure.paper.Page;
import org.plumbline.maps.MapFile;
import org.plumbline.ui.plot.Exportable;

/**
 * A map as {@code plumbline map} draws it: its style's region or else the whole, whatever part of it is in view.
 *
 * @param map fails if the style does not suit the content
 * @param keep takes the change that gives a style the size that was exported, for the command to draw too
 */
record StyledFigure(Supplier<MapDrawing> map, Consumer<UnaryOperator<MapStyle>> keep) implements Exportable {
    @Override
    public Page page() {
        return MapFile.page(map.get());
    }

    @Override
    public double heightFor(double widthMm) {
        return map.get().millimetresFor(widthMm);
    }

    @Override
    public void drawFigure(DrawingSurface paper) {
        map.get().draw(paper);
    }

    @Override
    public Consumer<DrawingSurface> drawing() {
        return map.get()::draw;
    }

    @Override
    public void exported(Page page) {
        boolean follows = page.heightMm() == heightFor(page.widthMm());
        keep.accept(stored -> stored.with(MapStyle.WIDTH, Decimals.plain(page.widthMm()))
                .with(MapStyle.HEIGHT, follows ? Parameter.AUTO : Decimals.plain(page.heightMm()))
                .with(MapStyle.RESOLUTION, Decimals.plain(page.dpi())));
    }
}
