package org.plumbline.io.table;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.text.Dates;
import org.plumbline.core.text.Spelling;

/** The dates of a column. Whether day or month comes first is settled once, by the whole column or by the user. */
final class DateColumn {
    private final List<String> texts;
    private final Map<String, LocalDate> dates = new HashMap<>();

    DateColumn(List<String> texts, ReadOptions options, IntFunction<Place> places) {
        this.texts = texts;
        Map<String, List<LocalDate>> readings = new LinkedHashMap<>();
        for (int row = 0; row < texts.size(); row++) {
            String text = texts.get(row);
            if (!text.isEmpty() && !text.equals("*") && readings.computeIfAbsent(text, Dates::readings).isEmpty()) {
                throw new BadInputException(places.apply(row), Spelling.quote(text) + " is not a date.",
                        "Write it as YYYY-MM-DD.");
            }
        }
        readings.forEach((text, possible) -> {
            List<LocalDate> left = possible.size() == 1 ? possible : settle(text, possible, readings, options);
            if (left.size() != 1) {
                throw new BadInputException(places.apply(texts.indexOf(text)), Spelling.quote(text) + " can be "
                        + possible.getFirst() + " or " + possible.getLast() + ".",
                        "Give the file's first day with --date YYYY-MM-DD.");
            }
            dates.put(text, left.getFirst());
        });
    }

    private static List<LocalDate> settle(String text, List<LocalDate> possible, Map<String, List<LocalDate>> readings,
            ReadOptions options) {
        Set<Boolean> orders = new HashSet<>();
        readings.forEach((other, dates) -> {
            if (other.matches("\\d{1,2}[-/]\\d.*")) {
                dates.stream().filter(date -> dates.size() == 1 || options.date().equals(Optional.of(date)))
                        .filter(date -> date.getDayOfMonth() != date.getMonthValue())
                        .forEach(date -> orders.add(isDayFirst(other, date)));
            }
        });
        return possible.stream().filter(date -> orders.contains(isDayFirst(text, date))).toList();
    }

    private static boolean isDayFirst(String text, LocalDate date) {
        return Integer.parseInt(text.split("[-/]")[0]) == date.getDayOfMonth();
    }

    Optional<LocalDate> get(int row) {
        return Optional.ofNullable(dates.get(texts.get(row)));
    }
}
