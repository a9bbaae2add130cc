package lcdlab.app.window;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;
import lcdlab.app.bus.BusCommands;
import lcdlab.app.bus.BusPanel;
import lcdlab.app.files.FileCommands;
import lcdlab.app.history.LogPanel;
import lcdlab.app.history.Transport;
import lcdlab.app.inspect.CgramPanel;
import lcdlab.app.inspect.DdramPanel;
import lcdlab.app.model.Lab;
import lcdlab.app.view.Pictures;
import lcdlab.core.doctor.Doctor;
import lcdlab.core.module.Setup;
import lcdlab.core.module.Snapshot;
import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Timeline;
import net.miginfocom.layout.ConstraintParser;
import net.miginfocom.layout.Grid;

/** Loads on a second core what the event thread is about to need: fonts, the drawing pipeline, layouts and the chip. */
public final class WarmUp {
    private static final List<String> CONTROLS = List.of(
            "TextField",
            "ComboBox",
            "Button",
            "Slider",
            "Label",
            "List",
            "ScrollPane",
            "ScrollBar",
            "PopupMenu",
            "ToggleButton",
            "CheckBox",
            "TextArea",
            "TabbedPane",
            "SplitPane",
            "MenuBar",
            "Menu",
            "MenuItem");

    private WarmUp() {}

    public static void start() {
        var thread = new Thread(WarmUp::run, "lcdlab-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void run() {
        Snapshot snapshot = Timeline.empty(Setup.DEFAULT).snapshot(Moment.ZERO);
        BufferedImage unused = Pictures.painter(snapshot.geometry(), 4).apply(snapshot, false);
        Doctor.glance(snapshot);
        Graphics2D g = Pictures.icon(32).createGraphics();
        for (int style : new int[] {Font.PLAIN, Font.BOLD}) {
            g.getFontMetrics(new Font(Font.MONOSPACED, style, 12)).stringWidth(LabFrame.TITLE);
        }
        g.dispose();
        ConstraintParser.parseColumnConstraints("[grow, fill, 0::]");
        for (String control : CONTROLS) {
            load("com.formdev.flatlaf.ui.Flat" + control + "UI");
            load("javax.swing.J" + control);
        }
        Stream.of(
                        Workbench.class,
                        Menus.class,
                        BusCommands.class,
                        BusPanel.class,
                        Transport.class,
                        LogPanel.class,
                        DdramPanel.class,
                        CgramPanel.class,
                        FileCommands.class,
                        Lab.class,
                        Grid.class)
                .forEach(type -> load(type.getName()));
    }

    private static void load(String name) {
        try {
            // Asking for its constructors links and verifies a class, without running any of it off the event thread.
            Class<?>[] unused = Class.forName(name, false, WarmUp.class.getClassLoader())
                    .getDeclaredConstructors()[0]
                    .getParameterTypes();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
