import numpy as np
import pytest

import cosim
from cosim.results.report import traces
from scenarios.browser import NoBrowser, chromium, opened
from scenarios.runs import COARSE, case

NAMES = [
    "</script><script>alert(1)</script>",
    "<b>\"a\" & 'b'</b> &amp; <!--<script>",
    "<a href='x'>$x^2$</a> %{y}<br>",
]
LINES = "plot.data.map(({name, x, y, yaxis}) => ({name, yaxis, x: [...x], y: [...y]}))"
WINDOW = "plot.layout.xaxis.range"


@pytest.fixture(scope="module")
def browser():
    try:
        with chromium() as running:
            yield running
    except NoBrowser as reason:
        pytest.skip(str(reason))


@pytest.fixture(scope="module")
def results(browser, tmp_path_factory):
    variants = {
        name: {"feedback": {"baseline": {"damping": 0.5 + n / 5}}} for n, name in enumerate(NAMES)
    }
    chain = [{"lost": {"start": 30, "end": 50}}]
    lidar = {"device": "pulsed-4beam", "chain": chain, "processor": "gate-average"}
    keys = case(duration=60, wind=COARSE | {"seeds": 2}, lidar=lidar, variants=variants)
    return cosim.run(keys, tmp_path_factory.mktemp("browser"), jobs=1)


@pytest.fixture(scope="module")
def page(browser, results):
    with opened(browser, results.folder / "report.html") as shown:
        yield shown


def stored(results, variant, seed):
    return results.series(results.runs.set_index(["variant", "seed"]).name[NAMES[variant], seed])


def lines(page, panel):
    return [line for line in page.evaluate(LINES) if line["yaxis"] == panel]


def choose(page, label):
    page.select_option("#run", label=label)
    page.wait_for_selector(f'#plot[data-shown="{label}"]')


def test_the_reader_chooses_a_run_and_sees_its_stored_samples(page, results):
    for seed in (2, 1):
        choose(page, f"18 m/s, seed {seed}")
        for variant, line in zip(range(3), lines(page, "y2"), strict=True):
            speed = stored(results, variant, seed).RotSpeed
            assert line["x"] == pytest.approx(speed.index.to_numpy())
            assert line["y"] == pytest.approx(speed.to_numpy(), abs=np.ptp(speed) / 8000)
    estimate, *_, true = lines(page, "y")
    run = stored(results, 0, 1)
    assert true["name"] == "true"
    assert 0 < run.REWSValid.mean() < 1
    assert list(np.isnan(estimate["y"])) == list(run.REWSValid == 0)


def test_a_drag_zooms_every_panel_and_the_window_outlasts_other_choices(page, results):
    choose(page, "18 m/s, seed 1")
    page.locator("#plot").scroll_into_view_if_needed()
    box = page.locator("#plot .nsewdrag").nth(1).bounding_box()
    y = box["y"] + box["height"] / 2
    page.mouse.move(box["x"] + 0.25 * box["width"], y)
    page.mouse.down()
    page.mouse.move(box["x"] + 0.5 * box["width"], y, steps=4)
    page.mouse.up()
    page.wait_for_function("document.getElementById('from').value > 20")
    assert page.evaluate(WINDOW) == pytest.approx([25, 40], abs=0.2)
    assert page.evaluate("plot.data.every((line) => (line.xaxis ?? 'x') === 'x')")
    pitch = np.array([stored(results, n, 1).BldPitch1.loc[25:40] for n in range(3)])
    assert np.diff(page.evaluate("plot.layout.yaxis3.range")) < 1.2 * np.ptp(pitch)

    choose(page, "18 m/s, seed 2")
    page.get_by_label("GenPwr").check()
    page.locator("#variants input").nth(0).uncheck()
    assert page.evaluate(WINDOW) == pytest.approx([25, 40], abs=0.2)
    power = lines(page, "y5")
    assert len(power) == 2
    assert max(power[0]["y"]) == pytest.approx(stored(results, 1, 2).GenPwr.max())
    page.locator("#variants input").nth(0).check()
    page.locator("#plot .nsewdrag").nth(1).dblclick(force=True)
    page.wait_for_function("document.getElementById('from').value == 10")
    assert page.evaluate(WINDOW) == pytest.approx([10, 70])


def test_names_stay_text_in_the_page_and_in_the_plot(page):
    assert page.locator("#variants label").all_text_contents() == NAMES
    assert f"{NAMES[1]} against {NAMES[0]}" in page.locator("section").first.inner_text()
    page.locator("#plot .nsewdrag").nth(1).hover(force=True)
    page.wait_for_selector(".hoverlayer .legendtext")
    labels = page.locator(".hoverlayer .legendtext").all_text_contents()
    assert {label.rpartition(" : ")[0] for label in labels} == set(NAMES)
    assert not page.locator("#plot a, section b, a[href='x']").count()


def test_on_a_phone_a_link_opens_a_thinned_run_with_its_peaks(browser, results, monkeypatch):
    monkeypatch.setattr(traces, "FEWEST_POINTS", 100)
    monkeypatch.setattr(traces, "BYTES_A_POINT", 1e6)
    run = results.runs.name.iloc[-1]
    cosim.report(results.folder, traces=run)
    with opened(browser, results.folder / "report.html", 390, f"#run={run}&channel=GenPwr") as page:
        assert page.evaluate("document.documentElement.scrollWidth") == 390
        assert "lowest and highest sample in each 1.2" in page.inner_text("#about")
        line, power = lines(page, "y")[2], results.series(run).GenPwr
        assert len(line["y"]) <= 102
        assert max(line["y"]) == pytest.approx(power.max())
        assert line["y"] == pytest.approx(
            np.interp(line["x"], power.index, power), abs=np.ptp(power) / 8000
        )
        page.tap("#zoom-in")
        page.tap("#later")
        assert page.evaluate(WINDOW) == pytest.approx([40, 70])
        page.evaluate("(run) => location.hash = `run=${run}`", results.runs.name[0])
        page.wait_for_selector("#missing")
        assert f"--traces {results.runs.name[0]}" in page.inner_text("#missing")
