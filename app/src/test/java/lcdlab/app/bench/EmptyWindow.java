package lcdlab.app.bench;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.Color;
import java.awt.GraphicsEnvironment;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;

/** The yardstick for start-up: a FlatLaf window with nothing in it but the colour of the glass. */
public final class EmptyWindow {
    static final int GLASS = 0xB0D22A;

    private EmptyWindow() {}

    public static void main(String[] args) {
        SwingUtilities.invokeLater(() -> {
            FlatLightLaf.setup();
            var frame = new JFrame("Empty");
            frame.getContentPane().setBackground(new Color(GLASS));
            frame.setBounds(GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds());
            frame.setVisible(true);
        });
    }
}
