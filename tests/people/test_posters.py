from concurrent.futures import ThreadPoolExecutor

from gatlisti.people.models import Device, Invite
from gatlisti.times import DAY, now
from sqlalchemy import select, update

from tests.support.api import BRIGADE, POLICE, Client

POSTERS = "/plans/keflavik/posters"
INVITES = "/plans/keflavik/invites"
WANTED = [
    {"unit": unit, "role": role} for unit in (POLICE, BRIGADE) for role in ("member", "chief")
]


def make(client, wanted=WANTED, **more):
    return client.post(POSTERS, {"posters": wanted, **more})


def list_codes(answer):
    return [poster["code"] for poster in answer.json["posters"]]


def test_each_poster_lets_a_phone_in_as_what_it_names(site):
    made = make(site.enrol("admin"), address="https://example.org")
    for wanted, poster in zip(WANTED, made.json["posters"], strict=True):
        assert poster["url"] == f"https://example.org/#join={poster['code']}"
        joined = Client(site.send).post("/enrol", {"code": poster["code"], "name": "Bíll 1"})
        assert joined.json["device"].items() >= wanted.items()


def test_a_request_that_is_repeated_makes_nothing_more(site):
    admin = site.enrol("admin")
    before = len(admin.get(INVITES).json["invites"])
    with ThreadPoolExecutor() as pool:
        first, second = pool.map(lambda _: list_codes(make(admin)), range(2))
    assert first == second
    assert list_codes(make(admin, WANTED * 2)) == first
    assert len(admin.get(INVITES).json["invites"]) == before + len(WANTED)


def test_a_poster_that_was_withdrawn_or_ends_at_another_time_is_not_used_again(site):
    admin = site.enrol("admin")
    [first] = make(admin, WANTED[:1]).json["posters"]
    admin.request("DELETE", f"{INVITES}/{first['invite']['id']}")
    codes = [first["code"], *list_codes(make(admin, WANTED[:1]))]
    codes += list_codes(make(admin, WANTED[:1], days=13))
    with site.services.database.write() as connection:
        connection.execute(update(Invite).values(expires=now() + DAY))
    assert len({*codes, *list_codes(make(admin, WANTED[:1]))}) == 4


def test_only_their_maker_opens_them_again_and_no_code_is_stored(site):
    admin, other = site.enrol("admin"), site.enrol("admin")
    codes = list_codes(make(admin))
    admin.request("PATCH", f"/plans/keflavik/phones/{admin.device['phone']}", {"name": "Stöð"})
    assert sorted(list_codes(admin.get(POSTERS))) == sorted(codes)
    assert list_codes(other.get(POSTERS)) == []
    for client, count in ((admin, len(codes)), (other, 0)):
        assert sum(row["may_open"] for row in client.get(INVITES).json["invites"]) == count
    with site.services.database.read() as connection:
        rows = str([connection.execute(select(table)).all() for table in (Device, Invite)])
    assert not [code for code in codes if code.replace("-", "") in rows.replace("-", "")]


def test_one_poster_that_is_refused_stops_them_all(site):
    chief = site.enrol("chief")
    own = {"unit": BRIGADE, "role": "member"}
    assert make(chief, [own, own | {"unit": POLICE}]).status == 403
    assert make(chief, [own, own | {"role": "command"}]).status == 403
    assert "no 'gone'" in make(chief, [own, own | {"unit": "gone"}]).error["message"]
    assert make(chief, [own] * 1000).status == 400
    assert list_codes(chief.get(POSTERS)) == []
    assert chief.get(f"{POSTERS}?address=javascript:x").status == 400


def test_two_spellings_of_a_team_give_one_poster(site):
    wanted = [{"unit": BRIGADE, "role": "member", "team": team} for team in ("Dæla", "dæla")]
    [poster] = make(site.enrol("chief"), wanted).json["posters"]
    assert poster["invite"]["team"] == "Dæla"
