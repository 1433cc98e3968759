package org.nonius.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Hands the platform's arguments to the command line, and its exit code back. */
@NonNullByDefault({})
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        // Unlike System.out, this stream reports a full disk or a closed pipe.
        return NoniusCommand.run(new Console(new FileOutputStream(FileDescriptor.out), System.err), arguments);
    }

    @Override
    public void stop() {
        // The process ends, and output files are only ever replaced whole.
    }
}
