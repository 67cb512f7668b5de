"""The `verifydesign` program: its commands, and how it ends."""

import atexit
import gc
import importlib
import os
import pkgutil
import sys
from typing import Annotated

import typer

from verifydesign.base.errors import InputError
from verifydesign.cli import commands
from verifydesign.cli.console import safe_console
from verifydesign.cli.output import internal_fault, show_problems
from verifydesign.cli.run_language import RUN_LANGUAGE
from verifydesign.version import __version__

UNUSABLE_INPUT = 2
INTERRUPTED = 130


def _show_version(asked: bool) -> None:
    if asked:
        print(f"verifydesign {__version__}")
        raise typer.Exit


def _program(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Recompute a machine's design calculation with units, trace its slips, sign the dossier.

    \b
    Examples:
      verifydesign check specs/3342af.yaml
      verifydesign explain specs/3342af.yaml spindle.nose_stiffness
      verifydesign dossier specs/3342af.yaml
      verifydesign audit thesis.docx

    Exit status: 0 no open error, 1 open errors, 2 unusable input.
    """


def build_app(first_argument: str = "") -> typer.Typer:
    """The program with every command, or only the one that is about to run."""
    app = typer.Typer(
        add_completion=False,
        no_args_is_help=True,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    )
    app.callback()(_program)
    names = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    for name in [first_argument] if first_argument in names else names:
        importlib.import_module(f"{commands.__name__}.{name}").register(app)
    return app


def main(arguments: list[str] | None = None) -> None:
    """Run the program, and end it with its exit status."""
    arguments = sys.argv[1:] if arguments is None else arguments
    # The matrices are small; threads would only cost start-up time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # No plug-in of pydantic is wanted, and looking for them reads every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # A run builds many small objects and few cycles, so collecting often is wasted work.
    gc.set_threshold(200_000, 5, 20)
    # Nor need they be searched for cycles as the process ends.
    atexit.register(gc.freeze)
    RUN_LANGUAGE.set("en")
    with safe_console():
        try:
            try:
                build_app(*arguments[:1])(arguments, prog_name="verifydesign")
            finally:
                sys.stdout.flush()
        except KeyboardInterrupt:
            sys.exit(INTERRUPTED)
        except InputError as error:
            show_problems(error.problems)
            sys.exit(UNUSABLE_INPUT)
        except Exception as error:
            show_problems([internal_fault("verifydesign", error)])
            sys.exit(UNUSABLE_INPUT)
