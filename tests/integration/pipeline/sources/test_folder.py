"""What a scan takes, skips and rejects. No file's fault may become the database's."""

import os
from pathlib import Path

import pytest

from ipricing.pipeline.sources.folder import Folder
from ipricing.pricing.reader.caps import MAX_BYTES
from tests.support.pricings import independent, pricing_text


def test_other_yaml_is_counted_and_hidden_folders_are_left_alone(pipeline):
    pipeline.write("a.yml", pricing_text())
    pipeline.write("compose.yml", "services:\n  web: {image: web}\nvolumes: {}\n")
    for ignored in (".git/b.yml", "deep/.cache/b.yml", ".b.yml", "b.yml~", "b.txt"):
        pipeline.write(ignored, pricing_text("Hidden"))
    report = pipeline.ingest()
    assert (report.parsed, report.skipped, report.rejected) == (1, 1, [])
    assert pipeline.ingest().skipped == pipeline.status()["skipped"] == 1


def test_links_are_followed_but_never_round_a_loop(pipeline, tmp_path):
    pipeline.write("real/2024.yml", independent(1))
    pipeline.write("../outside/2024.yml", independent(2))
    pipeline.write("../beside.yml", pricing_text("Beside"))
    links = {"a-link": "real", "real/up": "..", "top": "..", "self": "self", "in": "../outside"}
    for name, target in links.items():
        (pipeline.folder / name).symlink_to(target)
    assert pipeline.run().rejected == []
    assert pipeline.sizes() == {"real@2024-01-31": 2, "in@2024-01-31": 4}


def test_what_cannot_be_opened_is_rejected(pipeline):
    (pipeline.folder / "dangling.yml").symlink_to("nowhere")
    (pipeline.folder / "loop.yml").symlink_to("loop.yml")
    os.mkfifo(pipeline.folder / "pipe.yml")
    pipeline.write("z.yml", pricing_text())
    report = pipeline.ingest()
    assert (report.parsed, len(report.rejected)) == (1, 3)


def test_any_file_name_is_taken_and_recognised_again(pipeline):
    long = "/".join(["世" * 80] * 12)
    names = ["with space", "it's 100% :x", "line\nbreak", "Łódź", r"caf\xe9", long, f"{long}2"]
    names.append(os.fsdecode(b"caf\xe9"))
    for number, name in enumerate(names):
        pipeline.write(f"{name}.yml", pricing_text(f"S{number}"))
    assert pipeline.ingest().parsed == len(names)
    assert pipeline.ingest().unchanged == pipeline.status()["versions"] == len(names)


@pytest.mark.parametrize(
    "text",
    [
        pricing_text() + "#" * MAX_BYTES,
        pricing_text() + "\0",
        pricing_text().replace("Sample", r'"Sam\0ple"'),
        pricing_text().replace("BASIC", r'"BA\ud800SIC"'),
        pricing_text() + '"a\\0": 1\n"a\\0": 2\n',
        pricing_text("!!!"),
    ],
    ids=["oversize", "NUL", "escaped NUL", "half a character", "NUL in the message", "no key"],
)
def test_a_faulty_file_is_recorded_and_the_others_go_on(pipeline, text):
    pipeline.write("a.yml", text)
    pipeline.write("b.yml", independent(1, name="Good"))
    pipeline.run()
    (rejected,) = pipeline.status()["details"]["rejected"]
    assert Path(rejected["file"]).name == "a.yml"
    assert pipeline.sizes() == {"good@2024-01-31": 2}


def test_extreme_values_are_stored(pipeline):
    name = "".join(chr(0x4E00 + number * 7) for number in range(900))
    pipeline.write("a.yml", pricing_text(name, plans={"P": {"price": 10**17}}))
    pipeline.write("b.yml", independent(300, date="2999-12-31"))
    assert pipeline.run().rejected == []
    assert sorted((row["configurations"], row["min_cost"]) for row in pipeline.metrics()) == [
        (1, 10**17),
        (2**300, 5),
    ]


def test_a_quick_pass_opens_only_what_has_changed(pipeline):
    folder = Folder(pipeline.folder)
    pipeline.write("a.yml", pricing_text("A"))
    path = pipeline.write("b.yml", pricing_text("B"))
    pipeline.ingest(folder)
    # The same size and the same time of modification, as `cp -p` may leave.
    before = path.stat()
    pipeline.write("b.yml", pricing_text("C"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    report = pipeline.ingest(folder, thorough=False)
    assert (report.parsed, report.unchanged) == (1, 0)


def test_a_file_that_is_still_growing_waits_for_the_next_pass(pipeline, monkeypatch):
    folder, whole = Folder(pipeline.folder), independent(3)
    # Cut there, it is a valid pricing with other figures.
    pipeline.write("a.yml", whole[: whole.index("  a2:")])
    with monkeypatch.context() as patch:
        patch.setattr("time.sleep", lambda _: pipeline.write("a.yml", whole))
        assert pipeline.ingest(folder, watching=True).parsed == 0
    pipeline.run(folder, thorough=False, watching=True)
    assert (list(pipeline.sizes().values()), len(pipeline.revisions())) == ([8], 1)
