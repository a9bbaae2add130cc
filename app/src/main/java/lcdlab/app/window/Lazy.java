package lcdlab.app.window;

import java.awt.BorderLayout;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import lcdlab.app.ui.Ui;
import org.jspecify.annotations.Nullable;

/** A tab's content, made when it is first needed, so that the window opens quickly. */
final class Lazy<C extends JComponent> extends JPanel {
    private final Supplier<C> maker;
    private @Nullable C content;

    Lazy(Supplier<C> maker) {
        super(new BorderLayout());
        this.maker = maker;
        Ui.whileShowing(this, this::get);
    }

    C get() {
        if (content == null) {
            content = maker.get();
            add(content);
            revalidate();
        }
        return content;
    }
}
