package org.plumbline.io.imu;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.plumbline.core.flight.LeverArm;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;

/**
 * The first 512 bytes of an IMR file. Source: NovAtel, Waypoint user documentation, "IMR File".
 *
 * <p>The bias of the time tags is reported and not applied, since processing measures the clock's offset anyway.
 *
 * @param rate samples a second
 * @param utc whether the time tags are seconds of the UTC week
 * @param bias that of the time tags, as it is written. The documentation gives it neither a unit nor a sign
 */
record ImrHeader(ByteOrder order, String name, double rate, Scale gyros, Scale accelerometers, boolean utc,
        double bias, Optional<LeverArm> antenna) {
    static final int LENGTH = 512;
    static final String SIGNATURE = "$IMURAW";
    /** Metres. Early versions left the arm's bytes to other uses. */
    private static final double LONGEST_ARM = 100;

    static ImrHeader of(byte[] bytes, Place place) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        if (bytes.length < LENGTH || !text.startsWith(SIGNATURE)) {
            throw new BadInputException(place, "It does not start with the 512 bytes of an IMR header.",
                    "Convert the IMU's log to IMR again.");
        }
        ByteOrder order = bytes[8] == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        ByteBuffer header = ByteBuffer.wrap(bytes).order(order);
        require(bytes[8], 0, 1, "byte order", place);
        boolean angles = require(header.getInt(17), 0, 1, "kind of the gyros' values", place) == 1;
        boolean velocities = require(header.getInt(21), 0, 1, "kind of the accelerometers' values", place) == 1;
        double rate = require(header.getDouble(25), 1, 1e5, "rate", place);
        require(Math.abs(header.getDouble(33)), 1e-20, 1e3, "gyros' scale", place);
        require(Math.abs(header.getDouble(41)), 1e-20, 1e3, "accelerometers' scale", place);
        boolean utc = require(header.getInt(49), 0, 2, "time scale", place) == 1;
        double bias = require(header.getDouble(57), -1e6, 1e6, "time tags' bias", place);
        String name = text.substring(65, 97).split("[^ -~]", -1)[0].strip();
        // Millimetres to the right, the nose and up.
        LeverArm arm = new LeverArm(header.getInt(150) / 1e3, header.getInt(146) / 1e3, 0 - header.getInt(154) / 1e3);
        return new ImrHeader(order, name, rate, new Scale(Math.toRadians(header.getDouble(33)), !angles),
                new Scale(header.getDouble(41), !velocities), utc, bias,
                Optional.of(arm).filter(_ -> bytes[145] == 1 && arm.length() < LONGEST_ARM));
    }

    private static double require(double value, double least, double most, String what, Place place) {
        if (!(value >= least && value <= most)) {
            throw new BadInputException(place, "Its header is damaged: the " + what + " cannot be " + value + ".",
                    "Convert the IMU's log to IMR again.");
        }
        return value;
    }
}
