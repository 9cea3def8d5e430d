"""The commands for someone who writes a pricing: start one, mend it, and bring it up to date."""

import sys
from functools import partial
from importlib import resources
from pathlib import Path

import click

from ipricing.cli.common import note, options, pricings_only_option
from ipricing.cli.printing.formats import print_json
from ipricing.errors import UsageError
from ipricing.pricing.phrases import counted

_rewriting_options = options(
    click.argument("targets", metavar="TARGET...", nargs=-1, required=True),
    click.option("--diff", is_flag=True, help="Print the changes as a patch, and write nothing."),
    pricings_only_option,
)
_WHERE_IT_WRITES = (
    "A folder stands for the pricings under it. For `-`, a pipe or REV:path, the result goes to "
    "standard output. Exits with 2 if any file cannot be read or rewritten."
)


@click.command(epilog=_WHERE_IT_WRITES)
@_rewriting_options
@click.option("--unsafe", is_flag=True, help="Also make the repairs that may change an answer.")
def fix(targets: tuple[str, ...], unsafe: bool, **how: bool) -> None:
    """Write the reader's repairs into files, keeping comments and layout."""
    from ipricing.cli.rewriting import rewrite_all
    from ipricing.pricing.editing.fix import fix

    sys.exit(rewrite_all(targets, partial(fix, unsafe=unsafe), **how))


@click.command(epilog=_WHERE_IT_WRITES)
@_rewriting_options
def upgrade(targets: tuple[str, ...], **how: bool) -> None:
    """Rewrite files in syntax 3.1. No count or cost changes.

    It applies `fix` first. What 3.1 has no place for is reported, and kept under `custom`. That
    includes annual prices of 1.x that no one factor gives, which `--billing annual` then lacks.
    """
    from ipricing.cli.rewriting import rewrite_all
    from ipricing.pricing.editing.upgrade import upgrade

    sys.exit(rewrite_all(targets, upgrade, **how))


@click.command()
def schema() -> None:
    """Print a JSON Schema of Pricing2Yaml, for editors."""
    from ipricing.pricing.editing.schema import schema

    print_json(schema())


@click.command()
@click.argument("folder", metavar="[DIR]", required=False, type=click.Path(path_type=Path))
@click.option("--examples", is_flag=True, help="The bundled examples, by default in ./examples.")
def init(folder: Path | None, examples: bool) -> None:
    """Write a first pricing, DIR/pricing.yml. It never overwrites a file."""
    folder = folder or Path("examples" if examples else ".")
    files = _examples() if examples else {Path("pricing.yml"): _first_pricing()}
    try:
        taken = [name for name in files if (folder / name).is_symlink() or (folder / name).exists()]
        if taken:
            raise UsageError(f"{folder / taken[0]} exists already, so nothing was written.")
        for name, content in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            with (folder / name).open("xb") as stream:
                stream.write(content)
    except OSError as error:
        cause = "it is not a folder" if folder.is_file() else error.strerror
        raise UsageError(f"Cannot write to {folder}: {cause}.") from error
    written = folder if examples else folder / "pricing.yml"
    what = f"{counted(len(files), 'file')} to {folder}" if examples else written
    note(f"Wrote {what}. Next: ipricing validate {written}")


def _first_pricing() -> bytes:
    import datetime

    template = resources.files("ipricing.cli").joinpath("first_pricing.yml").read_bytes()
    today = datetime.datetime.now().astimezone().date()
    return template.replace(b"TODAY", today.isoformat().encode())


def _examples() -> dict[Path, bytes]:
    root = Path(str(resources.files("ipricing.examples")))
    paths = sorted(path for path in root.rglob("*") if path.suffix in (".yml", ".md"))
    return {path.relative_to(root): path.read_bytes() for path in paths}
