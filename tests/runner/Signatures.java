import java.io.IOException;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassElement;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeModel;
import java.lang.classfile.FieldModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.MethodTransform;
import java.lang.reflect.AccessFlag;
import java.nio.file.Path;

/** What of a class another bundle can be compiled against: all but its code and its private members. */
final class Signatures {
    private static final ClassFile FILES = ClassFile.of(ClassFile.ConstantPoolSharingOption.NEW_POOL);

    private Signatures() {
    }

    /** A class file that stays the same while only the bodies of methods change. */
    static byte[] of(Path classFile) throws IOException {
        return FILES.transformClass(FILES.parse(classFile), Signatures::keepVisible);
    }

    private static void keepVisible(ClassBuilder builder, ClassElement element) {
        switch (element) {
            case MethodModel method when method.flags().has(AccessFlag.PRIVATE) -> { }
            case FieldModel field when field.flags().has(AccessFlag.PRIVATE) -> { }
            case MethodModel method -> builder.transformMethod(method,
                    MethodTransform.dropping(CodeModel.class::isInstance));
            default -> builder.with(element);
        }
    }
}
