package org.plumbline.ui.crossover;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.words.Labels;
import org.plumbline.core.words.Spelling;
import org.plumbline.crossover.Choices;
import org.plumbline.crossover.CrossoverSummary;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.Form;
import org.plumbline.ui.Panel;
import org.plumbline.ui.ResultTable;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;

/** What is compared and how it is levelled; then what that comes to, and what the analysis warns of. */
public final class SummaryPanel implements Panel {
    private static final String AUTOMATIC = "automatic";
    private static final int MOST_NAMED = 8;

    private final Workspace workspace;
    private final CrossoverStage stage;
    private final Form controls;
    private final Form outcome;
    private List<String> channels = List.of();

    /** The controls above the tables. */
    public SummaryPanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        stage = CrossoverStage.of(workspace);
        controls = new Form(parent);
        ((GridData) controls.grid().getParent().getLayoutData()).grabExcessVerticalSpace = false;
        outcome = new Form(parent);
    }

    @Override
    public void refresh() {
        Optional<AnalysisTables> findings = stage.analysis().ask();
        workspace.survey().map(survey -> survey.flights().lines().value()).ifPresent(lines -> channels = lines
                .channels().stream().filter(NumberChannel.class::isInstance).map(Channel::name)
                .filter(name -> !List.of(Names.TIME, Names.LAT, Names.LON).contains(name)).toList());
        List<String> offered = Stream.of(List.of(AUTOMATIC), channels, List.of(channel())).flatMap(List::stream)
                .distinct().toList();
        if (controls.show(offered, () -> addControls(offered))) {
            controls.grid().getParent().getParent().layout(true, true);
        }
        if (!stage.analysis().isBetweenAnswers()) {
            outcome.show(List.of(findings, stage.choices(), stage.problems(), findings.isPresent() ? ""
                    : stage.excuse()),
                    () -> describe(findings));
        }
    }

    private String channel() {
        return stage.choices().channel().isEmpty() ? AUTOMATIC : stage.choices().channel();
    }

    private void addControls(List<String> offered) {
        List<String> words = offered.stream().map(Labels::column).toList();
        // A table can have both "gravity" and "Gravity", which only their names tell apart.
        List<String> labels = Set.copyOf(words).size() == words.size() ? words : offered;
        controls.choice("Channel", "What is compared. Automatic is gravity, or else the disturbance or an anomaly.",
                labels, () -> labels.get(offered.indexOf(channel())), label -> {
                    String name = offered.get(labels.indexOf(label));
                    stage.choose("Compare " + label,
                            old -> old.comparing(name.equals(AUTOMATIC) ? "" : name, old.self(), old.modelBias()));
                });
        controls.choice("Level", "What is fitted: nothing, a bias or also a tilt to each line, or one offset to each "
                + "flight.",
                Stream.of(Choices.Level.values()).map(Choices.Level::toString).toList(), Labels.choicesOf("level"),
                () -> stage.choices().level().toString(), name -> stage.choose("Levelling",
                        old -> old.levelled(Choices.Level.valueOf(name.toUpperCase(Locale.ROOT)), old.fixed())));
        controls.check("Weight by the standard errors", "In levelling, a crossing counts by the inverse of its "
                + "variance, where the recipe gives one.", () -> !stage.choices().unweighted(),
                on -> stage.choose("Weights", old -> old.weighted(on)));
        controls.check("Self-crossings", "Also find where a line crosses itself.", () -> stage.choices().self(),
                on -> stage.choose("Self-crossings", old -> old.comparing(old.channel(), on, old.modelBias())));
        controls.check("Remove bias against the model", "First take off each line's median residual. That needs the "
                + "recipe's step Reference model.", () -> stage.choices().modelBias(),
                on -> stage.choose("Model Bias", old -> old.comparing(old.channel(), old.self(), on)));
    }

    private void describe(Optional<AnalysisTables> findings) {
        List<Problem> problems = stage.problems().stream().sorted(Comparator.comparing(Problem::severity).reversed())
                .toList();
        problems.stream().filter(problem -> problem.severity() != Problem.Severity.NOTE).forEach(this::say);
        if (findings.isEmpty() && !stage.analysis().hasFailed()) {
            outcome.paragraph(stage::excuse);
        }
        findings.map(AnalysisTables::analysis).ifPresent(analysis -> {
            SummaryRows rows = new SummaryRows(analysis);
            table(analysis.levelling().isPresent() ? "Crossings before levelling" : "Crossings", rows.crossings());
            table("Levelling", rows.levelling());
            table("Accuracy", rows.accuracy());
            table("Flights' offsets", rows.flights());
            table("Lines", rows.lines());
        });
        Choices choices = stage.choices();
        if (!choices.excludedLines().isEmpty() || !choices.excludedCrossings().isEmpty()) {
            section("Excluded", listed(choices.excludedLines(), choices.excludedCrossings().size()));
            outcome.link("Include everything",
                    () -> stage.choose("Include Everything", old -> old.excluding(List.of(), List.of())));
        }
        if (!choices.fixed().isEmpty()) {
            section("Fixed", listed(choices.fixed(), 0));
            outcome.link("Release all", () -> stage.choose("Release All", old -> old.levelled(old.level(), List.of())));
        }
        findings.ifPresent(found -> {
            outcome.heading("Method");
            outcome.paragraph(new CrossoverSummary(found.analysis())::method);
        });
        problems.stream().filter(problem -> problem.severity() == Problem.Severity.NOTE).forEach(this::say);
    }

    private static String listed(List<String> lines, int crossings) {
        return Stream.concat(lines.size() > MOST_NAMED ? Stream.of(Spelling.count(lines.size(), "line"))
                : lines.stream(), Stream.of(Spelling.count(crossings, "crossing")).filter(_ -> crossings > 0))
                .collect(Collectors.joining(", ", "", "."));
    }

    private void table(String heading, List<ResultTable.Row> rows) {
        if (!rows.isEmpty()) {
            outcome.heading(heading);
            outcome.results(() -> rows);
        }
    }

    private void section(String heading, String text) {
        outcome.heading(heading);
        Widgets.wide(Widgets.label(outcome.grid(), text), 3);
    }

    private void say(Problem problem) {
        outcome.problem(problem.severity(), ControlTerms.message(problem));
    }
}
