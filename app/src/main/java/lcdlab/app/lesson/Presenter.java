package lcdlab.app.lesson;

import com.formdev.flatlaf.util.SystemInfo;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Container;
import java.awt.GraphicsDevice;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import lcdlab.app.model.Lab;
import lcdlab.app.model.Scene;
import lcdlab.app.ui.Paragraph;
import lcdlab.app.ui.Ui;
import lcdlab.app.view.Captions;
import lcdlab.app.view.CompareView;
import lcdlab.app.view.DdramStrip;
import lcdlab.app.view.RegistersPanel;
import lcdlab.app.work.Activity;
import lcdlab.core.units.Units;
import lcdlab.core.wording.Words;
import net.miginfocom.swing.MigLayout;

/** Presenter mode: large glass, the address strip and the caption, on the whole screen. */
final class Presenter extends JDialog {
    private static final Words WORDS = Words.of(Presenter.class);
    private static final int WIDEST_BYTE = 64;

    /** The caption's type is this share of the screen's height, to be read from the back of a room. */
    private static final float CAPTION_SHARE = 0.045f;

    private final Lab lab;
    private final Paragraph caption = new Paragraph("");
    private final JLabel footer = Ui.quietLabel();

    Presenter(Lab lab, Component owner) {
        super(owner instanceof Window window ? window : SwingUtilities.getWindowAncestor(owner), WORDS.get("present"));
        this.lab = lab;
        setName("presenter");
        setUndecorated(true);
        setDefaultCloseOperation(DISPOSE_ON_CLOSE);
        Rectangle screen = owner.getGraphicsConfiguration().getBounds();
        float size = screen.height * CAPTION_SHARE;
        var content = new JPanel(
                new MigLayout("insets 12 16 6 16, fill, wrap", "[grow, fill, 0::]", "[grow, fill, 0::][][][][]"));
        content.add(new CompareView(lab, "font: +8"));
        content.add(new RegistersPanel(lab, String.valueOf(UIScale.unscale(screen.width / 68))));
        content.add(new DdramStrip(lab, WIDEST_BYTE), "hmax 38%");
        caption.setName("presenter-caption");
        caption.setFont(caption.getFont().deriveFont(size));
        content.add(caption, "h " + Math.round(UIScale.unscale(size * 3.9f)) + "!");
        content.add(Ui.styled(footer, "font: +3"));
        setContentPane(content);
        setBounds(screen);
        bind(content, () -> lab.demos.move(1), "RIGHT", "DOWN", "PAGE_DOWN", "SPACE");
        bind(content, () -> lab.demos.move(-1), "LEFT", "UP", "PAGE_UP", "BACK_SPACE");
        bind(content, () -> lab.addressOverlay.set(!lab.addressOverlay.get()), "A");
        bind(content, this::dispose, "ESCAPE", "F5");
        unfocusable(content);
        content.setFocusable(true);
        Ui.whileShowing(content, this::refresh, lab.scene, lab.activity);
    }

    /** A window that is merely as large as the screen stays under the desktop's own bars. */
    void present() {
        GraphicsDevice screen = getOwner().getGraphicsConfiguration().getDevice();
        if (screen.isFullScreenSupported() && !SystemInfo.isWindows) {
            screen.setFullScreenWindow(this);
        }
        setVisible(true);
    }

    /** The arrow keys step here, and must not go to the glass. */
    private static void unfocusable(Component component) {
        component.setFocusable(false);
        if (component instanceof Container container) {
            Stream.of(container.getComponents()).forEach(Presenter::unfocusable);
        }
    }

    private static void bind(JComponent content, Runnable action, String... keys) {
        Stream.of(keys).forEach(key -> Ui.key(content, JComponent.WHEN_IN_FOCUSED_WINDOW, key, action));
    }

    private void refresh() {
        Scene scene = lab.scene.get();
        String sent = scene.lastTransfer()
                .map(last -> Units.literal(last.transfer().value()) + "  " + Captions.of(scene.timeline(), last))
                .orElseGet(() -> Captions.start(scene.work()));
        String time = "t = " + Units.timestamp(scene.moment().time());
        if (lab.activity.get() instanceof Activity.Demo demo) {
            int step = lab.demos.step(demo);
            caption.setText(demo.steps().get(step).caption().text());
            String place = WORDS.get("step-of", step + 1, demo.steps().size());
            footer.setText(String.join("  ·  ", place, time, step == 0 ? WORDS.get("presenter-keys") : sent));
        } else {
            caption.setText(sent);
            footer.setText(time + "  ·  " + WORDS.get("presenter-keys"));
        }
    }
}
