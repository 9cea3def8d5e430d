"""An operator changes a rule under a running deployment."""

import re
import shutil

import httpx2

from ipricing.analysis.question import STANDARD_QUESTIONS
from ipricing.analysis.solver.model_set import ModelSet
from ipricing.pricing.reader import read_file
from tests.support.models import (
    EDITS,
    EDITS_PRICING,
    edited,
    edited_models,
    models_ignoring_exclusions,
)
from tests.support.pipeline import served
from tests.support.pricings import EXAMPLES, ZOOM, write
from tests.support.product import http


def sizes(deployment):
    rows = served(deployment)[0]
    return {(row["saas"], str(row["date"])): row["configurations"] for row in rows}


def versions_with_exclusions(folder):
    pricings = {path: read_file(path) for path in folder.glob("*/*.yml")}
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

    affected = versions_with_exclusions(deployment.pricings)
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
    assert (refusal.count("\n"), deployment.count("model_sets")) == (1, 0)


def test_failures_are_reported_and_tried_again_by_a_worker_that_the_command_starts(deployment):
    (deployment.pricings / "zoom.yml").write_bytes((EXAMPLES / "zoom.yml").read_bytes())
    deployment.gate.break_down()
    summary = deployment.run("run", deployment.pricings, status=1, MAX_ATTEMPTS=1).stdout
    assert "No count for zoom@" in summary
    deployment.gate.open()
    # All but `metrics` need the solver.
    report = deployment.json("reprocess", "--failed", "--wait")
    assert report["changed"] == len(STANDARD_QUESTIONS) - 1
    deployment.assert_ends_as_undisturbed()


def test_the_life_of_an_edit_from_export_to_rollback(deployment):
    write(deployment.pricings / "edits.yml", EDITS_PRICING)
    deployment.start("worker")
    deployment.run("run", deployment.pricings)
    url, folder = deployment.serve(), deployment.folder / "models"
    deployment.run("models", "export", folder)
    edited(EDITS["max3"]).write(folder)
    shipped, new = ModelSet.load().fingerprint, ModelSet.load(folder).fingerprint

    def stale():
        """As the command, the API and Prometheus have it."""
        series = http.get(f"{url}/metrics").text
        return {
            deployment.json("status")["stale"],
            http.get(f"{url}/api/v1/status").json()["stale"],
            float(re.search(r"(?m)^ipricing_results_stale (.*)", series)[1]),
        }

    assert (
        "configurations 48 -> 45" in deployment.run("reprocess", "--preview", MODELS=folder).stdout
    )
    said = deployment.run("reprocess", "--operation", "count", "--wait", MODELS=folder).stderr
    assert f"Activating models {new} (with valid_subscription.mzn) in place of {shipped}" in said
    assert stale() == {len(STANDARD_QUESTIONS) - 1}
    assert "models use active" in deployment.run("status").stdout
    for narrowed in (["--failed"], ["--saas", "edits"], ["--since", "2020-01-01"]):
        assert deployment.json("reprocess", *narrowed, "--wait")["fingerprint"] == new
    assert (stale(), deployment.json("optimum", "edits", "--max")["cost"]) == ({0}, "190")

    listed = deployment.json("models", "list")
    assert [(row["fingerprint"], row["active"]) for row in listed] == [
        (shipped, False),
        (new, True),
    ]
    assert "card(add_ons) <= 3" in deployment.run("models", "diff", shipped[:6], new).stdout
    assert deployment.json("audit")["checked"] == len(STANDARD_QUESTIONS)
    solves = deployment.gate.solves
    assert shipped in deployment.run("models", "use", shipped, "--wait").stderr
    assert (sizes(deployment), deployment.gate.solves) == ({("edits", "2024-01-01"): 48}, solves)


def test_the_example_operations_reach_the_commands_the_api_and_the_dashboard(deployment):
    folder = deployment.folder / "models"
    deployment.run("models", "export", folder)
    shutil.copytree(folder / "examples", folder / "operations", dirs_exist_ok=True)
    assert deployment.run("ask", "cheapest_paid", ZOOM, MODELS=folder).stdout == "5 USD\n"
    assert (
        "did you mean"
        in deployment.run("ask", "free_feature", ZOOM, MODELS=folder, status=2).stderr
    )
    shutil.copy(ZOOM, deployment.pricings)
    deployment.run("run", deployment.pricings, MODELS=folder)

    values = {"cheapest_paid": "5", "free_features": 3}
    assert deployment.json("analyze", ZOOM, MODELS=folder)["custom"] == values
    assert deployment.json("evolution", "zoom")[0]["custom"] == values
    assert deployment.json("ask", "free_features", "zoom")["value"] == 3
    assert deployment.json("trends", "--metric", "cheapest_paid")[0]["median"] == "5"
    with httpx2.Client(base_url=deployment.serve(), trust_env=False, timeout=90) as client:
        job = client.post("/api/v1/saas/zoom/versions/latest/free_features").json()
        assert job["result"]["value"] == 3
        for page in ("/saas/zoom", "/saas/zoom/latest", "/?metric=cheapest_paid"):
            assert "Cheapest paid" in client.get(page).raise_for_status().text
