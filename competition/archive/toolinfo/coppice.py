"""BenchExec's tool-info module for coppice."""

from __future__ import annotations

from collections.abc import Sequence

from benchexec import result
from benchexec.tools.template import BaseTool2

# The status lines of the counting, SAT and ASP competitions, and of clasp.
SATISFIABLE = {"SATISFIABLE", "OPTIMUM FOUND", "ANSWER"}
UNSATISFIABLE = {"UNSATISFIABLE", "INCONSISTENT"}

SOLVED_EXITS = {0, 10, 20, 30}
STOPPED_EXITS = {1, 11}
OUT_OF_MEMORY_EXIT = 33

# The identifiers of columns, each with the starts of the lines that end in its value.
COLUMNS = {
    "count": ("c s exact ", "c s approx "),
    "log10": ("c s log10-estimate ",),
    "type": ("c s type ",),
}


class Tool(BaseTool2):
    """An exact solver and counter for answer set programs and SAT formulas.

    The options of a benchmark definition are coppice's own, such as the command count.
    """

    REQUIRED_PATHS = ["bin", "lib", "runtime"]

    def name(self) -> str:
        return "coppice"

    def executable(self, tool_locator: BaseTool2.ToolLocator) -> str:
        return str(tool_locator.find_executable("coppice", subdir="bin"))

    def program_files(self, executable: str) -> list[str]:
        return list(
            self._program_files_from_executable(
                executable, self.REQUIRED_PATHS, parent_dir=True
            )
        )

    def version(self, executable: str) -> str:
        return str(self._version_from_tool(executable, line_prefix="coppice version"))

    def cmdline(
        self,
        executable: str,
        options: Sequence[str],
        task: BaseTool2.Task,
        rlimits: BaseTool2.ResourceLimits,
    ) -> list[str]:
        limits = {
            "--time-limit": rlimits.walltime or rlimits.cputime,
            "--max-memory": rlimits.memory,
            "--threads": rlimits.cpu_cores,
        }
        passed = [f"{name}={value}" for name, value in limits.items() if value]
        # Of an option that is given twice the last holds, so the definition's wins.
        return [executable, *passed, *options, "--", *task.input_files]

    def determine_result(self, run: BaseTool2.Run) -> str:
        code = run.exit_code.value
        statuses = {line.removeprefix("s ") for line in run.output}
        if code == OUT_OF_MEMORY_EXIT:
            return "OUT OF MEMORY"
        if code in STOPPED_EXITS or (code in SOLVED_EXITS and "UNKNOWN" in statuses):
            timed_out = "time limit" in run.output.text.lower()
            return str(result.RESULT_TIMEOUT if timed_out else result.RESULT_UNKNOWN)
        if code not in SOLVED_EXITS:
            return str(result.RESULT_ERROR)
        if statuses & UNSATISFIABLE:
            return str(result.RESULT_FALSE_PROP)
        if statuses & SATISFIABLE:
            return str(result.RESULT_TRUE_PROP)
        return str(result.RESULT_DONE)

    def get_value_from_output(
        self, output: Sequence[str], identifier: str
    ) -> str | None:
        starts = COLUMNS.get(identifier, ())
        lines = (line for line in output if line.startswith(starts))
        return next((line.split()[-1] for line in lines), None)
