"""Generated recipes with parallel branches.

The corpus has few recipes that prepare several foods apart and join them later,
and a search goes wrong when such branches are confused.
"""

import random
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from .corpus import LABELS, NOTHING, SENTENCE, STEP, TYPES, Arc, Concept, Recipe

ASIDES = ["meanwhile ,", "meanwhile ,", "meanwhile", "in the meantime ,", "separately ,", "next ,", "now"]


@dataclass(eq=False)
class Branch:
    name: str = ""
    end: int | None = None  # the last action on it


@cache
def _table(file: str, separator: str) -> dict[str, list[str]]:
    table: dict[str, list[str]] = {}
    for line in Path(__file__).with_name(file).read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            key, value = line.split(separator)
            table.setdefault(key, []).append(value)
    return table


class _Writer:
    def __init__(self, rng: random.Random) -> None:
        self.rng, self.recipe = rng, Recipe([], [])
        self.articles, self.step_rate = rng.random() < 0.75, rng.choice([0, 0.4, 0.4, 1])
        self.drawn: set[str] = set()

    def _draw(self, match: re.Match[str]) -> str:
        """Draw from a list; a food seldom comes twice, so that a name tells its branch."""
        choices = _table("drill_words.txt", ": ")[match[1]][0].split(", ")
        is_verb = match[1] in ("heat", "fry", "boil", "roast", "cut", "after", "stir", "mix")
        fresh = [c for c in choices if is_verb or c.split()[-1].rstrip("s") not in self.drawn]
        choice = self.rng.choice(fresh or choices)
        self.drawn.add(choice.split()[-1].rstrip("s"))
        return self._filled(choice)

    def _filled(self, text: str) -> str:
        return re.sub(r"\{(\w+)\}", self._draw, text)

    def _words(self, text: str) -> None:
        words, opens = self.recipe.words, self.recipe.opens
        for word in self._filled(text).split():
            if word in ("the", "a") and not self.articles:
                continue
            first = not words or words[-1] == "."
            opens.append(
                NOTHING if not first else STEP if not words or self.rng.random() < self.step_rate else SENTENCE
            )
            words.append(word.capitalize() if first else word)

    def _concept(self, text: str, kind: str) -> int:
        start = len(self.recipe.words)
        self._words(text)
        self.recipe.concepts.append(Concept(start, len(self.recipe.words), TYPES.index(kind)))
        return len(self.recipe.concepts) - 1

    def _arc(self, tail: int | None, head: int, label: str) -> None:
        if tail is not None:
            self.recipe.arcs.append(Arc(tail, head, LABELS.index(label)))

    def write(self, use: str, x: Branch, y: Branch | None = None, aside: str = "") -> None:
        """Add one line of drills.txt, which leaves its result in x."""
        branches = {"X": x, "Y": y or x}
        actions: list[int] = []
        wanted: dict[int | None, str] = {}  # arcs into actions that may not be written yet
        self._words(aside)
        for token in re.findall(r"\[.*?\]|<.*?>|\S+", self.rng.choice(_table("drills.txt", "\t")[use])):
            text, *rest = token[1:-1].split("|")
            if token[0] not in "[<":
                self._words(token)
            elif token.startswith("<X="):
                x.name = self._filled(text[2:].replace("{first}", x.name))
            elif token[0] == "<":
                wanted[branches[text].end] = rest[0]
            elif text in branches:
                mention = self._concept(branches[text].name, "F")
                self._arc(branches[text].end, mention, "F-eq")
                wanted[mention] = rest[0]
            elif text == "it":
                source = actions[-2] if len(actions) > 1 else branches["Y"].end
                foods = (self.recipe.words[c.end - 1] for c in reversed(self.recipe.concepts) if TYPES[c.type] == "F")
                plural = (next(foods) if len(actions) > 1 else branches["Y"].name).endswith("s")
                mention = self._concept("them" if plural else "it", "F")
                self._arc(source, mention, "F-eq")
                wanted.pop(source, None)
                wanted[mention] = rest[0]
            elif len(rest) == 2:
                wanted[self._concept(text, rest[0])] = rest[1]
            else:
                actions.append(self._concept(text, "Ac"))
                wanted[actions[-1]] = rest[0] if rest else f"{len(actions) + 1}:Targ"
        del wanted[actions[-1]]
        for tail, arc in wanted.items():
            number, label = arc.split(":")
            self._arc(tail, actions[int(number) - 1], label)
        x.end = actions[-1]


def drill(rng: random.Random) -> Recipe:
    writer, current = _Writer(rng), Branch()
    writer.write("open", current)
    waiting: list[Branch] = []
    unopened = rng.choice([1, 1, 1, 2, 2, 3])
    while unopened or waiting:
        move = rng.random()
        if move < 0.22:
            writer.write("next" if move < 0.17 else "name", current)
        elif unopened and (move < 0.75 or not waiting):
            waiting.append(current)
            current, unopened = Branch(), unopened - 1
            writer.write("open", current, aside=rng.choice(ASIDES) if rng.random() < 0.35 else "")
        else:
            other = waiting.pop(rng.randrange(len(waiting)))
            use = rng.choice(["name", "name", "join", "join", "into", "onto"])
            if use == "name":
                waiting.append(current)
                current = other
                writer.write(use, current)
                continue
            if use == "join" and waiting and rng.random() < 0.3:
                current, waiting[0] = waiting[0], current
            if use == "onto" or (use == "join" and rng.random() < 0.6):
                current, other = other, current
            writer.write(use, current, other)
    if rng.random() < 0.5:
        writer.write("end", current)
    return writer.recipe
