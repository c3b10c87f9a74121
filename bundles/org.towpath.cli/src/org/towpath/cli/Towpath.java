package org.towpath.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.towpath.analysis.run.FaultLog;
import org.towpath.model.BadInputException;
import org.towpath.model.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The top command, and how every fault becomes one message and an exit status. */
@Command(
        name = "towpath",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        version = "Towpath " + Release.VERSION,
        description = "Designs and checks inland waterways, convoys, ports and moorings.")
public final class Towpath implements Runnable {
    static final int PASSED = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    /** What a shell reports for any program whose reader has left. */
    private static final int BROKEN_PIPE = 141;

    private static final List<Class<?>> COMMANDS = List.of(
            AnalysesCommand.class,
            RunCommand.class,
            ReportCommand.class,
            SweepCommand.class,
            ExportCommand.class,
            ImportCommand.class,
            DiffCommand.class,
            MergeCommand.class,
            GitSetupCommand.class,
            GitDiffCommand.class,
            CalculatorCommand.class,
            CompletionCommand.class);

    @Spec
    private CommandSpec spec;

    /** Runs one command line and returns its exit status. */
    public static int execute(String[] arguments, PrintWriter out, PrintWriter err) {
        return execute(arguments, out, err, () -> false);
    }

    /** @param piped whether the output is a pipe, which fails only when its reader has had enough */
    public static int execute(String[] arguments, PrintWriter out, PrintWriter err, BooleanSupplier piped) {
        CommandLine line = new CommandLine(new Towpath());
        needed(arguments).forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((fault, given) -> refuse(err, usageFault(fault)))
                .setExecutionExceptionHandler((fault, command, parsed) -> refuse(err, cause(fault)));
        line.getCommandSpec()
                .usageMessage()
                .customSynopsis(
                        "towpath [FILE]       open the workbench", "       towpath COMMAND ...  work without a display")
                .footer("%nExit status: 0 all checks pass; 1 a check fails or cannot be made; 2 bad input.");
        try {
            int status = line.execute(arguments);
            if (out.checkError()) {
                return piped.getAsBoolean() ? BROKEN_PIPE : refuse(err, "standard output cannot be written");
            }
            return status;
        } catch (OutOfMemoryError e) {
            return refuse(err, FaultLog.OUT_OF_MEMORY);
        } finally {
            err.flush();
        }
    }

    @Override
    public void run() {
        throw new ParameterException(spec.commandLine(), "name a command");
    }

    /** Reading a command's options is slow, so only the one that is named is read. Help and completion need them all. */
    private static List<Class<?>> needed(String... arguments) {
        return COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command != CompletionCommand.class
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .findFirst()
                .<List<Class<?>>>map(List::of)
                .orElse(COMMANDS);
    }

    private static String cause(Exception fault) {
        if (FaultLog.isOutOfMemory(fault)) {
            return FaultLog.OUT_OF_MEMORY;
        }
        return fault instanceof BadInputException ? fault.getMessage() : "internal error: " + fault;
    }

    private static String usageFault(ParameterException fault) {
        String message = fault.getMessage();
        if (fault instanceof CommandLine.UnmatchedArgumentException unmatched
                && fault.getCommandLine().getParent() == null
                && !unmatched.isUnknownOption()) {
            message = "unknown command '" + unmatched.getUnmatched().get(0) + "'";
        }
        return Character.toLowerCase(message.charAt(0)) + message.substring(1) + "; see '"
                + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    }

    private static int refuse(PrintWriter err, String message) {
        err.print("towpath: " + TextTable.oneLine(message) + "\n");
        return BAD_INPUT;
    }
}
