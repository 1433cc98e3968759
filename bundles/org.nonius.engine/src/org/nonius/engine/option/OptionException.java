package org.nonius.engine.option;

/** A choice of engine, format or option cannot be honoured. The message says what would be. */
public final class OptionException extends Exception {
    private static final long serialVersionUID = 1L;

    public OptionException(String message) {
        super(message);
    }
}
