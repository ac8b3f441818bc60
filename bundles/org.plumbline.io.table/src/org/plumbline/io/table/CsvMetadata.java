package org.plumbline.io.table;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Json;

/** The description of a CSV file in the W3C's "Metadata Vocabulary for Tabular Data". */
final class CsvMetadata {
    private CsvMetadata() {
    }

    /** How the description names the bytes that it was written for. */
    static String identifier(CRC32 sum) {
        return "crc32:" + HexFormat.of().toHexDigits((int) sum.getValue());
    }

    static String of(Table table, String fileName, CRC32 sum) {
        String notes = table.facts().entrySet().stream()
                .map(fact -> "\n    {\"rdfs:label\": " + Json.string(fact.getKey())
                + ", \"rdf:value\": " + Json.string(fact.getValue()) + "}").collect(Collectors.joining(","));
        return "{\n  \"@context\": \"http://www.w3.org/ns/csvw\",\n  \"url\": " + Json.string(encode(fileName, "._-"))
                + ",\n  \"schema:identifier\": " + Json.string(identifier(sum))
                + ",\n  \"notes\": [" + notes + "\n  ],\n  \"tableSchema\": {\"columns\": ["
                + table.channels().stream().map(CsvMetadata::column).collect(Collectors.joining(",")) + "\n  ]}\n}\n";
    }

    private static String column(Channel channel) {
        String type = "\"string\"";
        if (channel instanceof NumberChannel numbers) {
            Unit unit = numbers.unit();
            type = unit.equals(Unit.GPS_TIME) ? "\"dateTime\""
                    : unit.equals(Unit.NONE) || unit.equals(Unit.CODE) ? "\"double\""
                    : "\"double\", \"schema:unitText\": " + Json.string(unit.symbol());
        }
        // A name is a URI template's variable, and those that start with an underscore are reserved.
        String name = encode(channel.name(), "_").replaceFirst("^_", "%5F");
        return "\n    {\"name\": " + Json.string(name) + ", \"titles\": " + Json.string(Cells.guard(channel.name()))
                + ", \"datatype\": " + type + "}";
    }

    private static String encode(String text, String kept) {
        StringBuilder encoded = new StringBuilder();
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || kept.indexOf(b) >= 0)) {
                encoded.append((char) b);
            } else {
                encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return encoded.toString();
    }
}
