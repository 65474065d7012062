import os
import subprocess
import sys

import pytest

from tests.support.servers import ROOT


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux lets a process choose its core")
def test_a_tuned_process_keeps_to_a_core_that_it_was_allowed():
    core = max(os.sched_getaffinity(0))
    for allowed in ({core}, os.sched_getaffinity(0)):
        script = (
            f"import os; os.sched_setaffinity(0, {allowed}); "
            "import gatlisti.compat.tuning as tuning;"
            "tuning.tune_process(); print(*os.sched_getaffinity(0))"
        )
        printed = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT / "server")
        assert int(printed) in allowed
