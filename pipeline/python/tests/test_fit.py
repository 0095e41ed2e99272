"""The example notebook, and a fit as Python reads it."""

import math
from pathlib import Path

import nbclient
import nbformat
import pandas as pd
import pytest

import skerry

NOTEBOOK = Path(__file__).parent.parent / "examples" / "prediction.ipynb"


def test_the_notebook_finds_the_energies_behind_its_data():
    notebook = nbclient.execute(nbformat.read(NOTEBOOK, as_version=4))

    outputs = [it for cell in notebook.cells for it in cell.get("outputs", [])]
    shown = [it["data"] for it in outputs if "data" in it]
    assert len(shown) == len(outputs)
    assert '<progress value="1.000">' in shown[0]["text/html"]
    assert sum("image/svg+xml" in it for it in shown) == 2
    run = skerry.open("results/prediction")
    found = run.fit.parameters
    assert (run.fit.verdict, run.fit.degrees_of_freedom) == ("good", 6)
    for name, truth in {"bond_energy": 0.24, "barrier": 0.3, "attempt_frequency": 5e12}.items():
        assert abs(found["value"][name] - truth) < 3 * found["stderr"][name]
        assert run.fit.correlations[name][name] == pytest.approx(1)
    assert run.fit.chi_squared == pytest.approx((run.fit.residuals["residual"] ** 2).sum())
    assert run.table.eval("velocity_low < velocity < velocity_high").all()


def test_a_fit_that_cannot_tell_parameters_apart_says_what_it_fixes():
    measured = pd.DataFrame(
        {"temperature": [500, 600], "diffusion": [1.5e-6, 1.1e-5], "diffusion_stderr": [2e-7, 1e-6]}
    )
    workflow = {
        "fit": {"data": measured, "vary": {"bond_energy": 0.26, "barrier": 0.258}},
        "parameters": {"size": 2, "temperature": 550, "field": 0},
        "stages": ["transport"],
    }

    with pytest.warns(skerry.SkerryWarning):
        fit = skerry.run(workflow, check=False).fit

    assert fit.verdict == "degenerate"
    assert fit.combinations.index.tolist() == ["bond_energy + barrier"]
    assert fit.parameters["stderr"].tolist() == [math.inf, math.inf]
    assert "degenerate" in fit._repr_html_()
