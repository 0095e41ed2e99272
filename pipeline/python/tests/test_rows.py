"""The shapes, the generator and the cycle of a row, held against the columns of its table."""

import json
import math
import shutil
from pathlib import Path
from xml.etree import ElementTree

import h5py
import numpy as np
import pytest

import skerry

MODEL = {"model": "reduced", "bond_energy": 0.2, "barrier": 0.25}
PULSED = {"drive": "pulsed", "swing": 30, "period": 10}
CASES = {
    "square": {"stages": {"cycles": None, "shapes": None}},
    "rows": {"surface": "fcc110", "model": "full", "size": 4},
    "holes": {
        "surface": "fcc111",
        "model": "full",
        "island": "vacancy",
        "size": 4,
        "stages": {"cycles": None},
    },
    "adaptive": {
        "size": 9,
        "temperature": 400,
        "stages": {"states": {"plugin": "adaptive", "tolerance": 0.05}},
    },
    "random": PULSED,
    "clock": PULSED | {"switching": "periodic", "size": 4},
    "sine": {"drive": "sine", "period": 100, "size": 4},
    "frozen": PULSED | {"period": math.inf, "size": 3},
    "passage": {"size": 4, "stages": {"passage": {"start": "####", "goal": "##/##"}}},
}
WITH_SHAPES = [it for it in CASES if it not in ("frozen", "passage")]


@pytest.fixture(scope="module")
def run():
    return skerry.run(
        {
            "name": "rows",
            "parameters": {"size": 5, "temperature": 600, "field": 0.05} | MODEL,
            "stages": ["transport"],
            "cases": [{"name": name, **case} for name, case in CASES.items()],
        }
    )


@pytest.fixture(scope="module")
def shapes(run):
    return {name: run.row(case=name).shapes() for name in WITH_SHAPES}


def as_set(sites):
    return {(i, j) for i, j in sites.tolist()}


def circles(picture, colour):
    return len(ElementTree.fromstring(picture._repr_svg_()).findall(f".//*[@fill='{colour}']"))


@pytest.mark.parametrize("case", WITH_SHAPES)
def test_the_shapes_and_their_probabilities_give_the_mean_perimeter(run, shapes, case):
    row, found = run.row(case=case), shapes[case]
    apart = np.linalg.norm(found.positions[:, :, None] - found.positions[:, None], axis=-1)
    ends_of_bonds = ((apart > 0) & (apart < (1.5 if case == "rows" else 1.01))).sum(axis=(1, 2))
    perimeters = (6 if case == "holes" else 4) * row["size"] - ends_of_bonds

    assert len({str(it) for it in found}) == row["states"]
    assert found.probabilities @ perimeters == pytest.approx(row["perimeter"], rel=1e-12)
    assert found.complete == (case != "adaptive")
    assert (found.errors < 1e-7).all() if found.complete else np.isnan(found.errors).all()


@pytest.mark.parametrize("case", ["holes", "adaptive", "random"])
def test_the_generator_leaves_the_steady_state_at_rest(run, shapes, case):
    row = run.row(case=case)
    rates = row.generator()
    p = row.arrays("steady-state")["probability"]

    assert abs(p @ rates).sum() < 1e-8 * (p @ abs(rates)).sum()
    assert abs(rates.sum(axis=1)).max() < 1e-14 * abs(rates).max()
    of_shapes = p.reshape(row["states"], -1).sum(axis=1)
    assert of_shapes.tolist() == shapes[case].probabilities.tolist()


@pytest.mark.parametrize("case", ["square", "holes"])
def test_the_cycle_returns_to_its_shape_further_on(run, case):
    row = run.row(case=case)
    cycle = row.cycle()

    sites = as_set(cycle[0].shape.sites)
    for move in cycle:
        assert as_set(move.shape.sites) == sites
        sites ^= as_set(move.jumps[:, 0]) ^ as_set(move.jumps[:, 1])
    last = skerry.Shape(np.array(sorted(sites)), cycle[0].shape.lattice)
    shift = last.positions.mean(axis=0) - cycle[0].shape.positions.mean(axis=0)
    assert str(last) == str(cycle[0].shape)
    assert shift[0] == pytest.approx(row["cycle_distance"], abs=1e-12)
    assert circles(cycle, "#d55e00") == len(cycle) == row["cycle_length"]


def test_the_pathway_starts_at_its_shape(run):
    row = run.row(case="passage")
    pathway = row.pathway()

    assert (str(pathway[0].shape), len(pathway)) == ("####", row["pathway_length"])


def test_shapes_draw_themselves(run, shapes):
    likeliest = shapes["square"].likeliest(1)[0]

    assert likeliest.probability == pytest.approx(run.row(case="square")["likeliest_probability"])
    assert circles(likeliest, "#0072b2") == 5
    assert circles(shapes["square"], "#0072b2") == 5 * 12
    assert "likeliest 12 of 63 shapes" in shapes["square"]._repr_svg_()


def test_the_file_alone_has_what_the_report_draws(run, tmp_path, monkeypatch):
    shutil.copy(run.path, tmp_path)
    monkeypatch.chdir(tmp_path)
    row = skerry.open("results.h5").row(case="square")

    assert len(row.cycle()) == row["cycle_length"]
    likeliest = row.likeliest_shapes()[0]
    assert str(likeliest).replace("\n", "/") == row["likeliest_shape"]
    assert likeliest.error == row["likeliest_probability_error"]
    with pytest.raises(skerry.SkerryError, match="not in the store"):
        row.shapes()


def test_what_a_row_lacks_is_refused_with_the_reason(run):
    with pytest.raises(skerry.SkerryError, match="no single one describes a fixed clock"):
        run.row(case="clock").generator()
    with pytest.raises(skerry.SkerryError, match="each field has a steady state of its own"):
        run.row(case="frozen").shapes()
    with pytest.raises(skerry.SkerryError, match="the stage cycles was not asked for"):
        run.row(case="rows").cycle()
    with pytest.raises(skerry.SkerryError, match="no result of relaxation"):
        run.row(case="rows").arrays("relaxation")


def unpacked(task):
    """The shapes in the file of a task, read as docs/storage.md says."""
    with h5py.File(Path(".skerry/tasks", task[:2], task + ".h5")) as file:
        if link := json.loads(file["record"][()])["content"]["links"].get("set"):
            return unpacked(link["task"])
        (name,) = {"shapes", "sites", "boxed_shapes"} & set(file["data"])
        packed = file["data"][name][:].tobytes()
    shapes = []
    while packed:
        length = 16
        if name == "sites":
            sites = {(it % 16, it // 16) for it in packed[:length].rstrip(b"\0")}
        else:
            if name == "shapes":
                width, bits = divmod(int.from_bytes(packed[:length], "little"), 1 << 123)
            else:
                head = int.from_bytes(packed[:8], "little")
                width, height = head % 64 + 1, head // 64 % 64 + 1
                length = 8 * math.ceil((12 + width * height) / 64)
                bits = int.from_bytes(packed[:length], "little") >> 12
            sites = {(k % width, k // width) for k in range(bits.bit_length()) if bits >> k & 1}
        shapes.append(sites)
        packed = packed[length:]
    return shapes


@pytest.mark.parametrize("case", ["square", "holes", "adaptive"])
def test_shapes_are_stored_as_the_manual_says(run, shapes, case):
    assert unpacked(run.row(case=case)["states.task"]) == [as_set(it) for it in shapes[case].sites]
