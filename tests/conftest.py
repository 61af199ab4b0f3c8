import os
import shutil

import pytest
from hypothesis import HealthCheck, settings

from glraster.base import language
from glraster.base.errors import NoOpenGLError
from glraster.fast import compiling
from tests.support.desktop import Desktop

# The tests have a process on every core already, and these libraries' own threads would only spin.
os.environ |= {"OPENBLAS_NUM_THREADS": "1", "LP_NUM_THREADS": "0"}

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", f"skipped in CI: {report.longrepr}"
    return report


@pytest.fixture(autouse=True)
def own_folders(tmp_path, monkeypatch):
    """No test writes into the checkout or the user's home, or follows the user's language."""
    language.use("en")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("GLRASTER_STATE", str(tmp_path / "state"))
    yield
    language.use("en")


@pytest.fixture(scope="session")
def gl():
    """The renderer's name, with its context current."""
    try:
        from glraster.gl import context

        return context.renderer()
    except NoOpenGLError as error:
        pytest.skip(str(error))


@pytest.fixture
def desktop(gl):
    if not (shutil.which("Xvfb") and shutil.which("xdotool")):
        pytest.skip("window tests need Xvfb and xdotool")
    with Desktop() as screen:
        yield screen


@pytest.fixture
def viewer(gl):
    """Opens a screen with no window, to be driven by made-up input."""
    from tests.support.robot import Robot

    robots = []

    def start(*words, **options):
        while robots:
            robots.pop().close()
        robots.append(Robot(*words, **options))
        return robots[-1]

    yield start
    for robot in robots:
        robot.close()


@pytest.fixture
def cli(capsys, monkeypatch):
    """Runs the command in this process, and gives its status, output and errors."""
    from glraster.cli.main import main

    monkeypatch.setattr(compiling, "in_background", False)  # restored, whatever `show` sets

    def run(*words):
        with pytest.raises(SystemExit) as end:
            main([str(word) for word in words])
        return (end.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def refused(cli):
    """Runs a command that must be refused, and gives its one line."""

    def run(*words):
        status, out, err = cli(*words)
        assert (status, out, err.count("\n")) == (2, "", 1), err
        return err

    return run
