"""A real server in Chromium and in Lynx, from sign-up to the parse of an edited grammar."""

import os
import shutil
import subprocess
from contextlib import closing

import pytest

from lfg.web.database import Database
from lfg.web.pages.samples import starter
from lfg.web.store import Store

PASSWORD = "correct horse"
WORDS = "my-grammar/words.lex"
STARTER_WORDS = starter("my-grammar")[WORDS].decode()
ENTRY = "ñandú N (pred='ñandú', num=sg);"


def program(name):
    return shutil.which(name) or pytest.skip(f"{name} is not installed")


def saved_words(server):
    with closing(Database(server.data)) as database:
        return Store(database).read("ana", WORDS).content.decode()


@pytest.fixture(scope="module")
def chromium():
    path = program("chromium")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path)
        yield browser
        browser.close()


def sign_up(page, server):
    page.goto(server.url)
    page.get_by_role("link", name="Sign up").click()
    page.get_by_role("heading", name="Sign up").wait_for()
    page.get_by_label("Name").fill("ana")
    for field in page.get_by_label("Password").all():
        field.fill(PASSWORD)
    page.get_by_role("button", name="Sign up").click()
    page.get_by_role("link", name="Files", exact=True).click()


def open_starter_words(page):
    page.get_by_role("button", name="Create grammar").click()
    page.get_by_role("link", name=WORDS).click()
    page.wait_for_url("**/words.lex")


def lit(page):
    """The ids of the f-structures that are lit up."""
    return page.evaluate(
        """[...document.querySelectorAll("g.fs")]
            .filter(g => getComputedStyle(g.firstChild).fill != "none").map(g => g.dataset.f)"""
    )


def test_chromium_without_javascript_on_a_phone(chromium, start_server):
    server = start_server("--multi-user")
    page = chromium.new_page(java_script_enabled=False, viewport={"width": 390, "height": 800})
    sign_up(page, server)
    open_starter_words(page)
    text = "\n" * 200 + STARTER_WORDS + ENTRY
    page.get_by_label("Text of").fill(text)
    page.get_by_label("Try a sentence").fill("the ñandú sees Kim")
    page.get_by_role("button", name="Save and parse").click()
    page.get_by_text("No problems found").wait_for()
    assert saved_words(server) == text == page.get_by_label("Text of").input_value()

    page.get_by_role("link", name="Open on the parse page").click()
    page.wait_for_url(lambda url: "/?grammar=" in url)
    subject, verb = (page.locator("g.node", has_text=name).first for name in ("NP", "VP"))
    assert lit(page) == []
    verb.focus()
    assert lit(page) == [verb.get_attribute("data-f")]
    subject.hover()
    assert lit(page) == [subject.get_attribute("data-f")]
    assert "ñandú" in page.locator(f'g.fs[data-f="{lit(page)[0]}"]').text_content()

    page.get_by_label("Sentence").fill("the ñandú sleep")
    page.keyboard.press("Enter")
    page.get_by_role("link", name=f"{WORDS}:213").click()
    page.wait_for_url(lambda url: url.endswith("#L213"))
    line, box = page.locator("#L213").bounding_box(), page.locator("#text").bounding_box()
    assert 0 < line["y"] < 800 and (line["y"] - box["y"]) // line["height"] == 212

    for path in ("/?sentence=We+respect+ourselves.&grammar=fragment", "/files", "/suite"):
        page.goto(server.url + path)
        assert page.evaluate("document.documentElement.scrollWidth") == 390, path


def test_chromium_with_javascript(chromium, start_server):
    server = start_server()
    page = chromium.new_page()
    requests, faults, dialogs = [], [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("dialog", lambda dialog: (dialogs.append(dialog.type), dialog.dismiss()))
    page.goto(f"{server.url}/files")
    open_starter_words(page)
    page.get_by_label("Text of").press("Control+End")
    page.keyboard.insert_text("Kim N (pred='kim', num=sg);\n")
    assert page.locator(".gutter i").count() == STARTER_WORDS.count("\n") + 2
    page.get_by_role("link", name="History").click(no_wait_after=True)
    page.get_by_text("Unsaved changes").click()
    page.keyboard.press("Control+s")
    page.get_by_text("Saved as revision 2").wait_for()
    assert dialogs == ["beforeunload"]

    page.goto(f"{server.url}/?grammar=my-grammar/main.gram&sentence=Kim+sleeps")
    page.keyboard.press("Tab")
    assert page.locator(":focus").inner_text() == "Skip to content"
    page.keyboard.press("ArrowRight")
    page.get_by_text("2 of 2").wait_for()
    assert not faults and all(url.startswith(server.url) for url in requests)


def keys(*steps):
    """A Lynx command script. A tuple holds the names of keys; a string is typed."""
    names = []
    for step in steps:
        names += step if isinstance(step, tuple) else (f"0x{byte:x}" for byte in step.encode())
    return "".join(f"key {name}\n" for name in names)


ENTER, TAB, DOWN = ("^J",), ("<tab>",), ("Down Arrow",)


def follow(label):
    return "/", label, ENTER, ENTER


def test_lynx_without_cookies(start_server, tmp_path):
    lynx = program("lynx")
    server = start_server("--multi-user")
    script = keys(
        *(TAB, TAB, "ana", TAB, PASSWORD, TAB, PASSWORD, TAB, ENTER),
        *("ana", ENTER, PASSWORD, ENTER),  # HTTP Basic
        *follow("Files"),
        *follow("Create grammar"),
        *follow(WORDS),
        *("/", "Download", ENTER, TAB, DOWN * STARTER_WORDS.count("\n"), ENTRY),
        *(TAB, TAB, "the ñandú sleeps", TAB, ENTER),
        *follow("Open on the parse page"),
        *("p", ENTER, ("^U",), "page.txt", ENTER, "Q"),
    )
    (tmp_path / "keys").write_text(script + "exit\n")
    settings = "".join(f"{pause}SECS:0\n" for pause in ("INFO", "MESSAGE", "ALERT", "REPLAY"))
    (tmp_path / "lynx.cfg").write_text(f"{settings}SET_COOKIES:FALSE\n")
    (tmp_path / "lynx.lss").touch()
    options = ["-cfg=lynx.cfg", "-lss=lynx.lss", "-cmd_script=keys", "-display_charset=utf-8"]
    terminal = {"TERM": "vt100", "LINES": "100", "COLUMNS": "80", "LC_ALL": "C.UTF-8"}
    screen = subprocess.run(
        [lynx, *options, f"{server.url}/signup"],
        cwd=tmp_path,
        env={"HOME": str(tmp_path), "PATH": os.environ["PATH"], **terminal},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        timeout=30,
    ).stdout.decode(errors="replace")
    assert (tmp_path / "page.txt").exists(), screen[-3000:]
    page = (tmp_path / "page.txt").read_text()
    assert saved_words(server).rstrip("\n") == STARTER_WORDS + ENTRY
    assert "1 analysis" in page and "'sleep<SUBJ>'" in page
    assert page.count("PRED") == 2 and page.count("VP") == 1  # as text, and no picture's words
