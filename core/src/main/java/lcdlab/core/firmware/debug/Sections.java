package lcdlab.core.firmware.debug;

import java.util.Map;

/** The sections of an ELF file, by name. */
public record Sections(Map<String, byte[]> byName) {
    /** A cursor in a section. One that the file lacks is empty. */
    public ByteCursor at(String name, long offset) {
        return new ByteCursor(byName.getOrDefault(name, new byte[0]), offset);
    }
}
