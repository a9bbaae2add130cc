package lcdlab.app.files;

import java.awt.Component;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import lcdlab.app.export.ExportFormat;
import lcdlab.app.model.Lab;
import lcdlab.app.model.Notice;
import lcdlab.app.model.Origin;
import lcdlab.app.model.Scene;
import lcdlab.app.model.Work;
import lcdlab.app.paint.Pictures;
import lcdlab.app.ui.Command;
import lcdlab.core.chip.Assumptions;
import lcdlab.core.font.Rom;
import lcdlab.core.input.InputException;
import lcdlab.core.textfile.TextFiles;
import lcdlab.core.wording.Words;

/** The File menu, and files that are dropped on the window. */
public final class FileCommands {
    private static final Words WORDS = Words.of(FileCommands.class);

    public final Saver saver;
    public final Opener opener;
    public final Command startAfresh;
    public final Command open;
    public final Command save;
    public final Command saveAs;
    public final Command channels;
    public final Command openRom;
    public final Command copyPicture;

    private final Lab lab;
    private final Chooser chooser;

    public FileCommands(Lab lab, Component owner) {
        this.lab = lab;
        saver = new Saver(lab, owner);
        opener = new Opener(lab, owner);
        chooser = new Chooser(owner, lab.settings);
        startAfresh = new Command(WORDS, "new", () -> saver.whenSafe(this::startAfresh)).on("menu N");
        open = command(
                        "open",
                        () -> chooser.open("kind.any", "lcd", "vcd", "sr", "csv")
                                .ifPresent(this::open))
                .on("menu O");
        save = command("save", () -> saver.save(() -> {})).on("menu S");
        saveAs = command("save-as", () -> saver.saveAs(() -> {})).on("shift menu S");
        channels = new Command(WORDS, "channels", opener::chooseChannels);
        openRom = command(
                "open-rom", () -> chooser.open("kind.rom", "txt", "bin", "rom").ifPresent(this::useRom));
        copyPicture = new Command(
                        WORDS,
                        "copy-picture",
                        () -> PictureClipboard.copy(Pictures.of(lab.scene.get().now())))
                .on("shift menu C");
        lab.scene.bind(scene -> channels.setEnabled(scene.work().origin() instanceof Origin.Captured));
    }

    /** Opens a file, asking first if that would lose work. */
    public void open(Path file) {
        saver.whenSafe(() -> opener.open(file));
    }

    public List<Command> recent() {
        return RecentFiles.list(lab.settings).stream()
                .map(name -> new Command("recent", name, guarded(() -> open(TextFiles.path(name)))))
                .toList();
    }

    public List<Command> exports() {
        return Stream.of(ExportFormat.values())
                .map(format -> new Command(key(format), WORDS.get(key(format)) + "…", guarded(() -> export(format))))
                .toList();
    }

    /** Takes a file that is dropped on the window. */
    public TransferHandler dropHandler() {
        return new TransferHandler() {
            @Override
            public boolean canImport(TransferSupport support) {
                return support.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
            }

            @Override
            public boolean importData(TransferSupport support) {
                try {
                    List<?> files = (List<?>) support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
                    // The program that dragged it must not be kept waiting for a question to be answered.
                    files.stream()
                            .findFirst()
                            .ifPresent(file ->
                                    SwingUtilities.invokeLater(guarded(() -> open(TextFiles.path(file.toString())))));
                    return !files.isEmpty();
                } catch (UnsupportedFlavorException | IOException e) {
                    return false;
                }
            }
        };
    }

    private Command command(String key, Runnable action) {
        return new Command(WORDS, key, guarded(action));
    }

    private Runnable guarded(Runnable action) {
        return () -> {
            try {
                action.run();
            } catch (InputException e) {
                lab.refuse(e);
            }
        };
    }

    private void startAfresh() {
        lab.document.open(Work.empty(lab.work().setup().with(Assumptions.EXACT)), Optional.empty());
    }

    private void useRom(Path file) {
        lab.background.run(() -> Rom.read(file), rom -> lab.change(setup -> setup.with(rom)));
    }

    private static String key(ExportFormat format) {
        return "export." + Words.key(format);
    }

    private void export(ExportFormat format) {
        Scene scene = lab.scene.get();
        chooser.save(key(format), Saver.stem(lab), format.extension())
                .ifPresent(file -> lab.background.run(
                        () -> {
                            format.write(scene.timeline(), scene.moment(), file);
                            return file;
                        },
                        written -> lab.tell(Notice.info(WORDS.get("exported", written)))));
    }
}
