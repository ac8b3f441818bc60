package org.plumbline.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Contract;
import org.plumbline.compare.Comparison;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.problem.Terms;
import org.plumbline.core.source.FileErrors;
import org.plumbline.core.table.Names;
import org.plumbline.io.files.StagedFiles;
import org.plumbline.project.model.Project;
import org.plumbline.project.pipeline.Progress;
import org.plumbline.report.draw.PageMap;
import org.plumbline.report.page.Html;
import org.plumbline.terrain.effect.TerrainStep;

/** The report on a project, as one HTML page. The same project and inputs give the same text. */
public final class Report {
    /** Its name in a project's folder. */
    public static final String NAME = "report.html";
    /** The browser is told to fetch and run nothing, whatever the page should come to hold. */
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8"/>
            <meta name="generator" content="Plumbline"/>
            <meta http-equiv="Content-Security-Policy"
                content="default-src 'none'; img-src data:; style-src 'unsafe-inline'"/>
            <meta name="viewport" content="width=device-width, initial-scale=1"/>
            """;
    private static final String MARK = "<meta name=\"generator\" content=\"Plumbline\"/>";
    /** The sections that rest on a meter's own records. */
    private static final List<String> OF_FLIGHTS = List.of("verdicts", "drift", "clock", "gnss", "resolution",
            "calibration");

    private final ReportedSurvey survey;
    private final List<Path> inputs;
    private final String outdated;
    private final List<Section> preface;
    /** None in a release, whose readers were no party to the contract. */
    private final List<Section> checks;

    private Report(ReportedSurvey survey, String outdated, List<Section> preface, List<Section> checks) {
        this.checks = checks;
        this.survey = survey;
        this.inputs = survey.project().files();
        this.outdated = outdated;
        this.preface = preface;
    }

    /**
     * The report for the project's own people, which says so if the saved results differ from it.
     *
     * @param given the project as it was before it ran, with the record of its earlier inputs
     * @param folder where it is saved, if it is
     * @param software the product's name and version
     */
    public static Report of(ReportContents contents, Project given, Optional<Path> folder, String software) {
        return of(contents, given, folder, software, () -> folder
                .map(saved -> Contract.keptIn(saved, contents.extensions(), Progress.SILENT)).orElse(Contract.DEFAULT));
    }

    /** The same, with the lines held against another contract than the one that the project keeps. */
    public static Report of(ReportContents contents, Project given, Optional<Path> folder, String software,
            Supplier<Contract> contract) {
        ReportedSurvey survey = new ReportedSurvey(contents, given, folder, software);
        return new Report(survey, folder.map(saved -> OutdatedResults.warning(contents, saved)).orElse(""), List.of(),
                List.of(AuditSection.of(survey, contract)));
    }

    /** The same for those who get a release. It begins with some paragraphs, and depends on no saved results. */
    public static Report manual(ReportContents contents, Project given, Optional<Path> folder, String software,
            String heading, List<String> paragraphs) {
        return new Report(new ReportedSurvey(contents, given, folder, software), "",
                List.of(new Section("release", heading, Html.all(paragraphs.stream().map(Html::paragraph).toList()))),
                List.of());
    }

    /** The same report, beginning with a comparison of the project's final lines with other data. */
    public Report with(Comparison comparison) {
        Section section = new ComparisonSection(comparison).section("Comparison with " + comparison.nameOfB());
        return new Report(survey, outdated, Stream.concat(preface.stream(), Stream.of(section)).toList(), checks);
    }

    /** What the user must know if the saved results are not those that it shows; else empty. */
    public String outdated() {
        return outdated;
    }

    /** The page, which needs no other file. */
    public String page() {
        List<Section> sections = new ArrayList<>(shownSections());
        sections.addAll(sections.stream().map(Section::id).toList().indexOf("verdicts") + 1, checks);
        sections.addAll(0, preface);
        Html contents = Html.of("nav", sections.stream()
                .map(section -> Html.of("a href=\"#" + section.id() + "\"", section.title())).toList());
        Html body = Html.of("body", new PageHeader(survey, outdated).html(), contents,
                Html.of("main", sections.stream().map(Section::html).toList()));
        return document(survey.title() + ": gravity survey report", body);
    }

    /**
     * A page with the checks alone.
     *
     * @param title names the survey
     * @param terms for the cures
     */
    public static String pageOf(Audit audit, String title, String software, Terms terms) {
        return document(title + ": checks", Html.of("body", Html.of("header", Html.of("p class=\"kicker\"",
                "Gravity survey checks"), Html.of("h1", title), Html.of("p class=\"byline\"", software)),
                Html.of("main", new AuditSection(audit, terms, UnaryOperator.identity(), PageMap::of).section()
                        .html())));
    }

    /** A whole page in the report's style. */
    static String document(String title, Html body) {
        return HEAD + Html.all(Html.of("title", title), Html.of("style", style()), new Html("</head>\n"), body).markup()
                + "</html>\n";
    }

    /**
     * Final values say nothing of a meter or a trajectory, and show a model or the terrain only where they have one.
     */
    private List<Section> shownSections() {
        if (!survey.isDelivered()) {
            return withImu(sections());
        }
        Set<String> idle = new HashSet<>(OF_FLIGHTS);
        if (!survey.finals().rows().has(Names.RESIDUAL)) {
            idle.add("model");
        }
        if (survey.project().surveySteps().find(TerrainStep.ID).isEmpty()) {
            idle.add("terrain");
        }
        return Stream.concat(Stream.of(new DeliverySection(survey).section()),
                sections().stream().filter(section -> !idle.contains(section.id()))).toList();
    }

    /** An IMU's section comes before that on the meters' constants, or in its place if there is no meter. */
    private List<Section> withImu(List<Section> sections) {
        Stream<Section> imu = new ImuSection(survey).section().stream();
        return sections.stream().flatMap(section -> !section.id().equals("calibration") ? Stream.of(section)
                : Stream.concat(imu, Stream.of(section).filter(_ -> !survey.isStrapdown()))).toList();
    }

    private List<Section> sections() {
        FlightSections flights = new FlightSections(survey);
        CrossoverSections crossovers = new CrossoverSections(survey);
        ProvenanceSections provenance = new ProvenanceSections(survey);
        return List.of(new VerdictSection(survey).section(), new MapSection(survey).section(), new GridSection(survey)
                .section(),
                new TerrainSection(survey).section(), new ProfileSection(survey).section(), flights.drift(),
                flights.clock(), flights.gnss(), crossovers.crossings(), crossovers.repeats(),
                new ModelSection(survey).section(), flights.resolution(), new CalibrationSection(survey).section(),
                new ProblemsSection(survey).section(), provenance.recipe(), provenance.inputs());
    }

    private static Html style() {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
            return new Html(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Refuses a name that a browser would not open, and that could be a result's or the project's own. */
    public static Path checked(Path file) {
        if (!file.toString().matches("(?is).*\\.html?") || Files.isDirectory(file)) {
            throw new BadInputException(Place.of(file), "A report is one HTML file.",
                    "Name a file that ends in .html.");
        }
        return file;
    }

    /** Where a project's report goes unless the user says. A page of the user's own is not replaced. */
    public static Path in(Path folder) {
        Path file = checked(folder.resolve(NAME));
        if (Files.exists(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                if (!new String(in.readNBytes(HEAD.length()), StandardCharsets.UTF_8).contains(MARK)) {
                    throw new BadInputException(Place.of(file),
                            "This is no report of Plumbline's, and would be overwritten.",
                            Cure.of("Move it, or name another file", Cure.with(Setting.OUTPUT), "."));
                }
            } catch (IOException e) {
                throw FileErrors.reading(file, e);
            }
        }
        return file;
    }

    /** Writes the page whole or not at all, and never over one of the inputs. */
    public void write(Path file) {
        try (StagedFiles files = new StagedFiles(inputs)) {
            files.write(page(), checked(file));
            files.commit();
        }
    }
}
