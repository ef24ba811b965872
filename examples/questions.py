"""Answer questions in English and Spanish from a SQLite table, by executing their f-structures.

python examples/questions.py
python examples/questions.py "¿Cuántas novelas escribió Austen?"
"""

import sqlite3
import sys
from contextlib import closing
from functools import cache
from itertools import islice
from typing import NamedTuple

import lfg
from lfg import Interpreter

BOOKS = [  # title, author, genre, year of publication
    ("Emma", "Austen", "novel", 1815),
    ("Persuasion", "Austen", "novel", 1817),
    ("Frankenstein", "Shelley", "novel", 1818),
    ("Ulysses", "Joyce", "novel", 1922),
    ("Exiles", "Joyce", "drama", 1918),
    ("Orlando", "Woolf", "novel", 1928),
    ("Yerma", "Lorca", "drama", 1937),
    ("Ficciones", "Borges", "collection", 1944),
    ("Bestiario", "Cortázar", "collection", 1951),
    ("Rayuela", "Cortázar", "novel", 1963),
]
DEMONSTRATION = [
    "Who wrote Ficciones?",
    "Did Woolf write Ulysses?",
    "How many novels did Austen write?",
    "Which books did Joyce publish after 1920?",
    "Which novels did the author who wrote Bestiario write?",
    "¿Quién escribió Rayuela?",
    "¿Escribió Lorca un drama?",
    "¿Cuántos libros publicó Cortázar en 1951?",
    "¿Qué novelas escribió el autor que escribió Emma?",
    "Who translated Orlando?",
]
# A phrase with any other attribute, such as NEG or POSS, is refused rather than misread.
UNDERSTOOD = {
    *(
        "PRED",
        "SUBJ",
        "OBJ",
        "OBL-AG",
        "ADJUNCT",
        "SPEC",
        "FOCUS-INT",
        "TOPIC-REL",
        "PRON-REL",
        "GAP",
    ),
    *("CHECK", "CLAUSE-TYPE", "TENSE", "MOOD", "ASPECT", "VFORM", "PASSIVE", "PFORM", "ADV-TYPE"),
    *("PERS", "NUM", "GEND", "CASE", "ANIM", "HUMAN", "NTYPE", "PRON-TYPE", "PRON-FORM", "DEF"),
}
FACTUAL = (None, "indicative")


class Unanswerable(lfg.LFGError):
    """The question, or one analysis of it, means nothing in the table."""


class Meaning(NamedTuple):
    """The values of `column` in the rows `where` a condition holds.

    `gap` is "which", "count" or "relative" if the phrase has a word that leaves them open.
    Only this file's constants go into `column` and `where`; a question's words are `parameters`.
    """

    column: str | None = None
    where: str = "1"
    parameters: tuple = ()
    gap: str | None = None


def conjoin(parts):
    """The rows that fit all the parts, and the one column that is left open."""
    gaps = [part for part in parts if part.gap] or [Meaning()]
    if len(gaps) > 1:
        raise Unanswerable("it asks for more than one thing")
    where = " AND ".join(part.where for part in parts if part.where != "1") or "1"
    parameters = tuple(value for part in parts for value in part.parameters)
    return gaps[0]._replace(where=where, parameters=parameters)


def among(phrase, column):
    """The rows whose `column` is one of the things that a phrase denotes."""
    if phrase is None:  # the agent of a short passive
        return Meaning()
    if phrase.column not in (column, None):
        raise Unanswerable(f"it has the {phrase.column} of a book where the {column} belongs")
    where = f"{column} IN (SELECT {column} FROM books WHERE {phrase.where})"
    return phrase._replace(column=column, where=where)


def require_plain(f):
    if extra := sorted(set(f) - UNDERSTOOD):
        raise Unanswerable(f"I do not understand the {extra[0]} of {f['PRED']}")
    if f.get("TENSE", "past") not in ("past", "pret", "pres") or f.get("MOOD") not in FACTUAL:
        raise Unanswerable("the table has only facts about the past")


def name(*arguments, f):
    """Any predicate that is not bound: a year, or a name in the table."""
    word = f["PRED"].name
    if not arguments:
        if "ADJUNCT" in f or "SPEC" in f:
            raise Unanswerable(f'I do not understand "{word}" with a modifier')
        require_plain(f)
        if word.isdecimal() and len(word) == 4:
            return Meaning("year", "year = ?", (int(word),))
        for place, column in enumerate(("title", "author")):
            if any(book[place] == word for book in BOOKS):
                return Meaning(column, f"{column} = ?", (word,))
    raise Unanswerable(f'I know nothing about "{word}"')


def coordination(members):
    raise Unanswerable("I do not understand coordination")


interpreter = Interpreter(default=name, sets=coordination)


@interpreter.bind("write", "publish", "escribir", "publicar")
def write(author, book, *, f, adjuncts):
    require_plain(f)
    if any(adjunct.column != "year" for adjunct in adjuncts):
        raise Unanswerable("only a time can modify a verb")
    return conjoin([among(author, "author"), among(book, "title"), *adjuncts])


@interpreter.bind("pro", "when")
def pronoun(*, f):
    require_plain(f)
    if "ADJUNCT" not in f:
        form = f.get("PRON-FORM", f["PRED"].name)
        if f.get("PRON-TYPE") == "rel":
            return Meaning(gap="relative")
        for column, forms in [
            ("author", ("who", "whom", "quién", "quiénes")),
            ("title", ("what", "qué")),
            ("year", ("when", "cuándo")),
        ]:
            if form in forms:
                return Meaning(column, gap="which")
    raise Unanswerable("I cannot tell what a pronoun or a missing subject stands for")


@interpreter.bind("by", "por")
def agent(author, *, f):
    require_plain(f)
    if "ADJUNCT" in f:
        raise Unanswerable("I do not understand a modifier of the agent")
    return among(author, "author")


def determiner(f):
    """The gap that a noun's specifier opens, if any."""
    words = []
    for specifier in f.get("SPEC", {}).values():
        words += [part["PRED"].name for part in (*specifier.get("ADJUNCT", ()), specifier)]
    phrase = " ".join(words)
    if phrase in ("how many", "cuánto"):
        return "count"
    if phrase in ("which", "what", "qué", "cuál"):
        return "which"
    if phrase not in ("", "a", "the", "any", "some", "un", "el", "alguno"):
        raise Unanswerable(f'I do not understand "{phrase}"')
    return None


def noun(column, where="1", *parameters):
    def meaning(*, f, adjuncts):
        require_plain(f)
        parts = [Meaning(column, where, parameters, determiner(f))]
        for adjunct in adjuncts:
            if adjunct.gap == "relative":
                parts.append(among(adjunct, column)._replace(gap=None))
            elif (column, adjunct.column, adjunct.gap) == ("title", "year", None):
                parts.append(adjunct)
            else:
                raise Unanswerable(f"I do not understand a modifier of {f['PRED']}")
        return conjoin(parts)._replace(column=column)

    return meaning


def preposition(operator):
    def meaning(time, *, f):
        require_plain(f)
        if time.where != "year = ?" or "ADJUNCT" in f:
            raise Unanswerable(f'I understand "{f["PRED"].name}" only with a year')
        return time._replace(where=f"year {operator} ?")

    return meaning


interpreter.bind("author", "writer", "autor", "escritor")(noun("author"))
interpreter.bind("book", "libro")(noun("title"))
interpreter.bind("novel", "novela")(noun("title", "genre = ?", "novel"))
interpreter.bind("play", "drama")(noun("title", "genre = ?", "drama"))
interpreter.bind("collection", "colección")(noun("title", "genre = ?", "collection"))
interpreter.bind("in", "en")(preposition("="))
interpreter.bind("before", "antes", "antes de")(preposition("<"))
interpreter.bind("after", "después", "después de")(preposition(">"))

grammar = cache(lfg.load)


def understand(question):
    """The language of a question, and the meaning of its best analysis that has one."""
    results = {
        language: grammar(language).parse(question, guess=True, timeout=10)
        for language in ("english", "spanish")
    }
    language = min(
        results, key=lambda k: (len(results[k].guessed + results[k].unknown), not results[k])
    )
    reasons = []
    for analysis in islice(results[language], 50):
        if analysis.fstructure.get("CLAUSE-TYPE") != "int":
            continue
        try:
            return language, interpreter.evaluate(analysis)
        except lfg.LFGError as error:
            reasons.append(error)
    raise Unanswerable(reasons[0] if reasons else results[language].failure or "it is no question")


def answer(question):
    """The answer, in the language of the question."""
    language, (column, where, parameters, gap) = understand(question)
    yes, no, none = ("Sí", "No", "No consta") if language == "spanish" else ("Yes", "No", "None")
    with closing(sqlite3.connect(":memory:")) as database:
        database.execute("CREATE TABLE books (title TEXT, author TEXT, genre TEXT, year INTEGER)")
        database.executemany("INSERT INTO books VALUES (?, ?, ?, ?)", BOOKS)
        query = f"SELECT DISTINCT {column or 'title'} FROM books WHERE {where} ORDER BY 1"
        values = [str(value) for (value,) in database.execute(query, parameters)]
    if gap == "count":
        return str(len(values))
    if gap:
        return ", ".join(values) or none
    return yes if values else no


def main(arguments):
    for question in [" ".join(arguments)] if arguments else DEMONSTRATION:
        try:
            reply = answer(question)
        except lfg.LFGError as error:
            reply = f"I cannot answer that: {error}"
            if arguments:
                sys.exit(reply)
        print(reply if arguments else f"{question}  {reply}")


if __name__ == "__main__":
    main(sys.argv[1:])
