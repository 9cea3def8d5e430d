"""A short run of ops/soak."""

import subprocess
import sys
from pathlib import Path

from tests.support.effort import only_if_thorough


@only_if_thorough
def test_thirty_faults_leave_the_store_equal_to_the_files():
    command = [sys.executable, "-m", "ops.soaking", "--faults", "30", "--pace", "0.2"]
    done = subprocess.run(command, cwd=Path(__file__).parents[3], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    assert "Nothing was lost" in done.stdout
