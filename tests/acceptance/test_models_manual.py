"""Follows docs/models.md, command by command."""

import re
import subprocess
from pathlib import Path

from tests.support.pricings import EXAMPLES
from tests.support.product import COMMAND

PAGE = Path(__file__).parents[2] / "docs" / "models.md"


def test_its_commands_work_in_the_order_given(product):
    commands = re.findall(r"(?m)^\$ (.*)", PAGE.read_text(encoding="utf-8"))
    (product.folder / "examples").symlink_to(EXAMPLES)
    environment = product.environment()
    environment["PATH"] = f"{Path(COMMAND).parent}:{environment['PATH']}"
    script = ["bash", "-e", "-c", "\n".join(commands)]
    done = subprocess.run(
        script, cwd=product.folder, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert re.search(r"pretend-crm .* configurations 5404 -> \d+", done.stdout)
    assert "0 differ. Skipped 0." in done.stdout
    assert "Reprocessed 26 of 26 results" in done.stdout
