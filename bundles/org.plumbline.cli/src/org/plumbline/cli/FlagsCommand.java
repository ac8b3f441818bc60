package org.plumbline.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.flight.Flag;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.core.words.Spelling;
import org.plumbline.io.text.Paragraphs;
import org.plumbline.project.file.ProjectFile;
import org.plumbline.project.folder.ProjectFolder;
import org.plumbline.project.model.Project;
import org.plumbline.project.pipeline.FlightResults;
import org.plumbline.project.pipeline.Pipeline;
import org.plumbline.project.pipeline.Progress;
import org.plumbline.project.review.Finding;
import org.plumbline.project.review.Review;
import org.plumbline.project.saved.ResultFiles;
import org.plumbline.survey.input.DecidedFlag;
import org.plumbline.survey.input.Decision;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plumbline flags}. */
@Command(name = "flags", description = {"List a project's flags, or accept or reject them.",
    "What is certain is mended or cut already, and rejecting its flag undoes that. Accepting an open flag cuts it out, "
            + "or takes a tare off. After a decision the project is processed again.",
    "FLAG is a flag's name as it is listed, or a kind or 'all' for those that you have not decided."})
final class FlagsCommand implements Callable<Integer> {
    private static final String ALL = "all";

    private final Console console;
    private final Extensions extensions;

    @Parameters(paramLabel = "PROJECT", description = "A project's folder, as 'plumbline process' makes it.")
    private Path input = Path.of("");

    @Option(names = "--accept", paramLabel = "FLAG", description = "Accept it. May be repeated.")
    private List<String> accepted = new ArrayList<>();

    @Option(names = "--reject", paramLabel = "FLAG", description = "Reject it, so that the data stays as recorded.")
    private List<String> rejected = new ArrayList<>();

    @Option(names = "--reopen", paramLabel = "FLAG",
            description = "Take a decision back. Here a kind or 'all' means those that are decided.")
    private List<String> reopened = new ArrayList<>();

    FlagsCommand(Console console, Extensions extensions) {
        this.console = console;
        this.extensions = extensions;
    }

    @Override
    public Integer call() {
        Path file = ProjectFile.required(input);
        Path folder = ProjectFile.folderOf(file);
        Pipeline pipeline = new Pipeline(extensions, Optional.of(folder));
        boolean listing = accepted.isEmpty() && rejected.isEmpty() && reopened.isEmpty();
        ProjectFolder target = new ProjectFolder(folder, extensions, console);
        Project project = ProjectFile.read(file, extensions);
        // A decision processes the project again, which says all that there is to say.
        FlightResults flights = listing
                ? new WorkProgress(console).update(file, pipeline).flights()
                : pipeline.flights(project, Progress.SILENT);
        List<Finding> findings = new ArrayList<>(flights.review().findings());
        if (flights.done().size() < flights.flights().size() && Files.exists(folder.resolve(ResultFiles.FLAGS))) {
            // A flight may fail by a decision, which must be there to be taken back.
            Finding.read(folder.resolve(ResultFiles.FLAGS), extensions).stream().filter(saved -> flights.done().stream()
                    .noneMatch(flight -> flight.name().equals(saved.flight()))).forEach(findings::add);
        }
        new Figures(console).ofFlags(findings);
        if (listing) {
            findings.forEach(finding -> console.result(describe(finding, finding.ruling())
                    + Paragraphs.labelled("\n", 5, finding.flag().reason())));
            console.result("Flags: " + new Review(findings, List.of()).describeFlags() + ".");
            return Console.DONE;
        }
        Map<Finding, Decision> decisions = decisions(findings);
        if (decisions.isEmpty()) {
            console.result("There is no such flag to decide, so nothing is changed."
                    + (reopened.isEmpty() ? " To change an earlier decision, give the flag's name." : ""));
            return Console.DONE;
        }
        ProjectFolder.requireWritable(folder);
        for (Map.Entry<Finding, Decision> decision : decisions.entrySet()) {
            project = decision.getKey().decided(project, decision.getValue());
            Flag flag = decision.getKey().flag();
            console.progress(describe(decision.getKey(), decision.getValue() == Decision.OPEN
                    ? DecidedFlag.undecided(flag)
                    : new DecidedFlag(flag, decision.getValue())));
        }
        return new ProjectRun(console, pipeline).runInPlace(project, target)
                .status();
    }

    private static String describe(Finding finding, DecidedFlag ruling) {
        TimeSpan span = finding.flag().span();
        return String.join("  ", finding.id(), ruling.word(), finding.flag().kind(), finding.describeLine(),
                span.start().toUtcClock() + (span.duration() > 0 ? " to " + span.end().toUtcClock() : ""),
                finding.describeSize());
    }

    /** A name overrules a kind, and a kind overrules "all", so that one can accept all but some. */
    private Map<Finding, Decision> decisions(List<Finding> findings) {
        Map<String, Decision> said = new HashMap<>();
        List<String> known = Stream.of(findings.stream().map(Finding::id), findings.stream()
                .map(finding -> finding.flag().kind()), Stream.of(ALL)).flatMap(words -> words).distinct().toList();
        Map<Decision, List<String>> given =
                Map.of(Decision.OPEN, reopened, Decision.ACCEPTED, accepted, Decision.REJECTED, rejected);
        for (Decision decision : Decision.values()) {
            for (String word : given.getOrDefault(decision, List.of())) {
                if (!known.contains(word)) {
                    throw new BadInputException(Place.of(input), "It has no flag " + Spelling.quote(word) + ".",
                            Spelling.offer(word, known));
                }
                if (said.getOrDefault(word, decision) != decision) {
                    throw new BadInputException(Place.of(input), Spelling.quote(word) + " is given two decisions.",
                            "Give it one.");
                }
                said.put(word, decision);
            }
        }
        Map<Finding, Decision> decisions = new LinkedHashMap<>();
        for (Finding finding : findings) {
            Stream.of(finding.id(), finding.flag().kind(), ALL).filter(word -> said.containsKey(word)
                    && (word.equals(finding.id()) || finding.ruling().isDecided() == (said.get(word) == Decision.OPEN)))
                    .findFirst().map(said::get).ifPresent(decision -> decisions.put(finding, decision));
        }
        return decisions;
    }
}
