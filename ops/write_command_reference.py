"""Rewrites docs/commands.md from `--help`. A test fails while the two differ."""

from collections.abc import Iterator
from pathlib import Path

import click

from ipricing.cli.main import cli

PAGE = Path(__file__).parents[1] / "docs" / "commands.md"
MARKER = "<!-- The rest is written by ops/write_command_reference.py. -->\n"


def sections(command: click.Command, parent: click.Context | None = None) -> Iterator[str]:
    context = click.Context(
        command, parent, command.name, terminal_width=100, **command.context_settings
    )
    yield f"\n## {context.command_path}\n\n```\n{command.get_help(context)}\n```\n"
    for subcommand in getattr(command, "commands", {}).values():
        yield from sections(subcommand, context)


def current_page() -> str:
    introduction = PAGE.read_text(encoding="utf-8").partition(MARKER)[0]
    return introduction + MARKER + "".join(sections(cli))


if __name__ == "__main__":
    PAGE.write_text(current_page(), encoding="utf-8")
