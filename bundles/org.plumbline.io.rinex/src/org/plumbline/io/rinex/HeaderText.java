package org.plumbline.io.rinex;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.plumbline.core.gnss.Constellation;

/** Header lines on their way to a file. */
final class HeaderText {
    private final StringBuilder text = new StringBuilder();
    private int lines;

    /** The first two lines. The date is that of the data, so that the same input gives the same bytes. */
    static HeaderText start(String type, Collection<Constellation> systems, long lastNanos) {
        HeaderText header = new HeaderText();
        header.add(HeaderLine.VERSION, "%9s%11s%-20s%c", "3.04", "", type,
                systems.size() == 1 ? systems.iterator().next().letter() : 'M');
        header.add("PGM / RUN BY / DATE", "%-40s%2$tY%2$tm%2$td %2$tH%2$tM%2$tS UTC", "Plumbline",
                TimeSystem.UTC.calendar(lastNanos));
        header.add("COMMENT", "The date above is that of the last record.");
        return header;
    }

    void add(String label, String format, Object... values) {
        text.append(String.format(Locale.ROOT, "%-60s%s\n", String.format(Locale.ROOT, format, values), label));
        lines++;
    }

    /** A list that goes on over as many lines as it needs, each indented by the width of the first one's start. */
    void addList(String label, String start, List<String> items, int inLine) {
        for (int from = 0; from == 0 || from < items.size(); from += inLine) {
            add(label, "%s%s", from == 0 ? start : " ".repeat(start.length()),
                    String.join("", items.subList(from, Math.min(items.size(), from + inLine))));
        }
    }

    int lines() {
        return lines;
    }

    byte[] bytes() {
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
