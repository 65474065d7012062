import pytest

from tests.support.editing import Editor


@pytest.fixture
def editor(site):
    return Editor(site.enrol("chief", name="Varðstjóri"))
