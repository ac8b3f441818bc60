import java.io.IOException;
import java.lang.classfile.AttributedElement;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.attribute.ExceptionsAttribute;
import java.lang.classfile.attribute.InnerClassInfo;
import java.lang.classfile.attribute.SignatureAttribute;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.AccessFlag;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The public classes as lines of text, and the way back to class files without code. So japicmp can compare with an
 * earlier commit where there is no history to build it from.
 */
final class Signatures {
    private static final Set<AccessFlag> KEPT = Set.of(AccessFlag.PUBLIC, AccessFlag.PROTECTED, AccessFlag.STATIC,
            AccessFlag.FINAL, AccessFlag.ABSTRACT, AccessFlag.VARARGS, AccessFlag.INTERFACE, AccessFlag.ANNOTATION,
            AccessFlag.ENUM);

    /** A kind, a name, and further words, each a modifier or {@code key=value}. Types are in the JVM's notation. */
    record Line(List<String> words) {
        static Line of(String text) {
            return new Line(List.of(text.strip().split(" ")));
        }

        String name() {
            return words.get(1);
        }

        boolean has(String modifier) {
            return words.subList(2, words.size()).contains(modifier);
        }

        Stream<String> values(String key) {
            return words.stream().filter(word -> word.startsWith(key + "=")).map(word -> word.split("=")[1]);
        }

        int flags() {
            return KEPT.stream().filter(flag -> has(word(flag))).mapToInt(AccessFlag::mask).sum();
        }
    }

    private Signatures() {
    }

    static Stream<Line> types(List<String> lines) {
        return lines.stream().filter(line -> line.startsWith("type ")).map(Line::of);
    }

    static List<String> list(Product product) throws IOException {
        Map<String, ClassModel> classes = new TreeMap<>();
        List<String> lines = new ArrayList<>();
        for (Product.Bundle bundle : product.bundles()) {
            bundle.publicPackages().forEach(name -> lines.add("package " + name + " of " + bundle.name()));
            try (Stream<Path> files = Files.walk(bundle.root())) {
                for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
                    ClassModel type = ClassFile.of().parse(file);
                    classes.put(name(type.thisClass()), type);
                }
            }
        }
        Set<String> packages = product.bundles().stream().flatMap(bundle -> bundle.publicPackages().stream())
                .collect(Collectors.toSet());
        Set<String> listed = new TreeSet<>();
        classes.forEach((name, type) -> {
            if (packages.contains(type.thisClass().asSymbol().packageName()) && isVisible(type, classes)) {
                addWithAncestors(name, classes, listed);
            }
        });
        listed.forEach(name -> lines.addAll(describe(classes.get(name))));
        return lines;
    }

    /** What a public class inherits is API too, wherever it is declared. */
    private static void addWithAncestors(String name, Map<String, ClassModel> classes, Set<String> listed) {
        ClassModel type = classes.get(name);
        if (type != null && listed.add(name)) {
            Stream.concat(type.superclass().stream(), type.interfaces().stream())
                    .forEach(parent -> addWithAncestors(name(parent), classes, listed));
        }
    }

    private static Optional<InnerClassInfo> nesting(ClassModel type) {
        return type.findAttribute(Attributes.innerClasses()).stream().flatMap(inner -> inner.classes().stream())
                .filter(inner -> inner.innerClass().equals(type.thisClass())).findFirst();
    }

    private static boolean isVisible(ClassModel type, Map<String, ClassModel> classes) {
        return nesting(type).map(inner -> isVisible(inner.flags())
                && inner.outerClass().filter(outer -> isVisible(classes.get(name(outer)), classes)).isPresent())
                .orElseGet(() -> isVisible(type.flags().flags()));
    }

    private static boolean isVisible(Set<AccessFlag> flags) {
        return (flags.contains(AccessFlag.PUBLIC) || flags.contains(AccessFlag.PROTECTED))
                && !flags.contains(AccessFlag.SYNTHETIC);
    }

    private static List<String> describe(ClassModel type) {
        Set<AccessFlag> flags = new TreeSet<>(type.flags().flags());
        if (flags.contains(AccessFlag.ENUM)) {
            // These tell only whether a constant has a body.
            flags.removeAll(Set.of(AccessFlag.FINAL, AccessFlag.ABSTRACT));
        }
        String head = "type " + name(type.thisClass()) + words(flags)
                + (type.findAttribute(Attributes.permittedSubclasses()).isPresent() ? " sealed" : "")
                + names("extends", type.superclass().stream().toList()) + names("implements", type.interfaces())
                + generic(type);
        Stream<String> fields = type.fields().stream().filter(field -> isVisible(field.flags().flags()))
                .map(field -> "  field " + field.fieldName() + " " + field.fieldType() + words(field.flags().flags())
                        + generic(field));
        Stream<String> methods = type.methods().stream().filter(method -> isVisible(method.flags().flags()))
                .map(method -> "  method " + method.methodName() + " " + method.methodType()
                        + words(method.flags().flags()) + generic(method)
                        + method.findAttribute(Attributes.exceptions())
                                .map(thrown -> names("throws", thrown.exceptions())).orElse(""));
        return Stream.concat(Stream.of(head), Stream.concat(fields, methods).sorted()).toList();
    }

    private static String generic(AttributedElement element) {
        return element.findAttribute(Attributes.signature()).map(found -> " generic=" + found.signature()).orElse("");
    }

    private static String names(String key, List<ClassEntry> types) {
        return types.stream().map(type -> " " + key + "=" + name(type)).sorted().collect(Collectors.joining());
    }

    private static String name(ClassEntry type) {
        return type.asInternalName().replace('/', '.');
    }

    private static String words(Collection<AccessFlag> flags) {
        return flags.stream().filter(KEPT::contains).sorted().map(flag -> " " + word(flag))
                .collect(Collectors.joining());
    }

    private static String word(AccessFlag flag) {
        return flag.name().toLowerCase(Locale.ROOT);
    }

    static void writeStubs(List<String> lines, Path jar) throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (int i = 0; i < lines.size(); i++) {
                if (lines.get(i).startsWith("type ")) {
                    Line type = Line.of(lines.get(i));
                    Stream<Line> members = lines.stream().skip(i + 1).takeWhile(line -> line.startsWith(" "))
                            .map(Line::of);
                    out.putNextEntry(new JarEntry(type.name().replace('.', '/') + ".class"));
                    out.write(ClassFile.of().build(ClassDesc.of(type.name()), stub -> {
                        stub.withFlags(type.flags())
                                .withInterfaceSymbols(type.values("implements").map(ClassDesc::of).toList());
                        type.values("extends").map(ClassDesc::of).forEach(stub::withSuperclass);
                        signature(type, stub).forEach(stub);
                        members.forEach(member -> add(member, stub));
                    }));
                }
            }
        }
    }

    private static void add(Line member, ClassBuilder stub) {
        String descriptor = member.words().get(2);
        if (member.words().getFirst().equals("field")) {
            stub.withField(member.name(), ClassDesc.ofDescriptor(descriptor),
                    field -> signature(member, stub).forEach(field.withFlags(member.flags())));
        } else {
            stub.withMethod(member.name(), MethodTypeDesc.ofDescriptor(descriptor), member.flags(),
                    method -> signature(member, stub).forEach(method.with(
                            ExceptionsAttribute.ofSymbols(member.values("throws").map(ClassDesc::of).toList()))));
        }
    }

    private static Stream<SignatureAttribute> signature(Line line, ClassBuilder stub) {
        return line.values("generic").map(text -> SignatureAttribute.of(stub.constantPool().utf8Entry(text)));
    }
}
