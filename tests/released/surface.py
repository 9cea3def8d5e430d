"""Observes the public surface as a map of facts, through nothing but that surface.

`python -m tests.released.surface FILE` records it for a release.
"""

import csv
import dataclasses
import inspect
import json
import shutil
import sys
import tempfile
from collections.abc import Mapping
from importlib.metadata import entry_points
from pathlib import Path

import httpx2
import psycopg
from prometheus_client.parser import text_string_to_metric_families

import ipricing
from tests.support.product import Product, eventually

HERE = Path(__file__).parent
ZOOM = HERE / "pricings" / "zoom.yml"

# Each is run in turn, with every format that it takes. `{}` is the scratch folder.
COMMANDS = """
    run {}/pricings
    metrics
    evolution desk
    evolution nobody
    trends
    trends --metric min_cost
    trends --growth
    findings
    questions
    revisions zoom
    timings
    timings --each
    retire desk@2022-11-07
    status
    retire desk@2022-11-07 --undo
    analyze zoom
    analyze {}/pricings/zoom.yml
    validate {}/pricings/zoom.yml
    validate {}/pricings/desk
    validate {}/pricings/broken.yml
    count zoom
    count {}/pricings/zoom.yml --max-cost 1 --feature reports
    count {}/pricings/zoom.yml --feature nothing
    count {}/unknown.yml
    subscriptions {}/pricings/zoom.yml
    optimum {}/pricings/zoom.yml --max
    optimum {}/pricings/zoom.yml --max-cost 1 --feature reports
    cost {}/pricings/zoom.yml --plan PRO --add-on hugeMeetings
    cost {}/pricings/zoom.yml --plan BASIC --add-on phoneDialing
    check {}/pricings/zoom.yml --plan PRO --add-on hugeMeetings
    check {}/pricings/zoom.yml --plan BASIC --add-on phoneDialing
    diff {}/pricings/desk/2022.yml {}/pricings/desk/2024.yml
    dzn {}/pricings/zoom.yml
    models export {}/exported
    db upgrade
    ping
    SOLVER=absent count {}/pricings/zoom.yml
    MODELS={}/models status
    MODELS={}/models reprocess --dry-run
    MODELS={}/models reprocess --wait
    reprocess --report
"""
_VERSION = "/api/v1/saas/zoom/versions/latest"
READS = f"""
    /healthz /readyz /api/v1/metrics?limit=2 /api/v1/saas /api/v1/saas/nobody/evolution
    /api/v1/saas/desk/evolution /api/v1/saas/zoom/revisions {_VERSION} {_VERSION}/yaml
    /api/v1/diff?before=zoom&after=desk /api/v1/trends /api/v1/trends?metric=max_cost
    /api/v1/trends?metric=nothing /api/v1/trends/growth /api/v1/findings /api/v1/questions
    /api/v1/timings /api/v1/timings/each /api/v1/status /api/v1/reprocess/1
    /api/v1/metrics?format=csv
"""
QUESTIONS = {
    **{name: {} for name in ("metrics", "validate", "count", "subscriptions", "dearest")},
    "cheapest": {"features": ["reports"], "at_least": {"recordingsCloudStorage": 1}},
    "optimum": {"plan": "PRO", "max_cost": "100", "limit": 1},
    "cost": {"plan": "PRO", "add_ons": ["hugeMeetings"]},
    "check": {"plan": "PRO", "add_ons": {"hugeMeetings": 1}},
}
_COLUMNS = """
    SELECT table_name || '.' || column_name, udt_name || ' at ' || ordinal_position
    FROM information_schema.columns WHERE table_schema = 'analytics'
    UNION ALL
    SELECT 'trend()', pg_get_function_arguments(oid) || pg_get_function_result(oid)
    FROM pg_proc WHERE proname = 'trend'
"""


def observe(folder):
    """Fact -> its value. Whatever a later release may add is a fact of its own."""
    _prepare(folder)
    (script,) = entry_points(group="console_scripts", name="ipricing")
    command_line = sys.modules[script.load().__module__].cli
    facts = dict(_options(command_line, "ipricing"))
    facts |= _python(folder)
    with Product(folder) as product:
        url = product.serve()
        product.start("worker")
        facts |= _commands(product, command_line)
        with httpx2.Client(base_url=url, trust_env=False, timeout=60) as client:
            facts |= _routes(client)
        with psycopg.connect(product.run("db", "url").stdout.strip()) as connection:
            facts |= {f"view {name}": kind for name, kind in connection.execute(_COLUMNS)}
    return facts


def broken_promises(released, now):
    return [
        f"{fact}: was {value}, is {now.get(fact, 'gone')}"
        for fact, value in released.items()
        # A field that was only ever seen as null has promised no type, and an option may become
        # repeatable.
        if fact not in now
        or value not in (now[fact], "null", str(now[fact]).removesuffix(", repeatable"))
    ]


def _prepare(folder):
    pricings = shutil.copytree(HERE / "pricings", folder / "pricings")
    zoom = ZOOM.read_text()
    (pricings / "zoom2.yml").write_text(zoom.replace("15.99", "16.99"))
    (pricings / "broken.yml").write_text(zoom.replace("currency: USD", "currency: [USD]"))
    (folder / "unknown.yml").write_text(zoom.replace("    - BUSINESS\n", "    - NOWHERE\n"))
    rules = shutil.copytree(HERE / "models", folder / "models") / "valid_subscription.mzn"
    rules.write_text(rules.read_text().replace("not (rival in add_ons)", "true"))


def _options(command, path):
    yield f"command {path}", "exists"
    positions = [parameter for parameter in command.params if parameter.param_type_name != "option"]
    required = [p.opts[0] for p in command.params if p.required and p not in positions]
    yield f"command {path} requires", f"{sum(p.required for p in positions)} arguments, {required}"
    for number, argument in enumerate(positions):
        yield f"command {path} argument {number}", f"{argument.type.name} x{argument.nargs}"
    for option in command.params:
        for spelling in option.opts if option not in positions else ():
            kind = "flag" if option.is_flag else option.type.name
            yield f"command {path} {spelling}", f"{kind}{', repeatable' * option.multiple}"
            for choice in getattr(option.type, "choices", ()):
                yield f"command {path} {spelling} {choice}", "exists"
    for name, subcommand in getattr(command, "commands", {}).items():
        yield from _options(subcommand, f"{path} {name}")


def _commands(product, command_line):
    facts = {}
    for line in map(str.strip, COMMANDS.strip().splitlines()):
        words = [w.replace("{}", str(product.folder)) for w in line.split()]
        settings = dict([words.pop(0).split("=")] if "=" in words[0] else [])
        options = command_line.commands[words[0]].params
        formats = next((o.type.choices for o in options if "--format" in o.opts), ())
        for form in [form for form in ("json", "csv") if form in formats] or [None]:
            arguments = [*words, *(["--format", form] if form else [])]
            done = product.run(*arguments, status=None, **settings)
            facts[f"`{line}` exits"] = done.returncode
            if form and done.stdout:
                facts |= _body(f"`{line}`", form, done.stdout)
    return facts


def _routes(client):
    answers = {f"GET {path}": client.get(path) for path in READS.split()}
    for operation, question in QUESTIONS.items():
        job = client.post(f"{_VERSION}/{operation}", json=question).headers["Location"]
        eventually(lambda job=job: client.get(job).json()["status"] == "ok")
        answers[f"GET job of {operation}"] = client.get(job)
        answers[f"POST {operation}"] = client.post(f"{_VERSION}/{operation}", json=question)
    invalid = (HERE / "pricings/desk/2023.yml").read_bytes()
    answers["POST validate a file"] = client.post("/api/v1/validate", content=invalid)
    answers["POST pricings"] = client.post("/api/v1/pricings", content=ZOOM.read_bytes())
    answers["POST dry run"] = client.post("/api/v1/reprocess", json={"dry_run": True})
    answers["POST reprocess"] = client.post("/api/v1/reprocess", json={"failed": True})

    facts = dict(_described(client.get("/openapi.json").json()))
    for name, answer in answers.items():
        kind = answer.headers["Content-Type"].partition(";")[0]
        facts[f"{name} answers"] = f"{answer.status_code} {kind}"
        if kind != "text/plain":
            facts |= _body(name, kind.partition("/")[2], answer.text)
    for family in text_string_to_metric_families(client.get("/metrics").text):
        for sample in family.samples:
            facts[f"series {sample.name}"] = f"{family.type} by {sorted(sample.labels)}"
    return facts


def _described(openapi):
    named = openapi["components"]["schemas"]

    def kind(schema):
        parts = (
            named.get(p.get("$ref", "").split("/")[-1], p) for p in schema.get("anyOf", [schema])
        )
        return " or ".join(sorted({part["type"] for part in parts}))

    for path, methods in openapi["paths"].items():
        for method, route in methods.items():
            parameters = route.get("parameters", ())
            yield (
                f"route {method} {path} requires",
                [p["name"] for p in parameters if p["required"]],
            )
            for parameter in parameters:
                yield f"route {method} {path} {parameter['name']}", kind(parameter["schema"])
    for name in ("QuestionRequest", "ReprocessRequest"):
        body = named[name]
        yield f"body {name} requires", body.get("required", [])
        yield from ((f"body {name}.{key}", kind(s)) for key, s in body["properties"].items())


def _body(name, form, text):
    if form == "csv":
        header = next(csv.reader(text.splitlines()))
        return {f"{name} column {column}": place for place, column in enumerate(header)}
    return _shape(f"{name} field ", json.loads(text))


def _shape(name, value):
    """The types found at each path into the value."""
    found = {}

    def visit(path, part):
        kind = "number" if isinstance(part, float) else type(part).__name__
        if isinstance(part, Mapping):
            kind, parts = "map", {f"{path}.{key}": item for key, item in part.items()}.items()
        elif isinstance(part, list | tuple):
            parts = [(f"{path}[]", item) for item in part]
        elif dataclasses.is_dataclass(part):
            names = [field.name for field in dataclasses.fields(part)]
            kind, parts = "object", [(f"{path}.{key}", getattr(part, key)) for key in names]
        else:
            parts = []
        found.setdefault(path, set()).update([] if part is None else [kind])
        for inner in parts:
            visit(*inner)

    visit(name, value)
    return {path: " or ".join(sorted(kinds)) or "null" for path, kinds in found.items()}


def _python(folder):
    facts = {}
    for name in ipricing.__all__:
        public = getattr(ipricing, name)
        if inspect.isclass(public) and issubclass(public, Exception):
            facts[f"python {name} is ours"] = issubclass(public, ipricing.IpricingError)
            continue
        parameters = inspect.signature(public).parameters.values()
        facts[f"python {name} requires"] = [p.name for p in parameters if p.default is p.empty]
        for place, p in enumerate(parameters):
            position = "keyword" if p.kind is p.KEYWORD_ONLY else place
            facts[f"python {name}({p.name})"] = f"{position}, default {p.default!r}"

    zoom, faulty = ipricing.loads(ZOOM.read_text()), ipricing.load(HERE / "pricings/desk/2023.yml")
    for name in ("name", "date", "currency", "features", "usage_limits", "plans", "add_ons"):
        value = getattr(zoom, name)
        facts[f"python pricing.{name}"] = "map" if isinstance(value, Mapping) else str(type(value))
    nothing = ipricing.Filter(features=["reports"], max_cost=1)
    answers = {
        "analyze": ipricing.analyze(zoom),
        "validate": ipricing.validate(faulty),
        "count": [ipricing.count(zoom), ipricing.count(zoom, nothing)],
        "subscriptions": ipricing.subscriptions(zoom),
        "optimum": ipricing.optimum(zoom, maximize=True),
        "cost": ipricing.cost(zoom, "PRO", ["hugeMeetings"]),
        "check": ipricing.check(zoom, "PRO", {"hugeMeetings": 1}),
        "dzn": ipricing.dzn(zoom),
    }
    try:
        ipricing.load(folder / "pricings" / "broken.yml")
    except ipricing.UnreadablePricingError as error:
        answers["error"] = {key: getattr(error, key) for key in ("file", "line", "field", "cause")}
    return facts | _shape("python answer", answers)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, Path(sys.argv[1]).open("x") as record:
        json.dump(observe(Path(scratch)), record, indent=0)
        record.write("\n")
