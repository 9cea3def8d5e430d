"""Users have exported and edited the released models."""

import shutil

import ipricing
from ipricing.analysis.solver.model_set import ModelSet
from tests.support.models import RELEASED, by_hand
from tests.support.pricings import ZOOM


def test_they_take_todays_data_file_by_hand(tmp_path):
    folder = shutil.copytree(RELEASED, tmp_path / "models")
    data = ipricing.dzn(ipricing.load(ZOOM), ipricing.Filter(features=["cloudRecordings"]))
    assert len(by_hand(folder, "count_filtered.mzn", data, "-a")[0]) == 16


def test_unedited_they_make_nothing_stale():
    assert ModelSet.load(RELEASED).fingerprint == ModelSet.load().fingerprint
