package org.plumbline.io.grid;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.plumbline.core.text.Decimals;

/** The attributes of a netCDF file or variable. */
record Attributes(Map<String, String> texts, Map<String, double[]> numbers) {
    Attributes() {
        this(new TreeMap<>(), new TreeMap<>());
    }

    /** Empty if there is none. C programs often count the final zero as part of the text. */
    String text(String name) {
        String text = texts.getOrDefault(name, "");
        return (text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0))).strip();
    }

    /** Empty if there are none. Some writers put a number in a text. */
    double[] all(String name) {
        double spelled = Decimals.parse(text(name));
        return numbers.getOrDefault(name, Double.isNaN(spelled) ? new double[0] : new double[] {spelled});
    }

    OptionalDouble number(String name) {
        return Arrays.stream(all(name)).findFirst();
    }
}
