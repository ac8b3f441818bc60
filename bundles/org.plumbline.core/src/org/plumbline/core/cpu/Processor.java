package org.plumbline.core.cpu;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/**
 * What the processor offers to a loop that has a vector form and a scalar twin, which must give the same bits.
 *
 * <p>Vector code runs if the JVM has {@code --add-modules jdk.incubator.vector}. It also runs with the launcher's
 * options, {@code --add-exports=java.base/jdk.internal.module=ALL-UNNAMED} and, for Equinox,
 * {@code -Dorg.osgi.framework.system.packages.extra=jdk.incubator.vector}. Otherwise the scalar twins run.
 */
public final class Processor {
    private static final boolean FUSES = hasOption("UseFMA", "true");
    /** Only the optimising compiler turns vector code into instructions. Without it, that code takes minutes. */
    private static final boolean OPTIMISES = hasOption("TieredStopAtLevel", "4");

    private Processor() {
    }

    /** Found out on first use, so that a small job never pays for it. */
    private static final class VectorModule {
        static final boolean PRESENT = load("jdk.incubator.vector");
    }

    /** Whether to use {@code jdk.incubator.vector}. No class that names it may be touched unless this is true. */
    public static boolean hasVectors() {
        return FUSES && OPTIMISES && VectorModule.PRESENT;
    }

    /**
     * a b + c, rounded once as in vector code. On a processor without fused multiply-add, Math.fma would use the slow
     * BigDecimal. There the result is rounded twice instead, so its last bits differ from other machines'.
     */
    public static double fma(double a, double b, double c) {
        return FUSES ? Math.fma(a, b, c) : a * b + c;
    }

    private static boolean hasOption(String name, String value) {
        try {
            HotSpotDiagnosticMXBean machine = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return Optional.ofNullable(machine).filter(m -> m.getVMOption(name).getValue().equals(value)).isPresent();
        } catch (IllegalArgumentException | LinkageError e) {
            return false;
        }
    }

    /**
     * No option silences the warning that --add-modules prints for an incubating module. So it is loaded as the JDK
     * loads its own late modules, through a package that the launcher exports to us.
     */
    private static boolean load(String module) {
        if (ModuleLayer.boot().findModule(module).isPresent()) {
            return true;
        }
        try {
            Class.forName("jdk.internal.module.Modules", true, ClassLoader.getPlatformClassLoader())
                    .getMethod("loadModule", String.class).invoke(null, module);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
