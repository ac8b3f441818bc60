import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiParameter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code Check PRODUCT BASELINE} compares the public API with the baseline. With a {@code COMMIT}, it records it. */
final class Check {
    private Check() {
    }

    public static void main(String[] arguments) throws Exception {
        Product product = Product.in(Path.of(arguments[0]));
        Path baseline = Path.of(arguments[1]);
        List<String> now = new ArrayList<>(Points.list(product));
        now.addAll(Signatures.list(product));
        if (arguments.length > 2) {
            Files.writeString(baseline, "# The public API, as written by releng/api/check --record. Do not edit.\n"
                    + "commit " + arguments[2] + "\n" + String.join("\n", now) + "\n");
            System.out.println("Recorded the public API of commit " + arguments[2] + ". Commit " + baseline + ".");
            return;
        }
        List<String> before = Files.readAllLines(baseline);
        String commit = before.stream().filter(line -> line.startsWith("commit ")).findFirst().orElseThrow();
        List<String> breaks = Stream.of(Points.breaks(before, now), unseen(before, now), japicmp(before, now, product))
                .flatMap(stream -> stream).distinct().toList();
        if (!breaks.isEmpty()) {
            System.err.println("error: Plug-ins written for the API of " + commit + " would break:");
            breaks.forEach(line -> System.err.println("  " + line));
            System.err.println("Keep the old form beside the new one. See docs/building.md, \"The API check\".");
            System.exit(1);
        }
        System.out.println("The public API keeps all " + Signatures.types(before).count() + " types of " + commit
                + (before.subList(2, before.size()).equals(now) ? "." : ", and has grown since."));
    }

    /** What japicmp does not look for. */
    private static Stream<String> unseen(List<String> before, List<String> now) {
        Set<String> sealed = Signatures.types(now).filter(type -> type.has("sealed")).map(Signatures.Line::name)
                .collect(Collectors.toSet());
        return Stream.concat(
                before.stream().filter(line -> line.startsWith("package ") && !now.contains(line))
                        .map(line -> line + ": no longer public"),
                Signatures.types(before).filter(type -> !type.has("sealed") && !type.has("final") && !type.has("enum")
                        && sealed.contains(type.name())).map(type -> type.name() + ": now sealed"));
    }

    private static Stream<String> japicmp(List<String> before, List<String> now, Product product) throws IOException {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        // Only for the supertypes that are not ours.
        product.jars().stream().filter(jar -> !jar.getFileName().toString().startsWith("org.plumbline."))
                .forEach(jar -> options.getClassPathEntries().add(jar.toString()));
        return new JarArchiveComparator(options).compare(archive(before), archive(now)).stream()
                .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW).flatMap(Check::breaks);
    }

    private static JApiCmpArchive archive(List<String> lines) throws IOException {
        Path jar = Files.createTempFile("plumbline-api", ".jar");
        jar.toFile().deleteOnExit();
        Signatures.writeStubs(lines, jar);
        return new JApiCmpArchive(jar.toFile(), "n.a.");
    }

    private static Stream<String> breaks(JApiClass type) {
        String name = type.getFullyQualifiedName();
        if (type.getChangeStatus() == JApiChangeStatus.REMOVED) {
            return Stream.of(name + ": CLASS_REMOVED");
        }
        return Stream.of(breaks(name, type), breaks(name, type.getSuperclass()),
                type.getInterfaces().stream().flatMap(parent -> breaks(name, parent)),
                type.getFields().stream().flatMap(field -> breaks(name + "." + field.getName(), field)),
                type.getConstructors().stream().flatMap(constructor -> breaks(name, constructor)),
                type.getMethods().stream().flatMap(method -> Stream.concat(
                        breaks(name + "." + method.getName(), method),
                        breaks(name + "." + method.getName(), method.getReturnType())))).flatMap(stream -> stream);
    }

    private static Stream<String> breaks(String name, JApiBehavior method) {
        String place = method.getParameters().stream().map(JApiParameter::getType)
                .collect(Collectors.joining(", ", name + "(", ")"));
        return Stream.<JApiCompatibility>concat(Stream.of(method), method.getParameters().stream())
                .flatMap(part -> breaks(place, part));
    }

    private static Stream<String> breaks(String place, JApiCompatibility part) {
        return part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .map(change -> place + ": " + change.getType());
    }
}
