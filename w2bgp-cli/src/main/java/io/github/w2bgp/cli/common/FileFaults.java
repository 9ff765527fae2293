package io.github.w2bgp.cli.common;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Words for the exceptions whose own message is only a path. */
public final class FileFaults {
    private FileFaults() {}

    /** Returns the fault's message, with the cause added where it lacks one. */
    public static String describe(IOException fault) {
        String message = String.valueOf(fault.getMessage());
        if (fault instanceof FileAlreadyExistsException) {
            return message + " is not a folder";
        }
        if (fault instanceof AccessDeniedException) {
            return message + ": permission is denied";
        }
        return fault instanceof NoSuchFileException ? message + ": it does not exist, and cannot be made" : message;
    }
}
