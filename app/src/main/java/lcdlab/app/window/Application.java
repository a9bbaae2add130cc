package lcdlab.app.window;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Desktop;
import java.nio.file.Path;
import javax.swing.JFrame;
import lcdlab.app.files.Recovery;
import lcdlab.app.help.Help;
import lcdlab.app.live.LiveSwitch;
import lcdlab.app.model.Lab;
import lcdlab.app.storage.FileOptions;
import lcdlab.app.storage.Settings;
import lcdlab.app.ui.Theme;
import lcdlab.core.wording.Words;

/** The running program: one lab, and a frame that is made anew when the language or the theme changes. */
public final class Application {
    public final Lab lab;
    public final LiveSwitch live;

    private final Recovery recovery;
    private final Runnable exit;
    private Workbench workbench;

    /** Opens the window, on the event thread. {@code exit} ends the program once the user has quit. */
    public Application(Settings settings, Runnable exit) {
        this(LabFrame.remembered(settings), settings, exit);
    }

    /** The same, in a frame that may be on the screen already. */
    public Application(LabFrame frame, Settings settings, Runnable exit) {
        this.exit = exit;
        lab = new Lab(settings);
        lab.fade.set(settings.flag("fade", true));
        live = new LiveSwitch(lab);
        recovery = new Recovery(lab);
        recovery.attach();
        workbench = new Workbench(this, frame);
    }

    /** Takes over what belongs to the whole process: unexpected exceptions, and the desktop's own requests. */
    public void takeOverProcess() {
        Thread.setDefaultUncaughtExceptionHandler(new CrashReport(lab));
        if (SystemInfo.isMacOS) {
            Desktop desktop = Desktop.getDesktop();
            desktop.setQuitHandler((event, response) -> {
                response.cancelQuit();
                quit();
            });
            desktop.setAboutHandler(event -> Help.open(lab, frame(), Help.Page.ABOUT));
            desktop.setOpenFileHandler(
                    event -> workbench.files.open(event.getFiles().get(0).toPath()));
        }
    }

    public JFrame frame() {
        return workbench.frame;
    }

    /** Opens a file that the command line named, with its options. */
    public void open(Path file, FileOptions reading) {
        workbench.files.opener.open(file, reading);
    }

    /** Brings back what a killed program left unsaved, or only offers to. */
    public void recover(boolean atOnce) {
        recovery.recover(atOnce, action -> workbench.files.saver.whenSafe(action));
    }

    public void use(Theme theme) {
        lab.settings.put("theme", Words.key(theme));
        reopen();
    }

    public void use(Language language) {
        lab.settings.put("language", Words.key(language));
        reopen();
    }

    /** Asks about unsaved work, and then ends the program. */
    public void quit() {
        workbench.files.saver.whenSafe(() -> {
            close();
            lab.settings.store();
            recovery.close(exit);
        });
    }

    /** Closes the window and the socket, and asks nothing. */
    public void close() {
        live.stop();
        remember();
        lab.forgetListeners();
        frame().dispose();
    }

    private void remember() {
        Placement.remember(frame(), workbench.display.glass(), lab.settings);
        lab.settings.put("fade", lab.fade.get());
    }

    private void reopen() {
        remember();
        lab.forgetListeners();
        recovery.attach();
        JFrame old = frame();
        old.setVisible(false);
        workbench = new Workbench(this, LabFrame.remembered(lab.settings));
        old.dispose();
        lab.queries.run(lab.settings::store, stored -> {});
    }
}
