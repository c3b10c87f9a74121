package org.towpath.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.towpath.analysis.run.FaultLog;
import org.towpath.analysis.run.InstalledAnalyses;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command can reach. It returns the exit status. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    @Override
    public final Integer call() throws IOException {
        FaultLog.sendTo(FaultLog.printingTo(err()));
        // Calculators declare parameters, which --set needs to know.
        InstalledAnalyses installed = InstalledAnalyses.read();
        installed.rejections().forEach(this::warn);
        return run(installed);
    }

    abstract int run(InstalledAnalyses installed) throws IOException;

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    final void warn(String message) {
        err().print("towpath: " + TextTable.oneLine(message) + "\n");
    }
}
