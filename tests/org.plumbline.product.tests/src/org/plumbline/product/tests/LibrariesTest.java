package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Folders;
import org.plumbline.tests.support.Installation;
import org.plumbline.tests.support.Packer;

/**
 * The tests of formats run on a class path, where every class sees every other. Here one file of each library and
 * codec must give the same through the launcher, where a bundle sees only what its manifest imports.
 */
@Tag("slow")
class LibrariesTest {
    private static final String TABLE = "place,lat,lon,h\nZürich,47.4,8.5,408\n";
    /** What compress makes of a table of twelve rows. */
    private static final String COMPRESSED =
            "H52QbligUQCDBQwXNRTEYBEDoQIZLGg4nMEih0MaDG04rMFCRg2HNljM0JjwRkSLCXGwsCExYQ4WOBomjFGQ5sGZC2PIkKkA";
    /** A workbook, netCDF-4, each compression of GeoTIFF, and systems given by a code and by their parameters. */
    private static final List<String> SAMPLES = List.of("tables/stations.xlsx", "grids/gmt-chunked.nc",
            "grids/int16-lzw.tif", "grids/float32-point.tif", "grids/uint32-zstd.tif", "grids/overviews.tif",
            "grids/feet.tif", "grids/cf-lambert.nc");

    @TempDir
    private Path here;

    @Test
    void filesOfEachCodecAreDescribedInJson() throws IOException, InterruptedException {
        List<Path> files = new ArrayList<>();
        for (Packer packer : Packer.values()) {
            files.add(packer.replace(Files.writeString(here.resolve("packed.csv"), TABLE)));
        }
        files.add(Files.write(here.resolve("packed.csv.Z"), Base64.getDecoder().decode(COMPRESSED)));
        files.add(Files.writeString(here.resolve("wide.csv"), TABLE, StandardCharsets.UTF_16));
        files.add(Files.writeString(here.resolve("windows.csv"), TABLE, Charset.forName("windows-1252")));
        for (String name : SAMPLES) {
            Path sample = Checkout.root().resolve("tests/org.plumbline.io.tests").resolve(name);
            files.add(Files.copy(sample, here.resolve(sample.getFileName())));
        }
        // This one has its description beside it, in JSON.
        Commands.run(here, "convert", "wide.csv", "-o", "written.csv").assertStatus(0);
        files.add(here.resolve("written.csv"));
        List<String> arguments = new ArrayList<>(List.of("info", "--json"));
        files.forEach(file -> arguments.add(file.getFileName().toString()));
        String[] words = arguments.toArray(String[]::new);
        assertEquals(Commands.run(here, words).assertStatus(0).out(),
                Installation.run(here, words).assertStatus(0).out());
    }

    /** The project is TOML, and the release holds XML, GeoJSON and netCDF. */
    @Test
    void aStoredProjectIsReleased() throws IOException, InterruptedException {
        Folders.formatOne(here);
        Commands.run(here, "release", "project", "--alone", "--omitted-lines=", "-o", "plain.zip").assertStatus(0);
        Installation.run(here, "release", "project", "-o", "launched.zip").assertStatus(0);
        assertEquals(-1, Files.mismatch(here.resolve("plain.zip"), here.resolve("launched.zip")));
    }
}
