package org.plumbline.survey.tests;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;

/** Small station tables and geoids that a test writes, and their reduction. */
record Stations(Path folder) {
    Trial reduce(String csv, String recipe, String... sets) throws IOException {
        return Trial.of(Trial.project(Files.writeString(folder.resolve("stations.csv"), csv), recipe, sets));
    }

    /** A GTX grid whose nodes are a degree apart. */
    Path geoid(double south, double west, int rows, int columns, DoubleBinaryOperator height) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(40 + 4 * rows * columns);
        bytes.putDouble(south).putDouble(west).putDouble(1).putDouble(1).putInt(rows).putInt(columns);
        for (int node = 0; node < rows * columns; node++) {
            bytes.putFloat((float) height.applyAsDouble(south + node / columns, west + node % columns));
        }
        return Files.write(folder.resolve("local.gtx"), bytes.array());
    }
}
