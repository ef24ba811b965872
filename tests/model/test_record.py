"""Records behave as the frozen dataclasses that they stand in for."""

import copy
import pickle
from dataclasses import FrozenInstanceError, field, replace

import pytest

from lfg.model.designators import Atom, Local, Variable, path
from lfg.model.location import NOWHERE, Location
from lfg.model.record import record, unique_record
from lfg.model.schemata import Existential


def test_records_compare_by_class_and_compared_fields():
    here = Existential(Atom("a"), origin=Location("a.gram", 3))
    assert here == Existential(Atom("a")) != Existential(Atom("a", True))
    assert {here: 1}[Existential(Atom("a"))] == 1
    assert Local("a") != Variable("a")
    assert (here.origin.line, Existential(Atom("a")).origin) == (3, NOWHERE)


def test_a_subclass_used_first_leaves_its_base_its_own_methods():
    @record
    class Base:
        a: int

    @record
    class Derived(Base):
        b: int = 2

    assert Derived(1) == Derived(1, 2) != Derived(1, 3)
    assert Base(1) == Base(a=1) != Derived(1)
    with pytest.raises(TypeError):
        Base(1, 2)


def test_a_unique_record_equals_only_itself_and_gets_fresh_defaults():
    @unique_record
    class Bag:
        items: list = field(default_factory=list)

    first, second = Bag(), Bag()
    assert len({first, second, first}) == 2
    assert first.items == [] and first.items is not second.items
    assert Bag([1]).items == [1]


def test_records_are_frozen_but_can_be_replaced_copied_and_shown():
    atom = Atom("sg")
    with pytest.raises(FrozenInstanceError):
        atom.name = "pl"
    with pytest.raises(FrozenInstanceError):
        del atom.name
    assert repr(replace(atom, name="pl")) == "Atom(name='pl', instantiated=False)"
    nested = path(Local("x"), "SUBJ", "NUM")
    assert pickle.loads(pickle.dumps(nested)) == copy.deepcopy(nested) == nested
