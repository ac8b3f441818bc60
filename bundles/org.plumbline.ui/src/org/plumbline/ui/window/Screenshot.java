package org.plumbline.ui.window;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.plumbline.io.files.StagedFiles;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.WorkspaceView;
import org.plumbline.ui.plot.TrackMap;

/** A picture of the window, once there is nothing left to compute or draw. */
final class Screenshot {
    /** GTK lays out and paints on its own clock, some frames after it is asked to. */
    private static final int SETTLING_MILLISECONDS = 1200;

    private Screenshot() {
    }

    /** Does something when the workspace has been idle for a while. */
    static void whenDrawn(Workspace workspace, Runnable then) {
        AtomicInteger changes = new AtomicInteger();
        workspace.onChange(Projects.shell(), changes::incrementAndGet);
        whenDrawn(workspace, changes, then);
    }

    /** A view can start work of its own once the flights are computed, so any change begins the wait anew. */
    private static void whenDrawn(Workspace workspace, AtomicInteger changes, Runnable then) {
        boolean wasBusy = workspace.background().isBusy() || isSampling(Projects.shell());
        int before = changes.get();
        Display display = Display.getCurrent();
        // The wait starts behind the views' queued refreshes, which on a busy machine take longer than it does.
        display.asyncExec(() -> display.timerExec(wasBusy ? 100 : SETTLING_MILLISECONDS, () -> {
            if (wasBusy || isSampling(Projects.shell()) || changes.get() != before) {
                whenDrawn(workspace, changes, then);
                return;
            }
            then.run();
        }));
    }

    /** Saves the dialog that is open, or else the views that are named, or else the whole window. */
    static void save(NamedViews views, Path file) {
        Shell window = Projects.shell();
        Rectangle area = Stream.of(window.getShells()).filter(Shell::isVisible).findFirst().map(Screenshot::areaOf)
                .or(() -> views.ids().stream().map(Screenshot::areaOfView).reduce(Rectangle::union))
                .orElseGet(() -> areaOf(window));
        try (StagedFiles files = new StagedFiles(List.of())) {
            files.write(png(window, area.intersection(window.getDisplay().getBounds())), file);
            files.commit();
        }
    }

    private static boolean isSampling(Control control) {
        return control.isVisible() && (control instanceof TrackMap map && map.isBusy()
                || control instanceof Composite parent
                        && Arrays.stream(parent.getChildren()).anyMatch(Screenshot::isSampling));
    }

    /** From the top of the frame to the far corner of the content: with no window manager there is no border. */
    private static Rectangle areaOf(Shell shell) {
        Rectangle inside = shell.getDisplay().map(shell, null, shell.getClientArea());
        int top = shell.getBounds().y;
        return new Rectangle(inside.x, top, inside.width, inside.y + inside.height - top);
    }

    /** With its tab, which names it. */
    private static Rectangle areaOfView(String id) {
        Composite frame = ((WorkspaceView) Projects.page().findView(id)).body().orElseThrow();
        while (!(frame instanceof CTabFolder)) {
            frame = frame.getParent();
        }
        return frame.getDisplay().map(frame.getParent(), null, frame.getBounds());
    }

    private static byte[] png(Shell shell, Rectangle area) {
        Display display = shell.getDisplay();
        Image image = new Image(display, area.width, area.height);
        GC screen = new GC(display);
        try {
            screen.copyArea(image, area.x, area.y);
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData(shell.getMonitor().getZoom())};
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            loader.save(bytes, SWT.IMAGE_PNG);
            return bytes.toByteArray();
        } finally {
            screen.dispose();
            image.dispose();
        }
    }
}
