"""The stated limits: up to one a file is read, and past it refused."""

import tracemalloc

import pytest

from ipricing.pricing.reader import caps
from tests.unit.pricing.samples import codes, pricing_yaml, read, refusal

DECLARATION = "{type: %s, valueType: BOOLEAN, defaultValue: true}"


def with_entries(section, count, body):
    entries = "".join(f"  item{number}: {body}\n" for number in range(count))
    text = pricing_yaml(more="addOns:\n  extra: {price: 1}\n")
    return text.replace(f"\n{section}:\n", f"\n{section}:\n{entries}")


def test_the_size_of_a_file():
    full = pricing_yaml(more="#").ljust(caps.MAX_BYTES, "-")
    assert read(full).name == "Inkwell"
    assert "larger than the limit of 5 MB" in refusal(full + "-").cause


@pytest.mark.parametrize(
    ("section", "most", "already", "body"),
    [
        ("features", caps.MAX_FEATURES, 3, DECLARATION % "DOMAIN"),
        ("usageLimits", caps.MAX_USAGE_LIMITS, 1, DECLARATION % "RENEWABLE"),
        ("plans", caps.MAX_PLANS, 1, "{price: 1}"),
        ("addOns", caps.MAX_ADD_ONS, 1, "{price: 1}"),
    ],
)
def test_the_size_of_a_section(section, most, already, body):
    pricing = read(with_entries(section, most - already, body))
    sections = (pricing.features, pricing.usage_limits, pricing.plans, pricing.add_ons)
    assert max(map(len, sections)) == most
    error = refusal(with_entries(section, most - already + 1, "null"))
    assert error.reason == f"{section}: has {most + 1:,} entries, and the limit is {most:,}"


def test_nesting():
    def nested(levels):
        return "custom: " + "[" * (levels - 1) + "]" * (levels - 1)

    assert read(more=nested(caps.MAX_DEPTH)).custom
    for levels in (caps.MAX_DEPTH + 1, 100_000):
        assert "more than 50 levels" in refusal(more=nested(levels)).cause


def test_the_number_of_values():
    error = refusal(more="custom: [" + "a," * caps.MAX_NODES + "]")
    assert "more than 500,000 keys and values" in error.cause


@pytest.mark.parametrize(
    ("first", "step", "cause"),
    [
        ("x", "[{0}, {0}]", "aliases expand"),
        ("{k: x}", "{{<<: [{0}, {0}], a: {0}, b: {0}}}", "aliases expand"),
        ("x" * 100_000, "[{0}, {0}]", "aliases expand"),
        ("x", "[[{0}]]", "aliases nest"),
    ],
    ids=["lists", "merges", "long text", "depth"],
)
def test_aliases_count_as_all_that_they_stand_for(first, step, cause):
    chain = "".join(f"- &a{n + 1} {step.format(f'*a{n} ')}\n" for n in range(40))
    assert cause in refusal(more=f"custom:\n- &a0 {first}\n{chain}").cause


@pytest.mark.parametrize("slot", ["name", "currency", "plan", "price"])
def test_the_length_of_a_name(slot):
    assert read(**{slot: "x" * caps.MAX_NAME_LENGTH}).plans
    error = refusal(**{slot: "x" * (caps.MAX_NAME_LENGTH + 1)})
    assert "longer than 1,000 characters" in error.cause
    assert len(str(error)) < 200


def test_tag_directives():
    error = refusal("# header\n%TAG !a! b\n---\n" + pricing_yaml())
    assert (error.line, "%TAG" in error.cause) == (2, True)


def test_the_number_of_warnings():
    found = codes(read(more="".join(f"stray{number}: 1\n" for number in range(1_000))))
    assert found == ["unknown-key"] * caps.MAX_WARNINGS + ["too-many-warnings"]


def test_memory_grows_in_proportion_to_the_file():
    def peak(count):
        data = with_entries("features", count, DECLARATION % "DOMAIN").encode()
        tracemalloc.start()
        try:
            read(data)
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(2_000) < 15 * peak(200)
