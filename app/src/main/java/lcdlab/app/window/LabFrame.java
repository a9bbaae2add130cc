package lcdlab.app.window;

import java.awt.Dimension;
import java.awt.Graphics;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.Timer;
import lcdlab.app.storage.Settings;
import lcdlab.app.ui.Drawing;
import lcdlab.app.ui.Theme;
import lcdlab.app.view.ModuleView;
import lcdlab.core.module.Setup;
import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.wording.Words;

/** The frame itself: its look, its icon and its place on the screen. */
public final class LabFrame extends JFrame {
    static final String TITLE = "LCD Lab";
    private static final int LONGEST_WAIT_MILLIS = 1_500;

    /** Takes on the remembered language and theme, so make it on the event thread before any other component. */
    public static LabFrame remembered(Settings settings) {
        Language.install(settings);
        (settings.text("theme", "").equals(Words.key(Theme.DARK)) ? Theme.DARK : Theme.LIGHT).install();
        return new LabFrame(settings);
    }

    private LabFrame(Settings settings) {
        super(TITLE);
        setMinimumSize(new Dimension(Drawing.px(900), Drawing.px(560)));
        setDefaultCloseOperation(DO_NOTHING_ON_CLOSE);
        Placement.restore(this, settings);
    }

    /**
     * Appears at once with the module alone, where it will be, and calls back when that is on the screen. Making all
     * the other controls takes as long again.
     */
    public void showModuleFirst(Setup setup, Settings settings, Runnable then) {
        // A window that opens minimised is never painted.
        var furnish = new Timer(LONGEST_WAIT_MILLIS, null);
        furnish.addActionListener(event -> {
            furnish.stop();
            then.run();
        });
        var glass = new ModuleView(Timeline.empty(setup).snapshot(Moment.ZERO));
        glass.setBounds(Placement.glass(this, settings));
        var content = new JPanel(null) {
            @Override
            protected void paintChildren(Graphics g) {
                super.paintChildren(g);
                if (furnish.isRunning()) {
                    furnish.setInitialDelay(0);
                    furnish.restart();
                }
            }
        };
        content.add(glass);
        setContentPane(content);
        furnish.start();
        setVisible(true);
    }
}
