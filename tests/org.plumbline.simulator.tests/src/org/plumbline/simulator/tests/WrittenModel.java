package org.plumbline.simulator.tests;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** An elevation model as the simulator writes it, read back with no help from the product. Angles are degrees. */
record WrittenModel(double[] lat, double[] lon, short[] heights) {
    static WrittenModel read(Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        double[] lat = new double[bytes.getInt(24)];
        double[] lon = new double[bytes.getInt(36)];
        short[] heights = new short[lat.length * lon.length];
        // The three variables end the file, and the last is padded to four bytes.
        bytes.position(bytes.limit() - 8 * (lat.length + lon.length) - 2 * (heights.length + heights.length % 2));
        bytes.asDoubleBuffer().get(lat).get(lon);
        bytes.position(bytes.position() + 8 * (lat.length + lon.length)).asShortBuffer().get(heights);
        return new WrittenModel(lat, lon, heights);
    }

    double latStep() {
        return lat[1] - lat[0];
    }

    double lonStep() {
        return lon[1] - lon[0];
    }

    /** NaN outside the model. */
    double heightAt(double latitude, double longitude) {
        long row = Math.round((latitude - lat[0]) / latStep());
        long column = Math.round((Math.IEEEremainder(longitude - lon[0] - 90, 360) + 90) / lonStep());
        return row < 0 || row >= lat.length || column < 0 || column >= lon.length ? Double.NaN
                : heights[(int) (row * lon.length + column)];
    }
}
