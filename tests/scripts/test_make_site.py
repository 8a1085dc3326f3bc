"""What the build refuses, and what its server serves."""

from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from assembly.compatibility import check_features
from assembly.site import make_site
from toolchain.project import BUILD, SITE, BuildError
from toolchain.server import serving


def test_files_that_are_not_from_a_build_are_left_alone(tmp_path):
    photo = tmp_path / "assets/photo.jpg"
    photo.parent.mkdir()
    photo.write_bytes(b"mine")
    with pytest.raises(BuildError, match="not from an earlier build"):
        make_site(tmp_path)
    assert photo.read_bytes() == b"mine"
    with pytest.raises(BuildError, match="source"):
        make_site(SITE)


@pytest.mark.parametrize(
    ("content", "message"),
    [(None, "lab.csv"), ("tag,form,tm_c\nPPP,beta,66\nXYZ,beta,20\n", "XYZ")],
)
def test_a_lab_file_that_cannot_be_used_whole_stops_the_build(tmp_path, content, message):
    if content:
        (tmp_path / "lab.csv").write_text(content, encoding="utf-8")
    with pytest.raises(BuildError, match=message):
        make_site(tmp_path / "site", tmp_path / "lab.csv")
    assert not (tmp_path / "site").exists()


@pytest.mark.parametrize(
    ("name", "line"),
    [("view.css", "a { color: light-dark(red, blue) }"), ("view.js", "Object.groupBy(rows, key)")],
)
def test_a_feature_that_an_older_safari_lacks_stops_the_build(tmp_path, name, line):
    (tmp_path / name).write_text(f"\n{line}\n", encoding="utf-8")
    with pytest.raises(BuildError, match=f"(?s)Safari 16.4.*{name}:2"):
        check_features(tmp_path)


@pytest.mark.parametrize(
    ("path", "status"),
    [("/tpc/", 200), ("/", 302), ("/tpc", 302), ("/index.html", 404), ("/tpc/../beside.txt", 404)],
)
def test_the_server_keeps_to_its_sub_path(tmp_path, path, status):
    (tmp_path / "site").mkdir()
    (tmp_path / "site/index.html").touch()
    (tmp_path / "beside.txt").touch()
    with serving(tmp_path / "site") as url:
        connection = HTTPConnection("127.0.0.1", urlsplit(url).port)
        connection.request("GET", path)
        assert connection.getresponse().status == status
        connection.close()


@pytest.mark.parametrize("name", ["package-lock.json", "requirements.txt", "requirements-site.txt"])
def test_a_lock_file_names_no_registry(name):
    text = (BUILD / name).read_text(encoding="utf-8")
    assert '"resolved"' not in text
    assert "index-url" not in text
