package org.plumbline.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Set;
import org.plumbline.audit.lines.SurveyPlan;
import org.plumbline.audit.spec.Specification;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.source.FileErrors;
import org.plumbline.io.files.Locations;
import org.plumbline.io.files.StagedFiles;

/**
 * A specification and a plan that the user has named, for a project to keep.
 *
 * @param removed the names of the files that the project keeps and is to do without: {@link Contract#SPECIFICATION},
 *     {@link Contract#PLAN} or both
 */
public record ContractFiles(Optional<Path> specification, Optional<Plan> plan, Set<String> removed) {
    /** Neither. */
    public static final ContractFiles NONE = new ContractFiles(Optional.empty(), Optional.empty());

    /** Planned lines, with the file that they were read from. */
    public record Plan(Path file, SurveyPlan lines) {
    }

    /** With nothing removed. */
    public ContractFiles(Optional<Path> specification, Optional<Plan> plan) {
        this(specification, plan, Set.of());
    }

    /** These, and in the place of one that is not named, that which a project's folder keeps. */
    public ContractFiles orKeptIn(Path folder, Extensions extensions, Problems problems) {
        return new ContractFiles(specification.or(() -> kept(folder, Contract.SPECIFICATION)),
                plan.or(() -> kept(folder, Contract.PLAN)
                        .map(file -> new Plan(file, Contract.planIn(folder, extensions, problems)))));
    }

    private Optional<Path> kept(Path folder, String name) {
        return Optional.of(folder.resolve(name)).filter(file -> !removed.contains(name) && Files.exists(file));
    }

    /** Gives the removed files of a project's folder the ending {@code .bak}, unless others take their places. */
    public void removeFrom(Path folder) {
        for (String name : removed) {
            Path file = folder.resolve(name);
            boolean replaced = name.equals(Contract.PLAN) ? plan.isPresent() : specification.isPresent();
            try {
                if (!replaced && Files.exists(file)) {
                    Files.move(file, backupOf(file), StandardCopyOption.REPLACE_EXISTING);
                }
            } catch (IOException e) {
                throw FileErrors.writing(file, e);
            }
        }
    }

    private static Path backupOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".bak");
    }

    /** What they say, with the defaults for the rest. */
    public Contract contract() {
        return new Contract(specification.map(Specification::read).orElse(Specification.DEFAULT),
                plan.map(Plan::lines).orElse(SurveyPlan.NONE), Optional.empty());
    }

    /** Stages them in a project's folder. What is there already may be the user's only copy, so it is kept aside. */
    public void keepIn(Path folder, StagedFiles staged, Extensions extensions, Problems problems) {
        Path keptSpecification = folder.resolve(Contract.SPECIFICATION);
        Path keptPlan = folder.resolve(Contract.PLAN);
        specification.filter(file -> !isSame(file, keptSpecification)).ifPresent(file -> {
            keepAside(keptSpecification, staged);
            staged.stream(out -> Files.copy(file, out), keptSpecification);
        });
        plan.filter(named -> !isSame(named.file, keptPlan)).ifPresent(named -> {
            keepAside(keptPlan, staged);
            staged.write(named.lines.table(), keptPlan, extensions, problems);
        });
    }

    private static boolean isSame(Path one, Path other) {
        return Locations.real(one).equals(Locations.real(other));
    }

    private static void keepAside(Path file, StagedFiles staged) {
        if (Files.exists(file)) {
            staged.stream(out -> Files.copy(file, out), backupOf(file));
        }
    }
}
