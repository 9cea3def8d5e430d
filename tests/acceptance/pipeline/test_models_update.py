"""An operator changes a rule under a running deployment."""

from ipricing.pricing.reader import read_file
from tests.support.pipeline import edited_models, models_ignoring_exclusions, served
from tests.support.pricings import EXAMPLES


def sizes(deployment):
    rows = served(deployment)[0]
    return {(row["saas"], str(row["date"])): row["configurations"] for row in rows}


def versions_with_exclusions():
    pricings = {path: read_file(path) for path in EXAMPLES.glob("*/*.yml")}
    return {
        (path.parent.name, str(pricing.date))
        for path, pricing in pricings.items()
        if any(add_on.excludes for add_on in pricing.add_ons.values())
    }


def test_a_changed_rule_changes_the_affected_counts_and_going_back_restores_them(deployment):
    deployment.add_examples()
    deployment.start_watcher()
    deployment.start("worker")
    deployment.assert_ends_as_undisturbed()
    before, results = sizes(deployment), deployment.count("analyses")

    copy = deployment.folder / "my models"
    deployment.run("models", "export", copy)
    models_ignoring_exclusions().write(copy)
    assert deployment.json("status", MODELS=copy)["stale"] == results
    report = deployment.json("reprocess", "--wait", MODELS=copy)
    after = sizes(deployment)

    affected = versions_with_exclusions()
    assert {version for version in before if after[version] != before[version]} == affected != set()
    assert {
        (change["saas"], change["date"]): (int(change["before"]), int(change["after"]))
        for change in report["changes"]
        if (change["operation"], change["parameters"]) == ("count", {})
    } == {version: (before[version], after[version]) for version in affected}
    assert {(change["saas"], change["date"]) for change in report["changes"]} == affected

    solves = deployment.gate.solves
    assert f"{report['changed']} changed, 0 failed" in deployment.run("reprocess", "--wait").stdout
    assert deployment.gate.solves == solves
    deployment.assert_ends_as_undisturbed()


def test_models_that_do_not_compile_are_refused_in_a_sentence(deployment):
    edited_models("in excludes[a]", "in exclude[a]").write(deployment.folder)
    refusal = deployment.run("reprocess", "--all", status=2, MODELS=deployment.folder).stderr
    assert refusal.startswith("ipricing: The models do not compile at valid_subscription.mzn:")
    assert (refusal.count("\n"), deployment.count("analysers")) == (1, 0)


def test_failures_are_reported_and_tried_again_by_a_worker_that_the_command_starts(deployment):
    (deployment.pricings / "zoom.yml").write_bytes((EXAMPLES / "zoom.yml").read_bytes())
    deployment.gate.break_down()
    summary = deployment.run("run", deployment.pricings, status=1, MAX_ATTEMPTS=1).stdout
    assert "No count for zoom@" in summary
    deployment.gate.open()
    assert deployment.json("reprocess", "--failed", "--wait")["changed"] == 4
    deployment.assert_ends_as_undisturbed()
