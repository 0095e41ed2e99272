"""Running a workflow, and reading its tables."""

import math
import shutil
from pathlib import Path

import h5py
import numpy as np
import pandas as pd
import pytest

import skerry

KT_PER_KELVIN = 8.617333262e-5


@pytest.fixture(scope="module")
def sweep():
    return skerry.run(
        {
            "name": "<sweep>",
            "parameters": {
                "size": range(1, 3),
                "temperature": (600, "500 K"),
                "field": np.linspace(0.1, 0.3, 3) / 10,
            },
            "stages": {"transport": None},
            "summaries": {"best": {"maximum": "velocity", "over": "field"}},
            "checks": [{"name": "it follows the force", "of": "velocity", "sign": "positive"}],
        },
        out="sweep",
    )


def test_the_table_is_that_of_the_csv_file(sweep):
    csv = pd.read_csv(sweep.path.with_suffix(".csv"), float_precision="round_trip")

    assert list(sweep.table) == list(csv)
    for name in ["size", "field", "status", "velocity", "velocity_error", "transport.task"]:
        assert sweep.table[name].tolist() == csv[name].tolist()
    assert sweep.table["size"].dtype == np.int64
    assert (sweep.units["temperature"], sweep.units["size"]) == ("K", "")
    assert sweep.checks["verdict"].tolist() == ["holds"]
    assert len(sweep.summaries["best"]) == 4
    assert sweep.fit is None
    assert "&lt;sweep&gt;" in sweep._repr_html_() and "<sweep>" not in sweep._repr_html_()


def test_the_grid_has_each_value_at_its_parameters(sweep):
    grid = sweep.to_xarray()

    assert dict(grid.sizes) == {"size": 2, "temperature": 2, "field": 3}
    assert grid["field"].attrs["units"] == "eV"
    assert grid["model"].item() == "reduced"
    atom = grid.sel(size=1)
    ratio = 2 * np.tanh(atom["field"] / (KT_PER_KELVIN * atom["temperature"]))
    assert float(abs(atom["velocity"] / atom["diffusion"] / ratio - 1).max()) < 1e-9
    with pytest.raises(ValueError, match="tell them apart"):
        sweep.to_xarray(["size"])


def test_a_row_is_found_by_its_values(sweep):
    row = sweep.row(size=2, temperature=500, field=0.03 * (1 + 1e-15))

    assert row.number == sweep.row(-1).number == 11
    assert row["velocity"] == sweep.table["velocity"][11]
    with pytest.raises(LookupError, match=r"3 rows have .* choose by field"):
        sweep.row(size=2, temperature=500)
    with pytest.raises(LookupError, match=r"0 rows have .* size \[1, 2\]"):
        sweep.row(size=7)


def test_opening_needs_neither_the_command_nor_the_store(sweep, tmp_path, monkeypatch):
    for name in ["sweep", "sweep/results.h5", sweep.id[:12]]:
        assert skerry.open(name).id == sweep.id
    shutil.copy(sweep.path, tmp_path)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", "")

    pd.testing.assert_frame_equal(skerry.open("results.h5").table, sweep.table)
    with pytest.raises(skerry.SkerryError, match="not on the PATH"):
        skerry.run({})


def test_a_file_that_was_altered_or_is_no_run_is_refused(sweep, tmp_path):
    copy = shutil.copy(sweep.path, tmp_path)
    with h5py.File(copy, "r+") as file:
        file["table/velocity"][3] *= 2

    with pytest.raises(skerry.SkerryError, match="/table/velocity does not match"):
        skerry.open(copy)
    with pytest.raises(skerry.SkerryError, match="cannot read"):
        skerry.open("sweep/results.csv")
    with pytest.raises(skerry.SkerryError, match="not the file of a run"):
        skerry.open(next(Path(".skerry/tasks").glob("*/*.h5")))
    with pytest.raises(FileNotFoundError):
        skerry.open("nowhere.h5")


def test_rows_are_found_across_the_store(sweep):
    found = skerry.find("temperature=500 K", "size=2", "field<=30 meV").loc[sweep.id]

    assert found["velocity"].to_dict() == sweep.table["velocity"][9:].to_dict()


def test_a_wrong_workflow_raises_its_cause(tmp_path):
    file = tmp_path / "wrong.yaml"
    file.write_text("stages: [transport]\nparameters: {size: 2, temperatur: 500, field: 0}\n")

    with pytest.raises(skerry.WorkflowError, match="temperatur") as raised:
        skerry.run(file)
    assert raised.value.line == 2
    assert "did you mean 'temperature'" in raised.value.cure
    with pytest.raises(skerry.WorkflowError, match="cannot hold a set"):
        skerry.run({"parameters": {"size": {1, 2}}})


def test_doubts_are_warnings_and_a_failure_keeps_its_table():
    workflow = {
        "parameters": {"size": 3, "temperature": 700, "field": 0.05},
        "cases": [
            {"name": "simulated", "stages": {"monte-carlo": {}, "cross-validation": None}},
            {"name": "pulsed", "drive": "pulsed", "swing": 20, "period": [10, math.inf]},
        ],
        "stages": ["transport"],
        "checks": [{"name": "it drifts backwards", "of": "velocity", "sign": "negative"}],
    }
    reports = []

    with (
        pytest.warns(skerry.SkerryWarning, match="not mixed") as warned,
        pytest.raises(skerry.RunError, match="it drifts backwards") as raised,
    ):
        skerry.run(
            workflow,
            set={"cases.simulated.stages.monte-carlo.max_hops": [640, 1e6]},
            progress=lambda fraction, text: reports.append(fraction),
        )

    run = raised.value.run
    assert warned[0].filename == __file__
    assert len(reports) > 1 and reports[-1] == 1
    assert run.status == "failed"
    assert run.table["agrees"].tolist() == [pd.NA, True, pd.NA, pd.NA]
    assert run.table["period"].tolist()[2:] == [10, math.inf]
    assert "but 1 with no error bar" in run._repr_html_()
    grid = run.to_xarray()
    assert "case" in grid.dims and "drive" not in grid.dims
    assert int(grid["velocity"].count()) == 4


def test_an_interrupt_ends_the_command():
    def interrupt(fraction, text):
        if "tasks" in text:
            raise KeyboardInterrupt

    endless = {"until": {"velocity": 1e-9}, "max_hops": 1e15}
    parameters = {"size": 3, "temperature": 700, "field": 0.05}

    with pytest.raises(KeyboardInterrupt):
        skerry.run(
            {"parameters": parameters, "stages": {"monte-carlo": endless}}, progress=interrupt
        )
