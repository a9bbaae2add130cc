package lcdlab.app.history;

import java.awt.AlphaComposite;
import java.awt.Component;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.Optional;
import javax.swing.JList;
import javax.swing.ListCellRenderer;
import lcdlab.app.model.Lab;
import lcdlab.app.model.Scene;
import lcdlab.app.ui.Drawing;
import lcdlab.app.ui.Icons;
import lcdlab.app.ui.Palette;
import lcdlab.app.view.Captions;
import lcdlab.core.chip.Transfer;
import lcdlab.core.finding.Level;
import lcdlab.core.firmware.CodePlace;
import lcdlab.core.timeline.Entry;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.units.Units;

/** Draws one row of the log: its time, its byte or sign, and its words. Rows in the future are faint. */
final class LogRow extends Drawing implements ListCellRenderer<Integer> {
    private static final float FUTURE_OPACITY = 0.45f;

    private final Lab lab;
    private Optional<Entry> entry = Optional.empty();
    private String words = "";
    private boolean selected;
    private boolean focused;

    LogRow(Lab lab) {
        this.lab = lab;
    }

    @Override
    public Component getListCellRendererComponent(
            JList<? extends Integer> list, Integer row, int index, boolean selected, boolean focused) {
        Timeline timeline = lab.scene.get().timeline();
        entry = row == 0 || row > timeline.rows() ? Optional.empty() : Optional.of(timeline.row(row - 1));
        words = entry.map(each -> Captions.of(timeline, each))
                .orElseGet(() -> Captions.start(lab.scene.get().work()));
        this.selected = selected;
        this.focused = focused;
        setBackground(list.getBackground());
        setFont(list.getFont());
        getAccessibleContext().setAccessibleName(words);
        return this;
    }

    @Override
    protected void draw(Graphics2D g) {
        Scene scene = lab.scene.get();
        var whole = new Rectangle(getSize());
        if (selected) {
            fill(g, whole, Palette.CHANGED.wash());
            fill(g, new Rectangle(px(3), getHeight()), Palette.CHANGED.color());
        }
        if (focused) {
            frame(g, whole, Palette.POINTED.color(), 1);
        }
        if (entry.map(Entry::position).orElse(0) > scene.moment().position()) {
            g.setComposite(AlphaComposite.SrcOver.derive(FUTURE_OPACITY));
        }
        int baseline = (getHeight() + px(9)) / 2;
        g.setFont(mono(px(11)));
        FontMetrics digits = g.getFontMetrics();
        String time = Units.timestamp(
                entry.map(Entry::time).orElseGet(() -> scene.timeline().after(0).time()));
        int x = px(6)
                + digits.stringWidth(Units.timestamp(scene.timeline().end().time() + 10 * Units.MILLISECOND));
        g.setColor(Palette.QUIET.color());
        if (entry.orElse(null) instanceof Entry.Found) {
            // A finding has the time of the row above, so its text can start further left.
            x = px(20);
        } else {
            g.drawString(time, x - digits.stringWidth(time), baseline);
            x += px(8);
        }
        int right = getWidth() - px(2);
        Palette colour = Palette.TEXT;
        if (entry.orElse(null) instanceof Entry.Found found) {
            Icons.of(found.finding().level()).paintIcon(this, g, x, (getHeight() - px(16)) / 2);
            colour = found.finding().level() == Level.HINT ? Palette.QUIET : Palette.FINDING;
        } else if (entry.orElse(null) instanceof Entry.Transferred transferred) {
            String origin = scene.work()
                    .place(transferred.position())
                    .flatMap(CodePlace::request)
                    .map(own -> own.line().toString())
                    .or(() -> Captions.backpack(scene.timeline(), transferred))
                    .orElse("");
            right -= digits.stringWidth(origin);
            g.drawString(origin, right, baseline);
            colour = transferred.transfer().outcome() == Transfer.Outcome.EXECUTED ? Palette.TEXT : Palette.FINDING;
            g.setColor(colour.color());
            g.setFont(mono(px(12)).deriveFont(Font.BOLD));
            g.drawString(Units.hex(transferred.transfer().value()), x, baseline);
        }
        x += px(22);
        g.setFont(getFont());
        g.setColor(colour.color());
        g.drawString(shortened(g.getFontMetrics(), right - x), x, baseline);
    }

    /** The pane under the log has the rest. */
    private String shortened(FontMetrics metrics, int width) {
        int length = words.length();
        if (metrics.stringWidth(words) <= width) {
            return words;
        }
        while (length > 0 && metrics.stringWidth(words.substring(0, length) + "…") > width) {
            length--;
        }
        return words.substring(0, length) + "…";
    }
}
