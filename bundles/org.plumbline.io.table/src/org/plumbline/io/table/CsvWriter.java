package org.plumbline.io.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.TableWriter;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;

/** UTF-8 CSV with one row of headings and no comments. Units and provenance go beside it, as W3C CSVW. */
public final class CsvWriter implements TableWriter {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\\r\\n\\t|]|^[ #%]| $");
    private static final Declaration DECLARATION = Declaration.of("csv", "CSV",
            "UTF-8 with one row of headings. Units and provenance go in NAME.csv-metadata.json.");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public List<String> endings() {
        return List.of(".csv");
    }

    @Override
    public void write(Table table, Target target, Problems problems) throws IOException {
        List<IntFunction<String>> columns = table.channels().stream().map(CsvWriter::cells).toList();
        CRC32 sum = new CRC32();
        try (Writer out = new BufferedWriter(new OutputStreamWriter(new CheckedOutputStream(target.open(""), sum),
                StandardCharsets.UTF_8))) {
            out.write(table.channels().stream().map(WrittenHeadings::of).map(CsvWriter::escape)
                    .collect(Collectors.joining(",", "", "\n")));
            StringBuilder line = new StringBuilder();
            for (int row = 0; row < table.size(); row++) {
                line.setLength(0);
                for (IntFunction<String> column : columns) {
                    line.append(column.apply(row)).append(',');
                }
                line.setCharAt(line.length() - 1, '\n');
                out.append(line);
            }
        }
        try (OutputStream out = target.open("-metadata.json")) {
            out.write(CsvMetadata.of(table, target.name(), sum).getBytes(StandardCharsets.UTF_8));
        }
    }

    private static IntFunction<String> cells(Channel channel) {
        IntFunction<String> cells = Cells.of(channel);
        Map<String, String> escaped = new HashMap<>();
        return channel instanceof TextChannel ? row -> escaped.computeIfAbsent(cells.apply(row), CsvWriter::escape)
                : cells;
    }

    static String escape(String text) {
        String guarded = Cells.guard(text);
        return NEEDS_QUOTES.matcher(guarded).find() ? Cells.quote(guarded) : guarded;
    }
}
