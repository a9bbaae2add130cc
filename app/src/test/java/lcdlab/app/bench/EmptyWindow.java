package lcdlab.app.bench;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/** The yardstick for start-up: a FlatLaf window with nothing in it, which changes its colour on Ctrl+I. */
public final class EmptyWindow {
    /** The colour of the scrubber once there is traffic. */
    static final int SCRUBBER = 0x2285E1;

    private EmptyWindow() {}

    public static void main(String[] args) {
        SwingUtilities.invokeLater(() -> {
            FlatLightLaf.setup();
            var frame = new JFrame("Empty");

            frame.setBounds(GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds());
            frame.getRootPane()
                    .registerKeyboardAction(
                            event -> frame.getContentPane().setBackground(new Color(SCRUBBER)),
                            KeyStroke.getKeyStroke("control I"),
                            JComponent.WHEN_IN_FOCUSED_WINDOW);
            frame.setVisible(true);
        });
    }
}
