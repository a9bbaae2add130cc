package lcdlab.core.script;

import java.nio.file.Path;
import lcdlab.core.textfile.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * A script's text, and where it came from.
 *
 * @param name what messages call it
 * @param folder where the name of a ROM file starts from; null if the script may read no file
 */
public record Source(String name, String text, @Nullable Path folder) {
    /** A script that comes from no file, and may read none. */
    public static Source of(String text) {
        return new Source("", text, null);
    }

    public static Source read(Path file) {
        return of(file, TextFiles.read(file));
    }

    /** The script in a file whose bytes have been read. */
    public static Source of(Path file, byte[] bytes) {
        String name = file.toString();
        return new Source(
                name, TextFiles.decode(bytes, name), file.toAbsolutePath().getParent());
    }

    public Source withText(String text) {
        return new Source(name, text, folder);
    }
}
