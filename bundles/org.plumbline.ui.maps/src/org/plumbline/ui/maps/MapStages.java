package org.plumbline.ui.maps;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.table.Table;
import org.plumbline.figure.map.MapContent;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.io.input.Reprojection;
import org.plumbline.maps.MapContents;
import org.plumbline.project.folder.ProjectFolder;
import org.plumbline.project.model.Project;
import org.plumbline.project.model.SoftwareVersion;
import org.plumbline.project.pipeline.Progress;
import org.plumbline.project.recipe.GridRecipe;
import org.plumbline.project.saved.ResultFiles;
import org.plumbline.ui.Request;
import org.plumbline.ui.SurveyQuery;
import org.plumbline.ui.Workspace;

/** The requests that the perspective's views share: the final lines, the grid on show, and its map's content. */
final class MapStages {
    /** The parts of a style that decide what is on a map, and not how that looks. */
    private static final List<Parameter<?>> LAYERS = List.of(MapStyle.LINES, MapStyle.COASTLINES);

    /** A style is no part of it, so a change of colours grids nothing. */
    private record Query(SurveyQuery survey, GridRecipe recipe) {
    }

    private record ContentQuery(Table lines, String channel, Optional<Raster> grid, MapStyle layers,
            Optional<Reprojection> outputCrs) {
    }

    private final Workspace workspace;
    private final ProjectGrids grids;
    private final Request<SurveyQuery, Table> finalLines;
    private final Request<Query, Raster> grid;
    private final Request<ContentQuery, MapContent> content;

    private MapStages(Workspace workspace) {
        this.workspace = workspace;
        grids = ProjectGrids.of(workspace);
        finalLines = new Request<>(workspace, "Making the final lines", workspace::survey,
                (survey, progress) -> survey.finalLines(progress).value());
        grid = new Request<>(workspace, "Gridding", this::query, (query, progress) -> ProjectFolder.credited(
                query.survey.grid(query.recipe, progress), SoftwareVersion.TEXT, ResultFiles.FINAL));
        content = new Request<>(workspace, "Making the map", this::contentQuery, MapStages::contentOf);
    }

    static MapStages of(Workspace workspace) {
        return workspace.shared(MapStages.class, MapStages::new);
    }

    /** It waits for the final lines, since they decide what is gridded while the project has no grid. */
    private Optional<Query> query() {
        grids.follow(finalLines.answer());
        if (finalLines.answer().isEmpty() || grids.showsLines()) {
            return Optional.empty();
        }
        GridRecipe shown = grids.shown().withStyle(MapStyle.DEFAULT);
        return workspace.survey().map(survey -> new Query(survey, shown));
    }

    private Optional<ContentQuery> contentQuery() {
        Optional<Raster> made = grid.answer();
        return finalLines.answer().filter(_ -> grids.showsLines() || made.isPresent())
                .map(lines -> new ContentQuery(lines, grids.channel(), made, layersOf(grids.style()),
                        workspace.project().flatMap(Project::outputCrs)));
    }

    private static MapStyle layersOf(MapStyle style) {
        MapStyle layers = MapStyle.DEFAULT.withOverlays(style.get(MapStyle.OVERLAYS));
        for (Parameter<?> layer : LAYERS) {
            layers = layers.with(layer, style.settings().text(layer));
        }
        return layers;
    }

    private static MapContent contentOf(ContentQuery query, Progress progress) {
        return query.grid.map(grid -> MapContents.ofGrid(grid, Optional.of(query.lines), query.layers, progress))
                .orElseGet(() -> MapContents.ofLines(query.lines, query.channel, query.outputCrs, query.layers,
                        progress));
    }

    /** Begins whatever the map still needs. */
    void ask() {
        grids.follow(finalLines.ask());
        grid.ask();
        content.ask();
    }

    Request<?, Table> finalLines() {
        return finalLines;
    }

    Request<?, Raster> grid() {
        return grid;
    }

    Request<?, MapContent> content() {
        return content;
    }

    /** Why there is no map. */
    String excuseForMap() {
        return contentQuery().isEmpty() ? excuse() : content.excuse();
    }

    /** Why there is no grid. */
    String excuse() {
        if (finalLines.answer().isEmpty()) {
            return finalLines.excuse();
        }
        return grids.showsLines() ? "The map shows the lines alone. Choose a grid under Grid." : grid.excuse();
    }

    /** What there is to say of the flights, the survey steps and the grid. */
    List<Problem> problems() {
        return Stream.of(workspace.survey().map(SurveyQuery::failedFlights).orElse(List.of()), finalLines.problems(),
                grid.problems()).flatMap(List::stream).toList();
    }
}
