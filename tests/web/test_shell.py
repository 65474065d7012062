"""The app's own files, and the headers of answers."""

import gzip

import pytest
from gatlisti.web import shell


@pytest.fixture
def get(site):
    client = site.app.test_client()

    def get(path, **headers):
        named = {name.replace("_", "-"): value for name, value in headers.items()}
        return client.get(path, headers=named, buffered=True)

    return get


@pytest.fixture
def assets(tmp_path, monkeypatch):
    monkeypatch.setattr(shell._files, "directories", [])
    shell._files.add_files(tmp_path)
    (tmp_path / "assets").mkdir()
    return tmp_path / "assets"


@pytest.mark.parametrize(
    ("path", "kind"),
    [
        ("/", "text/html"),
        ("/sw.js", "text/javascript"),
        ("/manifest.webmanifest", "application/manifest+json"),
    ],
)
def test_an_entry_is_packed_protected_and_asked_for_again(get, path, kind):
    plain, packed = get(path), get(path, Accept_Encoding="gzip")
    assert gzip.decompress(packed.data) == plain.data
    assert get(path, Accept_Encoding="gzip, br").content_encoding == "br"
    assert (packed.mimetype, packed.headers["Cache-Control"]) == (kind, "no-cache")
    assert packed.headers["Vary"] == "Accept-Encoding"
    assert "default-src 'none'" in packed.headers["Content-Security-Policy"]
    assert "Access-Control-Allow-Origin" not in packed.headers
    assert get(path, If_None_Match=plain.headers["ETag"]).status_code == 304


def test_assets_are_immutable_and_may_be_rebuilt_under_a_running_server(get, assets):
    (assets / "old.js").write_text("old")
    assert get("/assets/old.js").headers["Cache-Control"] == "public, max-age=31536000, immutable"
    (assets / "old.js").rename(assets / "new.js")
    assert get("/assets/new.js").text == "old"
    assert get("/assets/old.js").json["error"]["code"] == "not_found"


@pytest.mark.parametrize("name", ["..", "%00", "..%5Csw.js", "%FF", "þ", "x" * 5000], ids=len)
def test_an_odd_name_is_not_found(get, name):
    assert get(f"/assets/{name}").json["error"]["code"] == "not_found"


def test_a_range_beyond_the_file_is_refused(get):
    assert get("/", Range="bytes=99999999-").json["error"]["code"] == "bad_request"


def test_a_small_answer_spends_no_bytes_on_headers(get):
    names = set(get("/healthz", Accept_Encoding="gzip").headers.keys())
    assert names == {"Content-Type", "Content-Length", "X-Content-Type-Options", "Cache-Control"}
