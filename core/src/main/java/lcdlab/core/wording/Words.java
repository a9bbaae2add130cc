package lcdlab.core.wording;

import java.util.Locale;
import java.util.ResourceBundle;

/** The wording of one package, from its {@code messages.properties}, in the default locale's language. */
public final class Words {
    private final String bundle;

    private Words(String bundle) {
        this.bundle = bundle;
    }

    /** The wording of the package that {@code owner} is in. */
    public static Words of(Class<?> owner) {
        return new Words(owner.getPackageName() + ".messages");
    }

    /**
     * The text under {@code key}, with {@code {0}} to {@code {9}} replaced. Unlike MessageFormat, this leaves
     * apostrophes and digits alone, which Italian and hexadecimal both need.
     */
    public String get(String key, Object... values) {
        return fill(ResourceBundle.getBundle(bundle).getString(key), values);
    }

    /** A text with {@code {0}} to {@code {9}} replaced. */
    public static String fill(String pattern, Object... values) {
        if (values.length == 0) {
            return pattern;
        }
        var text = new StringBuilder();
        int at = 0;
        while (at < pattern.length()) {
            boolean braces = pattern.charAt(at) == '{' && pattern.startsWith("}", at + 2);
            int index = braces ? pattern.charAt(at + 1) - '0' : -1;
            if (index >= 0 && index < values.length) {
                text.append(values[index]);
                at += 3;
            } else {
                text.append(pattern.charAt(at++));
            }
        }
        return text.toString();
    }

    public boolean has(String key) {
        return ResourceBundle.getBundle(bundle).containsKey(key);
    }

    /** A constant's name as bundles and scripts spell it: {@code BUSY_VIOLATION} is {@code busy-violation}. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
