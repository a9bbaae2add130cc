package lcdlab.core.capture.format;

import lcdlab.core.input.MissingOptionException;
import lcdlab.core.wording.Words;

/** A capture has neither times nor a sample rate, so the user has to give the rate. */
public final class NoSampleRateException extends MissingOptionException {
    private static final long serialVersionUID = 1;

    NoSampleRateException(String file) {
        super(file, Words.of(NoSampleRateException.class).get("csv.no-time"));
    }
}
