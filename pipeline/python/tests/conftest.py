import pytest


@pytest.fixture(scope="session", autouse=True)
def folder(tmp_path_factory):
    """All tests work in one empty folder, and so share a store."""
    path = tmp_path_factory.mktemp("work")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(path)
        patch.delenv("SKERRY_STORE", raising=False)
        yield path
