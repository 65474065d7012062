"""What is being typed outlives the page, however far behind the database is."""

import pytest
from playwright.sync_api import expect

from tests.support.indexeddb import dump_store
from tests.support.servers import wait_until

# Keeps every other transaction waiting until the page is gone.
HOLD_DATABASE = """() => new Promise((resolve) => {
    indexedDB.open("gatlisti").onsuccess = ({ target: { result: db } }) => {
        const store = db.transaction("settings", "readwrite").objectStore("settings");
        const spin = () => (store.get("none").onsuccess = () => (resolve(), spin()));
        spin();
    };
})"""
NO_LOCAL_STORAGE = "() => { Storage.prototype.setItem = () => { throw new Error('full'); }; }"


@pytest.fixture
def phone(new_phone, incident):
    phone = new_phone("counter")
    phone.go("paper")
    phone.tap("Slá inn blað")
    return phone


def first_tag(phone):
    return phone.page.get_by_label("Grænn 1", exact=True)


def reopen(phone):
    phone.page.reload()
    phone.tap("Slá inn blað")


def test_the_last_keys_outlive_a_reload_before_the_database_has_them(phone):
    phone.page.evaluate(HOLD_DATABASE)
    first_tag(phone).press_sequentially("4711")
    reopen(phone)
    expect(first_tag(phone)).to_have_value("4711", timeout=5000)


def test_the_newer_of_the_two_copies_is_shown(phone):
    first_tag(phone).press_sequentially("47")
    phone.page.evaluate(NO_LOCAL_STORAGE)
    first_tag(phone).press_sequentially("11")
    expect(first_tag(phone)).to_have_value("4711")
    wait_until(lambda: '"4711"' in dump_store(phone.page))
    reopen(phone)
    expect(first_tag(phone)).to_have_value("4711", timeout=5000)


def test_a_sheet_typed_in_an_exercise_stays_out_of_a_real_incident(new_phone, command):
    command.open_incident(exercise=True)
    phone = new_phone("counter")
    phone.go("paper")
    phone.tap("Slá inn blað")
    first_tag(phone).press_sequentially("4711")
    command.open_incident()
    expect(phone.header).not_to_contain_text("ÆFING")
    phone.go("paper")
    phone.tap("Slá inn blað")
    expect(first_tag(phone)).to_have_value("", timeout=5000)
