"""The compose file keeps a deployment private, and starts its roles in order."""

import re
from pathlib import Path

import pytest
import yaml

ROOT = Path(__file__).parents[2]
SERVICES = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
REQUIRED_VARIABLE = re.compile(r"\$\{\w+:\?[^}]+\}")


def test_only_the_api_is_published_and_only_on_loopback():
    published = {name: service["ports"] for name, service in SERVICES.items() if "ports" in service}
    assert list(published) == ["api"]
    assert all(port.startswith("127.0.0.1:") for port in published["api"])
    assert not any("network_mode" in service for service in SERVICES.values())


@pytest.mark.parametrize("name", SERVICES)
def test_every_secret_is_a_required_variable(name):
    service = SERVICES[name]
    secrets = []
    for variable, value in service["environment"].items():
        if variable.endswith(("_PASSWORD", "_TOKEN", "_AUTH")):
            secrets.append(value)
        elif variable.endswith("_URL"):
            secrets.append(re.search(r"://\w*:(.*)@", value)[1])
    if name == "redis":
        secrets.append(service["command"][service["command"].index("--requirepass") + 1])
    assert secrets
    assert all(REQUIRED_VARIABLE.fullmatch(secret) for secret in secrets)


@pytest.mark.parametrize("name", sorted(SERVICES.keys() - {"migrate"}))
def test_every_lasting_service_has_a_health_check(name):
    assert SERVICES[name]["healthcheck"]["test"][0] in ("CMD", "CMD-SHELL")


@pytest.mark.parametrize("name", ["watcher", "worker", "api"])
def test_a_role_waits_for_the_migration(name):
    assert SERVICES[name]["depends_on"]["migrate"]["condition"] == "service_completed_successfully"


def test_the_image_does_not_run_as_root():
    users = re.findall(r"^USER (\S+)", (ROOT / "ops/Dockerfile").read_text(), re.MULTILINE)
    assert users[-1] not in ("root", "0")
