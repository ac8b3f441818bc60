package org.plumbline.core.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Checkout;

/** What core exports to everyone can never change, so nothing may be in it by chance. */
class PublicApiTest {
    private static final Path CORE = Checkout.root().resolve("bundles/org.plumbline.core");

    private static List<String> packages() throws IOException {
        try (InputStream in = Files.newInputStream(CORE.resolve("META-INF/MANIFEST.MF"))) {
            return Stream.of(new Manifest(in).getMainAttributes().getValue("Export-Package")
                    .replaceAll("\"[^\"]*\"", "").split(",")).filter(export -> !export.contains(";x-"))
                    .map(export -> export.replaceAll(";.*", "").strip()).toList();
        }
    }

    private static List<Class<?>> types() throws IOException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        for (String name : packages()) {
            for (String file : CORE.resolve("src").resolve(name.replace('.', '/')).toFile().list()) {
                if (file.matches("\\w+\\.java")) {
                    add(Class.forName(name + "." + file.replace(".java", ""), false, Table.class.getClassLoader()),
                            types);
                }
            }
        }
        assertTrue(types.contains(Parameter.Kind.class));
        return types;
    }

    private static void add(Class<?> type, List<Class<?>> types) {
        if (isVisible(type.getModifiers())) {
            types.add(type);
            Stream.of(type.getDeclaredClasses()).forEach(inner -> add(inner, types));
        }
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of).filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic());
    }

    @Test
    void everyTypeInASignatureIsOfTheApiOrOfJava() throws IOException, ClassNotFoundException {
        List<Class<?>> types = types();
        Set<String> names = types.stream().map(Class::getName).collect(Collectors.toSet());
        Pattern qualified = Pattern.compile("\\b[a-z]\\w*(\\.[a-z]\\w*)+\\.[A-Z][\\w$]*");
        for (Class<?> type : types) {
            Stream<String> signatures = Stream.concat(Stream.of(type.toGenericString(),
                    String.valueOf(type.getGenericSuperclass()), Arrays.toString(type.getGenericInterfaces())),
                    members(type).map(member -> member instanceof Field field ? field.toGenericString()
                            : ((Executable) member).toGenericString()));
            signatures.forEach(signature -> qualified.matcher(signature).results().map(found -> found.group())
                    .forEach(name -> assertTrue(name.startsWith("java.") || names.contains(name), signature)));
        }
    }

    @Test
    void nothingCanBeSubclassedOrWrittenTo() throws IOException, ClassNotFoundException {
        for (Class<?> type : types()) {
            assertTrue(type.isInterface() || type.isEnum() || Modifier.isFinal(type.getModifiers())
                    || Modifier.isAbstract(type.getModifiers()), type + " is open by chance");
            assertTrue(!type.isRecord() || Stream.of(type.getRecordComponents())
                    .noneMatch(part -> part.getType().isArray()), type + " hands out its array");
            members(type).filter(Field.class::isInstance).map(Field.class::cast).forEach(field -> assertTrue(
                    Modifier.isFinal(field.getModifiers()) && !field.getType().isArray(), field.toString()));
        }
    }
}
