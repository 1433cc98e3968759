package org.nonius.install;

/** Nothing was installed or removed. The message is for the user. */
public final class InstallException extends Exception {
    private static final long serialVersionUID = 1L;

    InstallException(String message) {
        super(message);
    }
}
