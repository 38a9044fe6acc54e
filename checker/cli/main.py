"""The `jililint` command. Each subcommand's module is imported only when it is called."""

import os
import sys
from importlib import import_module
from typing import Any

import click

from ..core.errors import InputError, internal
from ..core.text import Text
from ..core.version import VERSION
from . import console

_MODULE_OF_COMMAND = {
    "check": "check",
    "extract": "files",
    "dates": "dates",
    "explain": "rules",
    "rules": "rules",
    "test": "rules",
    "init": "files",
    "schema": "files",
}
_REFUSED = 2
# What a shell gives for a program that SIGINT or SIGPIPE ends.
_INTERRUPTED = 130
_PIPE_CLOSED = 141


def _in_chinese(error: click.UsageError) -> str:
    """Click has its own messages in English only."""
    if isinstance(error, click.NoSuchOption):
        return f"没有 {error.option_name} 这个选项。"
    if not isinstance(error, click.BadParameter) or not error.param:
        return f"命令有误（{error.format_message()}）。"
    name = error.param.opts[0]
    if isinstance(error, click.MissingParameter):
        return f"缺少参数 {name.upper()}。"
    if isinstance(error.param.type, click.Choice):
        return f"{name} 的值有误。可选值：{'、'.join(error.param.type.choices)}。"
    return f"{name} 的值有误。{error.message}"


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULE_OF_COMMAND)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULE_OF_COMMAND:
            return None
        module = import_module(f".{_MODULE_OF_COMMAND[cmd_name]}", __package__)
        subcommand: click.Command = getattr(module, cmd_name)
        return subcommand

    def invoke(self, ctx: click.Context) -> Any:
        """Run the subcommand. Whatever goes wrong ends as a message and a status, never as a traceback."""
        try:
            status = super().invoke(ctx)
        except InputError as error:
            for fault in error.faults:
                console.tell(fault.say(console.language()))
            status = _REFUSED
        except click.UsageError as error:
            if console.language() != "zh":
                raise
            console.tell(f"{_in_chinese(error)}可加 --help 查看用法。")
            status = _REFUSED
        except KeyboardInterrupt:
            status = _INTERRUPTED
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # Or Python complains as it flushes.
            status = _PIPE_CLOSED
        except OSError as error:
            cause = Text(f"读写失败（{error.strerror}）。", f"Reading or writing failed ({error.strerror}).")
            console.tell(f"{error.filename or 'jililint'}: {cause.say(console.language())}")
            status = _REFUSED
        except (click.ClickException, click.exceptions.Exit):
            raise
        except Exception as error:
            console.tell(internal("", error).say(console.language()))
            status = _REFUSED
        ctx.exit(status or 0)


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    help=Text(
        "上市公司股权激励计划合规检查，全程离线。",
        "Check the equity incentive plans of Chinese listed companies, offline.",
    ).say(console.early_language()),
)
@click.version_option(VERSION, "--version", prog_name="jililint", message="%(prog)s %(version)s")
def command() -> None:
    pass


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    # Wildcards are expanded later, where a name such as [600999]样本 is understood.
    command(prog_name="jililint", windows_expand_args=False)
