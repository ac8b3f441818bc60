package org.plumbline.ui.window;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;

/** Light or dark. Eclipse remembers the choice. */
@SuppressWarnings("restriction") // Eclipse has no other way to switch a theme.
final class Themes {
    private Themes() {
    }

    private static Optional<IThemeEngine> engine() {
        return Stream.of(PlatformUI.getWorkbench()).map(workbench -> workbench.getService(IThemeEngine.class))
                .filter(Objects::nonNull).findFirst();
    }

    static boolean isDark() {
        return engine().map(IThemeEngine::getActiveTheme).map(ITheme::getId).orElse("").endsWith("dark");
    }

    static void use(boolean dark) {
        try {
            // Menus, fields and scroll bars are GTK's to paint, and SWT has only this internal switch for them.
            Class.forName("org.eclipse.swt.internal.gtk.OS", true, SWT.class.getClassLoader())
                    .getMethod("setDarkThemePreferred", boolean.class).invoke(null, dark);
        } catch (ReflectiveOperationException e) {
            Platform.getLog(Themes.class).info("The window system's own controls keep their colours: " + e);
        }
        engine().ifPresent(themes -> themes.setTheme("org.plumbline.ui." + (dark ? "dark" : "light"), true));
    }
}
