"""The list of files, and all that makes, moves and removes them."""

from __future__ import annotations

from collections import defaultdict
from io import BytesIO
from posixpath import dirname
from unicodedata import normalize
from zipfile import ZIP_DEFLATED, ZipFile

from flask import Blueprint, Response, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from lfg import bundled
from lfg.errors import LFGError
from lfg.web.confinement import BUNDLED, bundled_files
from lfg.web.context import store, user
from lfg.web.pages import samples
from lfg.web.pages.inventory import Inventory, inventory
from lfg.web.pages.links import attachment
from lfg.web.store import Missing, Refused

blueprint = Blueprint("files", __name__)


@blueprint.get("/files")
def index(error: LFGError | None = None) -> str:
    folders = defaultdict(list)
    for info in store().files(user()):
        folders[dirname(info.name)].append(info)
    return render_template(
        "files.html",
        inventory=inventory(),
        folders=sorted(folders.items()),
        deleted=store().deleted(user()),
        bundled=bundled.names(),
        error=error,
    )


@blueprint.errorhandler(LFGError)
def refused(error: LFGError) -> ResponseReturnValue:
    """The list again, with the reason and what was typed."""
    return index(error), 404 if isinstance(error, Missing) else 400


@blueprint.post("/files/grammar")
def new_grammar() -> ResponseReturnValue:
    """The starter grammar, or a copy of a bundled one, in a new folder."""
    source = request.form.get("source", "")
    if source and source not in bundled.names():
        raise Refused(f"there is no bundled grammar named {source}")
    folder = _typed("folder") or _free_folder(f"my-{source or 'grammar'}")
    files = samples.copy(source, folder) if source else samples.starter(folder)
    return _edit(store().save_all(user(), files)[0].name)


@blueprint.post("/files/new")
def new_file() -> ResponseReturnValue:
    return _edit(store().save(user(), _typed("name"), b"", None).name)


@blueprint.post("/files/upload")
def upload() -> ResponseReturnValue:
    """Store files byte for byte. With `replace`, a name in use gets a new revision."""
    folder, files = _typed("into"), {}
    for sent in request.files.getlist("files"):
        if sent.filename:
            name = normalize("NFC", sent.filename).replace("\\", "/").rpartition("/")[2]
            name = f"{folder}/{name}" if folder else name
            if name in files:
                raise Refused(f"two of the files are named {name}; upload them to two folders")
            files[name] = sent.read()
    if not files:
        raise Refused("choose at least one file to upload")
    count = len(files)
    known = {info.name: info.revision for info in store().files(user())}
    old = {n: files.pop(n) for n in list(files) if n in known and request.form.get("replace")}
    if files:
        store().save_all(user(), files)
    for done, (name, content) in enumerate(old.items(), len(files)):
        try:
            store().save(user(), name, content, known[name])
        except LFGError as error:
            raise Refused(f"{error} ({done} of the {count} files were stored)") from None
    return redirect(url_for(".index", uploaded=count), 303)


@blueprint.post("/files/rename/<path:name>")
def rename(name: str) -> ResponseReturnValue:
    if (new := _typed("to")) != name:
        store().rename(user(), name, new)
    return redirect(url_for(".index", renamed=new), 303)


@blueprint.post("/files/delete/<path:name>")
def delete(name: str) -> ResponseReturnValue:
    store().delete(user(), name)
    return redirect(url_for(".index", deleted=name), 303)


@blueprint.post("/files/restore/<path:name>")
def restore(name: str) -> ResponseReturnValue:
    """Bring back a revision. `base` is the latest that the user saw, if the file exists."""
    revision = request.form.get("revision", 0, type=int)
    store().restore(user(), name, revision, request.form.get("base", type=int))
    return redirect(url_for("pages.editing.edit", name=name, restored=revision), 303)


@blueprint.get("/files/download/<path:name>")
def download(name: str) -> Response:
    if name in bundled_files():
        return attachment(name, bundled_files()[name])
    revision = request.args.get("revision", type=int)
    return attachment(name, store().read(user(), name, revision).content)


@blueprint.get("/files/archive")
def archive() -> Response:
    packed = BytesIO()
    with ZipFile(packed, "w", ZIP_DEFLATED) as zipped:
        for name, content in inventory().files.items():
            zipped.writestr(name, content)
    return attachment("lfg-files.zip", packed.getvalue())


@blueprint.get("/bundled/<path:path>")
def listing(path: str) -> str:
    """A bundled file, read-only, with an anchor on each line."""
    name = BUNDLED + path
    if name not in bundled_files():
        abort(404)
    parts = {grammar: samples.bundled_parts(grammar) for grammar in bundled.names()}
    grammar = next((each for each in parts if name in parts[each]), "")
    text = Inventory({}).text(name, bundled_files()[name]) or ""
    return render_template(
        "listing.html",
        name=name,
        lines=text.removesuffix("\n").split("\n"),
        grammar=grammar,
        siblings=parts.get(grammar, []),
    )


def _typed(field: str) -> str:
    return normalize("NFC", request.form.get(field, "")).strip().rstrip("/")


def _free_folder(stem: str) -> str:
    taken = {name.partition("/")[0] for name in inventory().files}
    names = (stem, *(f"{stem}-{n}" for n in range(2, len(taken) + 2)))
    return next(name for name in names if name not in taken)


def _edit(name: str) -> ResponseReturnValue:
    return redirect(url_for("pages.editing.edit", name=name), 303)
