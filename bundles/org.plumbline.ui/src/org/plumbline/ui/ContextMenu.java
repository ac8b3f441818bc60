package org.plumbline.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.plumbline.core.words.Labels;

/** What a right click on a control offers: groups of items, which are made anew at each click. */
public final class ContextMenu {
    private static final String KEY = "contextMenu";

    private final List<BiConsumer<Menu, Point>> groups = new ArrayList<>();
    private final Control control;
    private Point clicked = new Point(0, 0);

    /** The items of a tool button that opens a menu. */
    private record Items(Consumer<Menu> fill) {
    }

    private ContextMenu(Control control) {
        this.control = control;
        control.setData(KEY, this);
        control.addListener(SWT.MenuDetect, event -> {
            clicked = control.toControl(event.x, event.y);
            // A table's selection follows the click only after this event.
            control.getDisplay().asyncExec(this::open);
        });
    }

    /** Adds a group of items to a control's menu. */
    public static void on(Control control, Consumer<Menu> fill) {
        at(control, (menu, _) -> fill.accept(menu));
    }

    /** Adds a group of items that depend on the place of the click, in the control's own pixels. */
    public static void at(Control control, BiConsumer<Menu, Point> fill) {
        ContextMenu menu = control.getData(KEY) instanceof ContextMenu known ? known : new ContextMenu(control);
        menu.groups.add(fill);
    }

    /** A tool button that opens a menu. In the view's context menus it is a submenu. */
    public static ToolItem tool(ToolBar bar, String icon, String tip, Consumer<Menu> fill) {
        ToolItem item = Widgets.tool(bar, SWT.PUSH, icon, tip, () -> Widgets.popUp(bar, fill));
        item.setData(KEY, new Items(fill));
        return item;
    }

    /** Lets every map, plot and table of a view offer what the view's tool bars do. */
    static void offerTools(Composite view) {
        Widgets.within(view).filter(ContextMenu::showsData).forEach(control -> on(control, menu -> Widgets.within(view)
                .filter(ToolBar.class::isInstance).map(ToolBar.class::cast)
                .filter(bar -> bar.isVisible() && !Form.holds(bar)).flatMap(bar -> Stream.of(bar.getItems()))
                .forEach(tool -> offer(menu, tool))));
    }

    private static boolean showsData(Control control) {
        return control instanceof Canvas || control instanceof Table || control instanceof Tree;
    }

    private static void offer(Menu menu, ToolItem tool) {
        if (!(tool.getToolTipText() instanceof String tip)) {
            return;
        }
        int style = tool.getData(KEY) instanceof Items ? SWT.CASCADE : tool.getStyle() & SWT.CHECK;
        MenuItem item = new MenuItem(menu, style);
        // A tip begins with the action's name, and may go on to explain it.
        item.setText(Labels.title(tip.split(" \\(|[:.;] |\n", 2)[0]));
        item.setEnabled(tool.getEnabled());
        if (tool.getData(KEY) instanceof Items(Consumer<Menu> fill)) {
            item.setMenu(new Menu(item));
            fill.accept(item.getMenu());
            item.setEnabled(item.getMenu().getItemCount() > 0);
        } else {
            item.setSelection(tool.getSelection());
            item.addListener(SWT.Selection, _ -> {
                tool.setSelection(item.getSelection());
                tool.notifyListeners(SWT.Selection, new Event());
            });
        }
    }

    private static void separate(Menu menu) {
        if (menu.getItemCount() > 0 && !endsInSeparator(menu)) {
            Widgets.separator(menu);
        }
    }

    private static boolean endsInSeparator(Menu menu) {
        return menu.getItemCount() > 0 && (menu.getItem(menu.getItemCount() - 1).getStyle() & SWT.SEPARATOR) != 0;
    }

    private void open() {
        if (!control.isDisposed()) {
            Widgets.popUp(control, this::fill);
        }
    }

    private void fill(Menu menu) {
        for (BiConsumer<Menu, Point> group : groups) {
            separate(menu);
            group.accept(menu, clicked);
        }
        if (endsInSeparator(menu)) {
            menu.getItem(menu.getItemCount() - 1).dispose();
        }
    }
}
