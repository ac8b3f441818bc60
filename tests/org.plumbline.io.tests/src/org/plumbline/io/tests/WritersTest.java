package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.tests.support.Tables;

class WritersTest {
    private static final List<String> TEXTS = List.of("7001.170", "007", "", "a b", "a,b", "a;b", "a|b", "say \"x\"",
            "=1+1", "'=1", "-x", "@x", "#12", "/x", "Zürich", "test", "-5", " x ");

    @TempDir
    Path folder;

    private static Table table(Random random) {
        int size = 1 + random.nextInt(12);
        double scale = Math.pow(10, random.nextInt(12));
        Function<String, Channel> text = name -> TextChannel.of(name, IntStream.range(0, size).mapToObj(row ->
                row == size - 1 && !name.equals("line") ? "x" : TEXTS.get(random.nextInt(TEXTS.size()))).toList());
        return Table.of(List.of(text.apply("line"), text.apply("my, remark"),
                NumberChannel.of("time", Unit.GPS_TIME, size, row -> 1_167_264_010 + 1.5 * row),
                NumberChannel.of("gravity", Unit.MGAL, size, row -> Math.rint(random.nextDouble(1e6) * scale) / scale),
                NumberChannel.of("other", Unit.NONE, size, row -> random.nextInt(4) == 0 ? Double.NaN
                        : random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20)))));
    }

    @Test
    void csvToXyzToCsvChangesNothing() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            Table table = table(random);
            Table read = table;
            for (String name : List.of("a.csv", "b.xyz", "c.csv")) {
                read = Tables.read(Tables.write(read, folder.resolve(name)));
                Samples.assertSameValues(table, read);
            }
        }
    }

    @Test
    void xyzKeepsUnitsAndASingleColumn() {
        Table table = Table.of(List.of(NumberChannel.of("speed", new Unit("kn"), new double[] {1, 2})));
        Table read = Tables.read(Tables.write(table, folder.resolve("a.xyz")));
        Samples.assertSameValues(table, read);
        assertEquals("kn", read.numbers("speed").unit().symbol());
    }

    @Test
    void csvGuardsFormulasAndHasItsMetadataBesideIt() throws IOException {
        Table table = Table.of(List.of(TextChannel.of("=a b", List.of("=1+1", "-5")),
                NumberChannel.of("time", Unit.GPS_TIME, new double[] {1_167_264_017, Double.NaN}),
                NumberChannel.of("gravity", Unit.MGAL, new double[] {-1, 2.5}))).withFact("source", "a\"b\n");
        assertEquals("'=a b,time,gravity\n'=1+1,2016-12-31T23:59:60Z,-1.000\n-5,,2.500\n",
                Files.readString(Tables.write(table, folder.resolve("a b.csv"))));
        assertEquals("""
                {
                  "@context": "http://www.w3.org/ns/csvw",
                  "url": "a%20b.csv",
                  "schema:identifier": "crc32:b64c9392",
                  "notes": [
                    {"rdfs:label": "source", "rdf:value": "a\\"b\\n"}
                  ],
                  "tableSchema": {
                    "columns": [
                      {"name": "%3Da%20b", "titles": "'=a b", "datatype": "string"},
                      {"name": "time", "titles": "time", "datatype": "dateTime"},
                      {"name": "gravity", "titles": "gravity", "datatype": "double", "schema:unitText": "mGal"}
                    ]
                  }
                }
                """, Files.readString(folder.resolve("a b.csv-metadata.json")));
    }
}
