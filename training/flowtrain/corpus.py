"""Recipes as words, concepts and arcs, read from and written to CoNLL-U."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

TYPES = ["F", "T", "D", "Q", "Ac", "Af", "Sf", "St", "Ac2", "At"]
LABELS = [
    "Agent", "Targ", "Dest", "T-comp", "F-comp", "F-eq", "F-part-of",
    "F-set", "T-eq", "T-part-of", "A-eq", "V-tm", "other-mod",
]  # fmt: skip
# Tag 0 is outside any concept; 1 + 2t opens a concept of type t, and 2 + 2t continues it.
TAGS = ["O", *(f"{mark}-{kind}" for kind in TYPES for mark in "BI")]

# What a word opens.
NOTHING, SENTENCE, STEP = 0, 1, 2


class Concept(NamedTuple):
    start: int
    end: int
    type: int


class Arc(NamedTuple):
    tail: int
    head: int
    label: int


@dataclass
class Recipe:
    words: list[str]
    opens: list[int]
    concepts: list[Concept] = field(default_factory=list)
    arcs: list[Arc] = field(default_factory=list)

    def tags(self) -> list[int]:
        tags = [0] * len(self.words)
        for start, end, kind in self.concepts:
            tags[start:end] = [1 + 2 * kind] + [2 + 2 * kind] * (end - start - 1)
        return tags


def concepts_of(tags: Iterable[int]) -> list[Concept]:
    concepts: list[Concept] = []
    for i, tag in enumerate(tags):
        if tag == 0:
            continue
        kind = (tag - 1) // 2
        if tag % 2 == 0 and concepts and concepts[-1][1:] == (i, kind):
            concepts[-1] = concepts[-1]._replace(end=i + 1)
        else:
            concepts.append(Concept(i, i + 1, kind))
    return concepts


def _parse(rows: list[list[str]]) -> Recipe:
    opens = [STEP if "NewStep=Yes" in r[9] else SENTENCE if "NewSent=Yes" in r[9] else NOTHING for r in rows]
    opens[0] = STEP
    concepts = concepts_of(0 if r[4] == "_" else TAGS.index(r[4]) for r in rows)
    owner = {word: n for n, c in enumerate(concepts) for word in range(c.start, c.end)}
    labels = {label.lower(): n for n, label in enumerate(LABELS)}
    arcs: dict[tuple[int, int], int] = {}
    for i, row in enumerate(rows):
        for head, label in [(row[6], row[7]), *re.findall(r"(\d+):([\w-]+)", row[8])]:
            j = int(head) - 1 if head.isdigit() else -1
            if i in owner and j in owner and owner[i] != owner[j]:
                arcs.setdefault((owner[i], owner[j]), labels[label.lower()])
    return Recipe([r[1] for r in rows], opens, concepts, [Arc(*ends, label) for ends, label in arcs.items()])


def read(path: Path) -> Iterator[Recipe]:
    rows: list[list[str]] = []
    with path.open(encoding="utf-8") as file:
        for line in file:
            if line.strip() and not line.startswith("#"):
                rows.append(line.rstrip("\n").split("\t"))
            elif rows:
                yield _parse(rows)
                rows = []
    if rows:
        yield _parse(rows)


def write(path: Path, recipes: Iterable[Recipe]) -> None:
    marks = {NOTHING: "_", SENTENCE: "NewSent=Yes", STEP: "NewStep=Yes|NewSent=Yes"}
    with path.open("w", encoding="utf-8") as file:
        for recipe in recipes:
            heads: dict[int, list[tuple[str, str]]] = {}
            for tail, head, label in recipe.arcs:
                entry = (str(recipe.concepts[head].start + 1), LABELS[label])
                heads.setdefault(recipe.concepts[tail].start, []).append(entry)
            for i, (word, tag) in enumerate(zip(recipe.words, recipe.tags(), strict=True)):
                first, *others = heads.get(i, [("0", "root")])
                more = "|".join(":".join(other) for other in others) or "_"
                row = [str(i + 1), word, "_", "_", TAGS[tag], "_", *first, more, marks[recipe.opens[i]]]
                print(*row, sep="\t", file=file)
            print(file=file)
