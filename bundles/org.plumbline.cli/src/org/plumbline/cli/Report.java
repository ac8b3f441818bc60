package org.plumbline.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.plumbline.core.problem.Problem;

/** What {@code info} has to say about one file. */
sealed interface Report permits FileReport, GridReport {
    List<Problem> problems();

    /** For JSON. */
    Map<String, Object> toMap();

    String toText();

    default List<?> problemMaps() {
        return problems().stream().map(problem -> new TreeMap<>(Map.of("severity",
                problem.severity().name().toLowerCase(Locale.ROOT), "file", problem.place().file(), "line",
                problem.place().line(), "message", problem.message()))).toList();
    }

    /** Adds labelled rows to the text. */
    static BiConsumer<String, Object> rowsOf(StringBuilder text) {
        return (label, value) -> text.append(Wrap.labelled("\n  " + label, 14, value.toString()));
    }
}
