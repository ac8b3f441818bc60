package org.plumbline.survey.review;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.problem.Problems;
import org.plumbline.survey.project.Project;

/** The flags and the lines' verdicts, of a flight or of several. */
public record Review(List<Finding> findings, List<LineVerdict> verdicts) {
    /** Of points, which have neither. */
    public static final Review NONE = new Review(List.of(), List.of());

    /** Of a flight at the end of its recipe. Each open flag is warned of: until it is decided, it is in the results. */
    public static Review of(Flight flight, Project project, Extensions extensions, Problems problems) {
        List<Finding> findings = Finding.of(flight, project.editsOf(flight.name()).rulings());
        findings.stream().filter(Finding::isOpen).forEach(open -> problems.warn(flight.place(), "Flagged "
                + open.flag().kind() + " on " + open.line() + " at " + open.flag().span().start().toUtcClock() + ". "
                + open.flag().reason() + " It is in the results until you accept the flag " + open.id() + "."));
        return new Review(findings, LineVerdict.of(flight, findings, ReflyLimits.of(project.recipe(), extensions)));
    }

    /** Several in turn. */
    public static Review joined(List<Review> reviews) {
        return new Review(reviews.stream().flatMap(review -> review.findings.stream()).toList(),
                reviews.stream().flatMap(review -> review.verdicts.stream()).toList());
    }

    /** How many flags there are of each decision: "2 open, 1 accepted", or "none". */
    public String describeFlags() {
        return findings.isEmpty() ? "none" : findings.stream().collect(Collectors.groupingBy(
                finding -> finding.ruling().decision(), TreeMap::new, Collectors.counting())).entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().word()).collect(Collectors.joining(", "));
    }

    /** How many lines are to be reflown: "1 of 10", or "none of 10". */
    public String describeReflights() {
        long count = verdicts.stream().filter(LineVerdict::refly).count();
        return (count == 0 ? "none" : Long.toString(count)) + " of " + verdicts.size();
    }
}
