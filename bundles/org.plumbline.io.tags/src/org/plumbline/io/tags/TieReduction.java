package org.plumbline.io.tags;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.plumbline.core.flight.GroundTie;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.words.Spelling;

/**
 * The labelled lines under a tie that was measured on the ground: the vertical gradient and the sensor's height.
 *
 * <p>The gradient may have either sign, and be in mGal/m, µGal/cm, µGal/m or Eötvös. The height must be in metres. One
 * of the two without the other is refused.
 */
final class TieReduction {
    private static final Pattern GRADIENT = Pattern.compile("(?i)\\D*\\b(gradient|dg/d[hz]|vgg)\\b.*");
    private static final Pattern HEIGHT = Pattern.compile("(?i)\\D*\\bheight\\b\\D*\\d\\S*\\D*");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d*[.,]?\\d+");
    private static final Pattern SENSOR = Pattern.compile("(?i)\\b(sensor|meter|gravimeter|instrument|tags)\\b");
    private static final Pattern OTHER_UNIT = Pattern.compile("(?i)(?<!\\p{L})(ft|feet|foot|inch|inches)(?!\\p{L})");
    private static final Pattern SMALL_UNIT = Pattern.compile("(?i)(?<!\\p{L})([cm]m|(centi|milli)met\\w+)(?!\\p{L})");

    private final TypedLines lines;
    private double gradient = Double.NaN;
    private double height = Double.NaN;

    TieReduction(TypedLines lines) {
        this.lines = lines;
    }

    /** Takes the present line if it is one of the two, and says whether it is. */
    boolean take() {
        String text = lines.text().replaceFirst("\\s#\\s.*", "");
        if (Double.isNaN(gradient) && GRADIENT.matcher(text).matches()) {
            gradient = number(text, OTHER_UNIT.matcher(text).find());
            return true;
        }
        boolean ofSensor = SENSOR.matcher(text).find() || text.matches("(?i)\\W*height\\P{L}*(m\\P{L}*)*");
        if (Double.isNaN(height) && ofSensor && HEIGHT.matcher(text).matches()) {
            height = number(text, OTHER_UNIT.matcher(text).find() || SMALL_UNIT.matcher(text).find());
            return true;
        }
        return false;
    }

    private double number(String text, boolean inOtherUnit) {
        List<String> numbers = NUMBER.matcher(text.replaceAll(",(?=\\d+\\.)", " ")).results().map(MatchResult::group)
                .toList();
        if (numbers.size() != 1 || inOtherUnit) {
            throw lines.error(Spelling.quote(text) + " should have one number, in metric units.",
                    "Write 'Gradient: -0.3086' in mGal/m, and 'Sensor height: 1.46' in metres.");
        }
        return TypedLines.number(numbers.getFirst());
    }

    /** The tie at the sensor, in mGal. Without either line, it was written for the sensor already. */
    double atSensor(double written, Place place) {
        if (Double.isNaN(gradient) && Double.isNaN(height)) {
            return written;
        }
        if (Double.isNaN(gradient) || Double.isNaN(height)) {
            throw new BadInputException(place, "A tie on the ground needs both the gradient and the sensor's height.",
                    "Write both under it, as 'Gradient: -0.3086' and 'Sensor height: 1.46'. If the tie is at the "
                            + "sensor already, put # before the one that is there.");
        }
        return GroundTie.of(written, gradient, height, place).atSensor();
    }
}
