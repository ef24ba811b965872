"""The pages, through a client that runs no script."""

import io
import json
import re
import zipfile
from html import unescape
from urllib.parse import quote

import pytest

from lfg import bundled
from lfg.export.formats import FORMATS
from lfg.web.pages.history import difference
from lfg.web.pages.inventory import Inventory
from lfg.web.pages.samples import EXAMPLES
from lfg.web.settings import Quota

MAIN, WORDS = "my-grammar/main.gram", "my-grammar/words.lex"
TELESCOPE = "She saw the man with the telescope."


def post(client, path, **fields):
    data = {"csrf": client.token("/files"), **fields}
    return client.post(quote(path), data=data, follow_redirects=True)


def upload(client, files, **fields):
    sent = [(io.BytesIO(content), name) for name, content in files.items()]
    return post(client, "/files/upload", files=sent, **fields)


def save(client, name, text, base=1, **fields):
    return post(client, f"/files/edit/{name}", text=text, base=base, **fields)


def stored(client, name):
    return client.get(quote(f"/files/download/{name}")).data


def parse(client, grammar, sentence, **fields):
    return client.get("/", query_string={"grammar": grammar, "sentence": sentence, **fields})


def words(page):
    return " ".join(unescape(re.sub(r"<[^>]*>", "", page.text)).split())


def typed(page):
    """The editor's text, as a browser reads it."""
    return unescape(re.search(r"<textarea[^>]*>\n?(.*)</textarea>", page.text, re.S)[1])


def base(page):
    return re.search(r'name="base" value="(\d*)"', page.text)[1]


def link(page, label):
    return unescape(re.search(rf'href="([^"]*)"[^>]*>{re.escape(label)}<', page.text)[1])


@pytest.fixture
def starter(client):
    post(client, "/files/grammar")
    return client


@pytest.mark.parametrize("grammar", bundled.names())
def test_the_examples_parse_but_for_the_last(client, grammar):
    page = client.get(f"/?grammar={grammar}")
    shown = [client.get(link(page, example)) for example in EXAMPLES[grammar]]
    assert all('class="node"' in each.text and 'class="fs"' in each.text for each in shown[:-1])
    assert "No analysis" in words(shown[-1])


def test_stepping_through_analyses(client):
    first = parse(client, "english", TELESCOPE)
    second = client.get(link(first, "Next"))
    assert "1 of 2" in words(first) and "How the analyses differ" in words(first)
    assert "2 of 2" in words(second) and 'rel="next"' not in second.text
    assert client.get(link(first, "JSON")).data != client.get(link(second, "JSON")).data
    assert "2 of 2" in words(parse(client, "english", TELESCOPE, n=99))
    assert "1 of 2" in words(parse(client, "english", TELESCOPE, n="x"))


def test_every_format_downloads(client):
    page = parse(client, "spanish", "Las niñas cantan.")
    addresses = re.findall(r'href="(/export/[^"]*)"', page.text)
    assert len(addresses) == len(FORMATS)
    for address in addresses:
        answer = client.get(unescape(address))
        assert "las-ni%C3%B1as-cantan-1." in answer.headers["Content-Disposition"]
        assert "cantar" in answer.text
    whole = client.get("/export/json", query_string={"sentence": TELESCOPE})
    assert len(json.loads(whole.data)["analyses"]) == 2
    assert client.get("/export/pdf?sentence=x").status_code == 404
    assert "no analysis number 1" in client.get("/export/svg?sentence=the+the&n=1").text


def test_a_failure_links_to_bundled_lines(client):
    page = parse(client, "english", "The children sings.")
    places = re.findall(r'href="(/bundled/[^"#]*)#(L\d+)"', page.text)
    lines = [re.search(f'id="{at}">.*', client.get(path).text)[0] for path, at in places]
    assert any("child" in line for line in lines)
    assert client.get("/bundled/grammars/none.gram").status_code == 404


def test_a_failure_links_to_the_editor(starter):
    address = link(parse(starter, MAIN, "the dogs sleeps"), f"{WORDS}:9")
    editor = starter.get(address)
    assert address.endswith("#L9") and 'id="L9"' in editor.text
    assert typed(editor).split("\n")[8].startswith("sleeps")
    assert 'value="the dogs sleeps"' in editor.text


def test_a_load_error_links_to_its_line(starter):
    assert f"{MAIN}:2" in words(save(starter, MAIN, "S -> N;\nS -> ) N;\n"))
    page = parse(starter, MAIN, "Kim")
    assert "could not be loaded" in words(page) and link(page, f"{MAIN}:2").endswith("#L2")
    assert "no such file" in words(parse(starter, "absent.gram", "Kim"))


def test_options(starter):
    upload(starter, {"more.lex": b"cat N (pred='cat', num=sg);"})
    assert 'value="more.lex"' in starter.get("/").text
    assert "No analysis" in words(parse(starter, MAIN, "the cat", start="NP"))
    assert "1 analysis" in words(parse(starter, MAIN, "the cat", start="NP", lexicon="more.lex"))
    assert "guessed: blorks" in words(parse(starter, "english", "The blorks sing.", guess=1))


def test_a_text_browser_gets_text_and_no_picture(client):
    page = client.get("/?sentence=Sandy+sings.", headers={"User-Agent": "Lynx/2.9"})
    assert "<svg" not in page.text and re.search(r"<pre>.*PRED", page.text, re.S)


def test_the_starter_is_sound(starter):
    text = stored(starter, WORDS).decode() + "cat N (pred='cat', num=sg);\n"
    page = words(save(starter, WORDS, text, sentence="the cat sleeps"))
    assert f"No problems found in {MAIN}" in page and "1 analysis" in page
    assert starter.get(f"/suite?grammar={MAIN}").text.count(">pass<") == 4
    assert "my-grammar-2/main.gram" in words(post(starter, "/files/grammar"))


def test_a_suite_shows_its_failures_first(starter):
    upload(starter, {"other.txt": b"Kim sleeps\nKim sleep\n"})
    page = starter.get(f"/suite?grammar={MAIN}&suite=other.txt")
    assert re.findall(r">(pass|fail)<", page.text) == ["fail", "pass"]
    assert link(page, "other.txt:2").endswith("#L2")


@pytest.mark.parametrize("grammar", bundled.names())
def test_a_copy_reads_only_its_own_files(client, grammar):
    post(client, "/files/grammar", source=grammar, folder="mine")
    main = f"mine/grammars/{grammar}/main.gram"
    page = parse(client, main, EXAMPLES[grammar][-1])
    assert "/files/edit/mine/lexicons/" in page.text and "/bundled/" not in page.text
    assert re.findall(r'<option value="(mine/.*?)"', page.text) == [main]


def test_saving_a_lexicon_checks_its_grammar(starter):
    page = save(starter, WORDS, stored(starter, WORDS).decode() + "cat Noun (pred='cat');\n")
    assert f"in {MAIN}" in words(page) and link(page, f"{WORDS}:13").endswith("#L13")


def test_which_grammar_a_file_belongs_to():
    files = Inventory(
        {
            "a.gram": b'include "sub/b.gram";\n# include "c.gram";',
            "sub/b.gram": b'lexicon "x.lex" "../words/*.lex";',
            "words/n.lex": b"",
            "c.gram": b"",
            "c.lex": b"",
            "x/top.lfg": "A B CONFIG (1.0)\n FILES r.lfg\n  l.lfg.\n----".encode("utf-16"),
            "x/l.lfg": b"",
            "loop/p.gram": b'include "q.gram";',
            "loop/q.gram": b'include "p.gram";',
        }
    )
    assert files.grammars == ["a.gram", "c.gram", "loop/p.gram", "loop/q.gram", "x/top.lfg"]
    owners = [files.owner(name) for name in ("words/n.lex", "c.lex", "x/l.lfg")]
    assert owners == ["a.gram", "c.gram", "x/top.lfg"]
    assert (files.extras("c.gram"), files.extras("a.gram", "words/n.lex")) == (("c.lex",), ())


@pytest.mark.parametrize("encoding", ["latin-1", "utf-16", "utf-8-sig"])
def test_uploads_keep_their_bytes(client, encoding):
    content = "niño N ();\r\n".encode(encoding)
    assert "Uploaded 2 files" in words(
        upload(client, {"niño 猫#.lex": content, "b.bin": b"\0\1\2"})
    )
    editor = client.get(link(client.get("/files"), "niño 猫#.lex"))
    assert typed(editor) == "niño N ();\n"
    save(client, "niño 猫#.lex", typed(editor))
    answer = client.get(link(editor, "Download"))
    assert answer.data == content
    assert "UTF-8''ni%C3%B1o%20%E7%8C%AB" in answer.headers["Content-Disposition"]
    assert "not a text file" in words(client.get("/files/edit/b.bin"))
    archive = zipfile.ZipFile(io.BytesIO(client.get("/files/archive").data))
    assert archive.read("niño 猫#.lex") == content


def test_a_declared_encoding_is_shown(client):
    config = b"A B CONFIG (1.0)\n FILES w.lfg.\n CHARACTERENCODING iso8859-2.\n----"
    upload(client, {"g.lfg": config, "w.lfg": "żółw".encode("iso8859-2")})
    assert typed(client.get("/files/edit/w.lfg")) == "żółw"


def test_an_upload_replaces_only_if_asked(client):
    upload(client, {"a.lex": b"old"})
    assert "already a file named a.lex" in words(upload(client, {"a.lex": b"new", "b.lex": b""}))
    assert stored(client, "a.lex") == b"old" and "b.lex" not in client.get("/files").text
    upload(client, {"a.lex": b"new"}, replace=1)
    assert stored(client, "a.lex") == b"new"


def test_line_ends_and_markup_survive_the_editor(client):
    post(client, "/files/new", name="a&b.txt")
    page = save(client, "a&b.txt", "\r\n\r\n</textarea><b>&amp;\r\n")
    assert typed(page) == stored(client, "a&b.txt").decode() == "\n\n</textarea><b>&amp;\n"
    assert "<b>&amp;" not in page.text + client.get("/files/history/a&b.txt").text
    assert "<i>" not in parse(client, "english", "<i>x</i> sings").text


def test_a_stale_tab_loses_neither_text(starter):
    save(starter, WORDS, "# first tab\n")
    page = save(starter, WORDS, "# second tab\n")
    assert page.status_code == 409 and "- # first tab" in words(page)
    assert (typed(page), stored(starter, WORDS)) == ("# second tab\n", b"# first tab\n")
    save(starter, WORDS, typed(page), base(page))
    assert stored(starter, WORDS) == b"# second tab\n"
    assert starter.get(f"/files/download/{WORDS}?revision=2").data == b"# first tab\n"


def test_saving_a_deleted_file_keeps_the_text(starter):
    post(starter, f"/files/delete/{WORDS}")
    page = save(starter, WORDS, "# mine\n")
    assert page.status_code == 409 and "deleted or renamed" in words(page)
    save(starter, WORDS, typed(page), base(page))
    assert stored(starter, WORDS) == b"# mine\n"


def test_a_refused_save_keeps_the_text(make_app):
    client = make_app(quota=Quota(file_size=2000)).test_client()
    post(client, "/files/new", name="a.lex")
    page = save(client, "a.lex", "x" * 2001)
    assert "larger than the limit" in words(page) and typed(page) == "x" * 2001
    page = save(client, "a.lex", "a\x01b")
    assert "control character" in words(page) and typed(page) == "a\x01b"
    assert typed(save(client, "a.lex", "my work", csrf="old")) == "my work"
    assert stored(client, "a.lex") == b""


def test_rename_delete_and_restore(starter):
    original = stored(starter, WORDS)
    save(starter, WORDS, "# gone\n")
    assert "already a file" in words(post(starter, f"/files/rename/{WORDS}", to=MAIN))
    post(starter, f"/files/rename/{WORDS}", to="w.lex")
    assert starter.get(f"/files/edit/{WORDS}").status_code == 404
    assert "+ # gone" in words(starter.get("/files/history/w.lex"))
    assert "Undo" in words(post(starter, "/files/delete/w.lex"))
    assert typed(post(starter, "/files/restore/w.lex", revision=2, base="")) == "# gone\n"
    assert "saved elsewhere" in words(post(starter, "/files/restore/w.lex", revision=1, base=2))
    post(starter, "/files/restore/w.lex", revision=1, base=3)
    assert stored(starter, "w.lex") == original


def test_a_diff_counts_lines_from_the_top():
    old = "".join(f"{number}\n" for number in range(1, 9000))
    rows = difference(old, old.replace("\n5000\n", "\n--\n"))
    assert rows[0] == ("hunk", "From line 4997")
    assert rows[4:6] == [("removed", "- 5000"), ("added", "+ --")]


def test_all_works_without_cookies(class_app):
    class_app.test_client().sign_up("ana")
    client = class_app.test_client(use_cookies=False)
    auth = ("ana", client.password)
    data = {"csrf": client.token("/files", auth=auth)}
    made = client.post("/files/grammar", data=data, auth=auth)
    saved = client.post(made.location, data=data | {"text": "S -> N;", "base": 1}, auth=auth)
    assert "Saved as revision 2" in words(client.get(saved.location, auth=auth))
