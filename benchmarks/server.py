"""A class on one server: python benchmarks/server.py [--users 30] [--seconds 60] [--think 5]

Starts `lfg serve --multi-user` on loopback with its default limits. Each user logs in and makes a
grammar, which is not timed. Then each thinks for 0.5 to 1.5 times `--think` seconds (evenly
spread) before every action:

  35%  the parse page, with an everyday sentence in the bundled English or Spanish
  20%  the same through the API
  15%  the parse page, with their own grammar
  15%  the list of files, or the editor
  15%  a changed lexicon saved, timed until the page with `check`'s findings and a parse is back

Their own grammar is the small starter, but for `--copies` users it is a copy of Spanish.

One of the users does nothing but run runaway grammars, from four tabs at once: a regular
expression that backtracks, templates that double forty times, and a sentence too long to parse.
Their times are left out, but each of their answers must name a limit or say that the last request
is still running. The exit status is 1 unless there is no error and the 95th percentile of the
others' actions is under 1 s.
"""

from __future__ import annotations

import argparse
import html
import json
import math
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from lfg.web.accounts import Accounts
from lfg.web.database import Database

_PASSWORD = "a password for the benchmark"
_GOAL = 1.0
_TABS = 4
_DOUBLING = "".join(f"T{n} = @T{n + 1} @T{n + 1};\n" for n in range(40)) + "T40 = (up a) = b;\n"
_RUNAWAYS = {  # the rules, the lexicon and the sentence
    "pattern": ("s -> n;", "unknown: \"(a+)+b\" n (pred = '%stem');", "a" * 60),
    "templates": (_DOUBLING + "s -> n (@T0);", "a n @T0;", "a"),
    "ambiguity": ("s -> s s | n;", "a n (b = c);", "a " * 1500),
}
_SENTENCES = {
    language: re.findall(
        r"(?m)^[^#*\n].*",
        (Path(__file__).parent / "sentences" / f"{language}.txt").read_text("utf-8"),
    )
    for language in ("english", "spanish")
}


class WrongAnswerError(Exception):
    """The server answered, but not as it should."""


class Browser:
    """One user's session."""

    def __init__(self, url: str, name: str) -> None:
        self._url = url
        self._opener = build_opener(ProxyHandler({}), HTTPCookieProcessor())
        self._csrf = _field(self.get("login"), "csrf")
        self.post("login", name=name, password=_PASSWORD)
        self._csrf = _field(self.get("files"), "csrf")

    def get(self, path: str, **query: str) -> str:
        return self._send(Request(f"{self._url}{path}?{urlencode(query)}"))

    def post(self, path: str, **form: str) -> str:
        return self._send(
            Request(self._url + path, urlencode(form | {"csrf": self._csrf}).encode())
        )

    def parse(self, grammar: str, sentence: str) -> dict:
        body = json.dumps({"grammar": grammar, "sentence": sentence}).encode()
        headers = {"Content-Type": "application/json"}
        return json.loads(self._send(Request(f"{self._url}api/parse", body, headers)))

    def _send(self, request: Request) -> str:
        with self._opener.open(request, timeout=60) as response:
            return response.read().decode()


def _field(page: str, name: str) -> str:
    found = re.search(f'name="{name}" value="([^"]*)"', page)
    if not found:
        raise WrongAnswerError(f"the page has no field {name}")
    return found[1]


def _expect(page: str, *texts: str) -> None:
    for text in texts:
        if text not in page:
            raise WrongAnswerError(f"the page lacks {text}")


class Student:
    """A user with a grammar of their own, and their actions."""

    def __init__(self, browser: Browser, seed: int, copy: bool) -> None:
        self.random = random.Random(seed)
        self._browser = browser
        browser.post("files/grammar", folder="my", source="spanish" if copy else "")
        self._grammar = "my/grammars/spanish/main.gram" if copy else "my/main.gram"
        self._editor = "files/edit/my/" + ("lexicons/spanish/names.lex" if copy else "words.lex")
        self._sentence = "Los gatos ladran." if copy else "Kim sees the dogs"
        self._page = browser.get(self._editor)
        self.actions = {
            "parse page": (35, self._parse_page),
            "API": (20, self._api),
            "own Spanish" if copy else "own grammar": (15, self._own),
            "files": (15, self._files),
            "save Spanish" if copy else "save": (15, self._save),
        }

    def _everyday(self) -> dict[str, str]:
        language = self.random.choice(list(_SENTENCES))
        return {"grammar": language, "sentence": self.random.choice(_SENTENCES[language])}

    def _parse_page(self) -> None:
        page = self._browser.get("", **self._everyday())
        if not re.search(r'class="node"|[Nn]o analysis|0 analyses', page):
            raise WrongAnswerError("the page has neither a tree nor a rejection")

    def _api(self) -> None:
        if (answer := self._browser.parse(**self._everyday()))["status"] == "limit":
            raise WrongAnswerError(answer["failure"]["message"])

    def _own(self) -> None:
        page = self._browser.get("", grammar=self._grammar, sentence=self._sentence)
        _expect(page, 'class="node"')

    def _files(self) -> None:
        _expect(self._browser.get(self.random.choice(["files", self._editor])), "main.gram")

    def _save(self) -> None:
        text = html.unescape(re.findall(r"(?s)<textarea[^>]*>\n(.*)</textarea>", self._page)[0])
        self._page = self._browser.post(
            self._editor,
            text=f"{text}# {self.random.random()}\n",
            base=_field(self._page, "base"),
            grammar=self._grammar,
            sentence=self._sentence,
        )
        _expect(self._page, "Saved as revision", 'id="findings"', 'class="node"')


class Lesson:
    """The timed part, and what it found."""

    def __init__(self, seconds: float, think: float) -> None:
        self.times: dict[str, list[float]] = defaultdict(list)
        self.errors: list[str] = []
        self.runaways: list[str] = []
        self._end = time.monotonic() + seconds
        self._think = think

    def study(self, student: Student) -> None:
        names, weights = list(student.actions), [w for w, _ in student.actions.values()]
        time.sleep(student.random.uniform(0, self._think))
        while (began := time.monotonic()) < self._end:
            (name,) = student.random.choices(names, weights)
            try:
                student.actions[name][1]()
            except (OSError, WrongAnswerError) as error:
                self.errors.append(f"{name}: {error}")
            self.times[name].append(time.monotonic() - began)
            time.sleep(student.random.uniform(0.5, 1.5) * self._think)

    def run_away(self, browser: Browser) -> None:
        while time.monotonic() < self._end:
            name = list(_RUNAWAYS)[len(self.runaways) % len(_RUNAWAYS)]
            try:
                answer = browser.parse(f"{name}.gram", _RUNAWAYS[name][2])
                if answer["status"] != "limit":
                    raise WrongAnswerError(f"the status is {answer['status']}")
                self.runaways.append(f"{name}: {answer['failure']['message']}")
            except (OSError, WrongAnswerError) as error:
                if not (isinstance(error, HTTPError) and b"still running" in error.read()):
                    self.errors.append(f"runaway {name}: {error}")
                time.sleep(0.25)


@contextmanager
def _server(names: list[str]) -> Iterator[str]:
    """The URL of a server that has these accounts."""
    with tempfile.TemporaryDirectory() as data:
        database = Database(Path(data))
        for name in names:
            Accounts(database).add(name, _PASSWORD)
        database.close()
        command = ["-m", "lfg", "serve", "--multi-user", "--data", data, "--port", "0"]
        with subprocess.Popen([sys.executable, *command], stdout=subprocess.PIPE, text=True) as run:
            try:
                assert run.stdout
                found = re.search(r"http://\S+", run.stdout.readline())
                yield found[0] if found else sys.exit("the server did not start")
            finally:
                run.terminate()


def _percentile(times: list[float], share: float) -> float:
    return sorted(times)[math.ceil(share * len(times)) - 1]


def _report(lesson: Lesson) -> bool:
    every = [each for times in lesson.times.values() for each in times]
    print(f"{'action':14}{'count':>6}{'median':>9}{'95th':>9}{'longest':>9}")
    for name, times in [*sorted(lesson.times.items()), ("all", every)]:
        figures = "".join(f"{_percentile(times, share):9.3f}" for share in (0.5, 0.95, 1))
        print(f"{name:14}{len(times):6}{figures}")
    for title, messages in (("runaway", lesson.runaways), ("error", lesson.errors)):
        for message, count in Counter(messages).items():
            print(f"{title}, {count} times: {message}")
    slow = _percentile(every, 0.95)
    print(f"{len(lesson.errors)} errors; 95th percentile {slow:.3f} s; {os.cpu_count()} cores")
    return not lesson.errors and bool(lesson.runaways) and slow < _GOAL


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--users", type=int, default=30)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--think", type=float, default=5)
    parser.add_argument("--copies", type=int, default=3)
    options = parser.parse_args()
    if options.users < 2 or not 0 <= options.think < options.seconds:
        parser.error("there must be two users or more, and time to act after thinking")
    names = [f"user{number}" for number in range(options.users)]
    with _server(names) as url:
        culprit, *others = (Browser(url, name) for name in names)
        students = [Student(each, seed, seed < options.copies) for seed, each in enumerate(others)]
        for name, (rules, words, _) in _RUNAWAYS.items():
            culprit.post(f"files/edit/{name}.lex", text=words)
            culprit.post(f"files/edit/{name}.gram", text=f'{rules}\nlexicon "{name}.lex";')
        lesson = Lesson(options.seconds, options.think)
        with ThreadPoolExecutor(len(students) + _TABS) as threads:
            tasks = [threads.submit(lesson.run_away, culprit) for _ in range(_TABS)]
            tasks += [threads.submit(lesson.study, student) for student in students]
        for task in tasks:
            task.result()
    sys.exit(0 if _report(lesson) else 1)


if __name__ == "__main__":
    main()
