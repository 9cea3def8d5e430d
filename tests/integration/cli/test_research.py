import json
import subprocess
import sys

import pytest
from click.testing import CliRunner
from markdown_it import MarkdownIt

from ipricing.cli.main import cli
from ipricing.errors import UsageError
from ipricing.pipeline.services import open_services
from ipricing.settings import Settings
from tests.support.pricings import independent, pricing_text, write
from tests.support.stores import submit

NAME = "R&D_|*50%*"


@pytest.fixture(scope="module")
def run(tmp_path_factory, new_database):
    """The command in this process. Three SaaS double each year, and a fourth joins in the last."""
    home, url = tmp_path_factory.mktemp("research"), new_database()
    with open_services(Settings(home=home, database_url=url)) as services:
        submit(
            services,
            *(independent(n, name=name, date=f"202{n}-01-01") for name in "ABC" for n in (1, 2, 3)),
            pricing_text("Late", "2023-01-01", currency="EUR", plans={NAME: {"price": 1}}),
        )
    runner = CliRunner(env={"IPRICING_HOME": str(home), "IPRICING_DATABASE_URL": url})

    def run(*arguments):
        done = runner.invoke(cli, [str(one) for one in arguments], catch_exceptions=False)
        assert done.exit_code == 0, done.output
        return done.stdout

    with pytest.MonkeyPatch.context() as patch:
        # The command would bind this process's logs to a stream that the runner then closes.
        patch.setattr("ipricing.logs.configure_logs", lambda *_: None)
        yield run


def cells(markdown):
    tokens = MarkdownIt().enable("table").parse(markdown)
    return [
        "".join(child.content for child in tokens[n + 1].children)
        for n, token in enumerate(tokens)
        if token.type == "td_open"
    ]


def test_a_paired_trend_leads_with_wilcoxon_and_keeps_mann_whitney(run):
    (test,) = json.loads(run("trends", "--paired", "--growth", "--format", "json"))
    assert (test["rose"], test["wilcoxon_w"], test["wilcoxon_p_value"]) == (3, 6, 0.25)
    assert (test["u"], test["p_value"], test["better_fit"]) == (9, 0.1, "exponential")
    first, second, _ = run("trends", "--paired", "--growth").splitlines()
    assert ("Wilcoxon" in first, "Mann-Whitney" in second) == (True, True)
    assert "of only 3 and 4 SaaS" in run("trends", "--growth")
    (unpaired,) = json.loads(run("trends", "--growth", "--format", "json"))
    assert (unpaired["wilcoxon_p_value"], list(unpaired)) == (None, list(test))


def test_costs_are_paired_within_their_currency(run):
    arguments = ("trends", "--metric", "max_cost", "--paired", "--growth", "--format", "json")
    assert [(t["currency"], t["rose"]) for t in json.loads(run(*arguments))] == [("USD", 3)]


@pytest.mark.parametrize(
    "command",
    [
        *("saas", "metrics", "evolution a", "trends", "trends --growth --paired", "revisions a"),
        *("timings", "events", "models list", "analyze a", "diff a@2021-01-01 a"),
    ],
)
def test_rows_come_as_markdown_and_latex(run, command):
    latex = run(*command.split(), "--format", "latex").splitlines()
    table = [line for line in latex if not line.startswith("%")]
    assert (table[0][:15], table[-1]) == (r"\begin{tabular}", r"\end{tabular}")
    in_latex = sum(len(row.split(" & ")) for row in table[4:-2])
    assert len(cells(run(*command.split(), "--format", "markdown"))) == in_latex > 0


def test_a_name_is_escaped_in_both(run, tmp_path):
    file = write(tmp_path / "a.yml", pricing_text(plans={NAME: {"price": 1}}))
    assert NAME in cells(run("subscriptions", file, "--format", "markdown"))
    assert r"R\&D\_\textbar{}{*}50\%{*} &" in run("subscriptions", file, "--format", "latex")


def test_plot_writes_the_kind_that_the_ending_names(run, tmp_path):
    run("plot", "-o", tmp_path / "a.png", "--size", "2x2")
    run("plot", "a", "-o", tmp_path / "a.pdf")
    run("plot", "--metric", "min_cost", "--currency", "eur", "-o", tmp_path / "a.svg")
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")
    svg = (tmp_path / "a.svg").read_text()
    assert ("(EUR)" in svg, "(USD)" in svg) == (True, False)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("-o a.gif", "must end in .svg"),
        ("-o missing/a.svg", "Cannot write"),
        ("a --metric feature -o a.svg", "did you mean `features`"),
        ("a --paired -o a.svg", "does not go with a KEY"),
        ("a --to 2020 -o a.svg", "has a value for `configurations`"),
        ("a --metric min_cost --currency EUR -o a.svg", "has a value for `min_cost`"),
        ("nobody -o a.svg", "no SaaS `nobody`"),
    ],
)
def test_plot_names_what_is_wrong_and_writes_nothing(run, tmp_path, monkeypatch, arguments, cause):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(UsageError, match=cause):
        run("plot", *arguments.split())
    assert list(tmp_path.iterdir()) == []


def test_without_the_extra_plot_says_what_to_install():
    script = "import sys; sys.modules['matplotlib'] = None; import ipricing.cli.main as m; m.main()"
    done = subprocess.run(
        [sys.executable, "-c", script, "plot", "-o", "a.svg"], capture_output=True, text=True
    )
    (line,) = done.stderr.splitlines()
    assert (done.returncode, "-m pip install 'matplotlib" in line) == (3, True)
