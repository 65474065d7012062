import re

from tests.support.servers import ROOT


def write_example_plan(folder):
    """The plan that the examples in docs/operators/plans.md make."""
    manual = (ROOT / "docs/operators/plans.md").read_text()
    unit, _doubt, head, callout, reference = re.findall(r"```yaml\n(.*?)```", manual, re.S)
    (folder / "units").mkdir(parents=True)
    files = {"units/fire-brigade": unit, "plan": head, "callout": callout, "reference": reference}
    for name, text in files.items():
        (folder / f"{name}.yaml").write_text(text)
    return folder
