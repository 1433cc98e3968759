package org.nonius.model.storage;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.nonius.model.check.Location;

/** A file cannot be read. The message names the file and, where there is one, the line. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST = 800;

    private final transient Location location;

    /** The problem continues "file:line: ", so it starts in lower case. */
    public InputException(Location location, String problem) {
        super(location + ": " + shortened(problem));
        this.location = location;
    }

    /** For a failure of the file system. */
    public static InputException unreadable(Path file, IOException cause) {
        InputException problem = new InputException(new Location(file.toString(), 0), reason(cause));
        problem.initCause(cause);
        return problem;
    }

    /** What went wrong with a file, without the file's name. */
    public static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return Objects.toString(reason, cause.getClass().getSimpleName());
    }

    public Location location() {
        return location;
    }

    /** A message quotes the input, which may be a megabyte without a break. */
    private static String shortened(String problem) {
        return problem.length() <= LONGEST
                ? problem
                : problem.substring(0, LONGEST / 2) + " … " + problem.substring(problem.length() - LONGEST / 2);
    }
}
