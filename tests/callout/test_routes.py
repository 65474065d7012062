import pytest
from gatlisti.addresses import KNOWN_HOSTS, find_origin
from gatlisti.config import Config, ConfigError

from tests.support.api import BRIGADE, POLICE, Client
from tests.support.push_service import encode

TEST_PUSH = "/plans/keflavik/test-push"


def test_only_plain_https_on_a_listed_host_is_taken(site, service):
    phone, good, host = site.enrol(), service.make_inbox("").to_json(), service.host
    for endpoint in (
        f"http://{host}/a",
        f"https://{host}",
        f"https://user@{host}/a",
        f"https://{host}@push.example/a",
        f"https://{host}\\@push.example/a",
        f"https://{host}/a\r\nX: y",
        "https://localhost/a",
        "https://push.example/a",
        7,
    ):
        answer = phone.request("PUT", "/push/subscription", good | {"endpoint": endpoint})
        assert (answer.status, answer.error["message"][:9]) == (400, "endpoint:")


def test_a_wildcard_covers_subdomains_and_nothing_else():
    hosts = ("*.push.example",)
    assert find_origin("https://Web.push.example:443/a?b=%2B", hosts) == "https://web.push.example"
    for host in ("push.example", "xpush.example", "a.push.example.test", "a.push.example:8443"):
        with pytest.raises(ValueError, match="not among"):
            find_origin(f"https://{host}/a", hosts)


def test_bad_keys_are_refused_by_name(site, service):
    phone, good = site.enrol(), service.make_inbox("").to_json()
    off_curve = encode(b"\x04" + b"\x01" * 64)
    for name, key in (("p256dh", off_curve), ("p256dh", "þ"), ("auth", "abc"), ("auth", None)):
        body = good | {"keys": good["keys"] | {name: key}}
        answer = phone.request("PUT", "/push/subscription", body)
        assert (answer.status, answer.error["message"].split(":")[0]) == (400, f"keys.{name}")


def test_a_test_push_reaches_only_those_whom_the_caller_may_test(site, service, command, deliver):
    member, chief, police = site.enrol(), site.enrol("chief"), site.enrol(unit=POLICE)
    inbox, other = service.subscribe(member), service.subscribe(police)
    stranger = {"phone": police.device["phone"]}
    assert member.post(TEST_PUSH).json == {"queued": 1}
    assert chief.post(TEST_PUSH, {}).json == {"queued": 0}
    assert chief.post(TEST_PUSH, {"unit": BRIGADE}).json == {"queued": 1}
    assert chief.post(TEST_PUSH, {"phone": member.device["phone"]}).json == {"queued": 1}
    assert member.post(TEST_PUSH, {"unit": BRIGADE}).status == 403
    assert chief.post(TEST_PUSH, {"unit": POLICE}).status == 403
    assert chief.post(TEST_PUSH, {"unit": BRIGADE} | stranger).status == 403
    assert command.post(TEST_PUSH, {"unit": "nobody"}).status == 400
    assert command.post(TEST_PUSH, {"phone": "nobody"}).status == 404
    assert command.post("/plans/akureyri/test-push", {}).status == 403
    assert Client(site.send).post(TEST_PUSH, {}).status == 401
    deliver()
    assert (inbox.kinds, other.kinds) == (["test"], [])
    assert command.post(TEST_PUSH, stranger).json == {"queued": 1}
    police.request("DELETE", "/push/subscription")
    deliver()
    assert other.kinds == []


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("PUSH_HOSTS", "https://push.example"),
        ("PUSH_HOSTS", "*"),
        ("PUSH_SUBJECT", "mailto:a@localhost"),
        ("PUSH_SUBJECT", "https://laptop.local"),
        ("PUSH_CA", "missing.pem"),
        ("PUSH_CA", __file__),
    ],
    ids=range(6),
)
def test_a_bad_setting_is_named_at_start(tmp_path, monkeypatch, name, value):
    monkeypatch.setenv(f"GATLISTI_{name}", value)
    with pytest.raises(ConfigError, match=name):
        Config.from_environment(tmp_path)


def test_the_subject_is_the_public_address_unless_apple_would_refuse_it(tmp_path, monkeypatch):
    monkeypatch.setenv("GATLISTI_URL", "https://gatlisti.example.org")
    config = Config.from_environment(tmp_path)
    assert (config.find_push_subject(), config.push_hosts) == (config.public_url, KNOWN_HOSTS)
    monkeypatch.setenv("GATLISTI_URL", "https://localhost:8000")
    assert Config.from_environment(tmp_path).find_push_subject().startswith("mailto:")


@pytest.mark.parametrize("host", ["gatlisti.lan", "x.internal:8443", "a.test", "bill.home.arpa"])
def test_a_private_name_is_never_the_subject(tmp_path, monkeypatch, caplog, host):
    placeholder = Config.from_environment(tmp_path).find_push_subject()
    monkeypatch.setenv("GATLISTI_URL", f"https://{host}")
    assert Config.from_environment(tmp_path).find_push_subject() == placeholder
    monkeypatch.setenv("GATLISTI_PUSH_SUBJECT", f"mailto:a@{host.upper()}")
    assert Config.from_environment(tmp_path).find_push_subject() == placeholder
    assert "GATLISTI_PUSH_SUBJECT" in caplog.text


def test_an_unusual_domain_is_the_subject_only_if_the_operator_names_it(tmp_path, monkeypatch):
    monkeypatch.setenv("GATLISTI_URL", "https://gatlisti.devhost")
    assert Config.from_environment(tmp_path).find_push_subject().startswith("mailto:")
    monkeypatch.setenv("GATLISTI_URL", "https://lan.example.is:8443")
    assert Config.from_environment(tmp_path).find_push_subject() == "https://lan.example.is:8443"
    monkeypatch.setenv("GATLISTI_PUSH_SUBJECT", "mailto:a@example.rescue")
    assert Config.from_environment(tmp_path).find_push_subject() == "mailto:a@example.rescue"


@pytest.mark.parametrize("host", ["fcm.googleapis.com", "jmt17.google.com"])
def test_every_channel_of_chrome_may_subscribe(host):
    assert find_origin(f"https://{host}/fcm/send/a:b", KNOWN_HOSTS) == f"https://{host}"
