"""The unlabelled recipes, and the sample of them that the teacher labels."""

import json
import random
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from .corpus import NOTHING, SENTENCE, STEP, Recipe

Steps = list[list[list[str]]]

# Long recipes cost the teacher more and teach no more a word; a few show the student their like.
SHORTEST, LONG, LONGEST, SHARE_OF_LONG = 20, 220, 420, 0.25
# The student must meet a word to learn it, so recipes with unfamiliar words go first.
FAMILIAR, NOVEL_SHARE, SHARE_OF_PLAIN = 3, 0.02, 0.12


def read(path: Path) -> list[Steps]:
    """Read the output of pipeline/internal/neural/cmd/words."""
    with path.open(encoding="utf-8") as file:
        return [steps for steps in map(json.loads, file) if steps]


def recipe_of(steps: Steps) -> Recipe:
    recipe = Recipe([], [])
    for step in steps:
        for n, sentence in enumerate(s for s in step if s):
            recipe.words += sentence
            recipe.opens += [SENTENCE if n else STEP] + [NOTHING] * (len(sentence) - 1)
    return recipe


def _british_wording() -> dict[tuple[str, ...], list[str]]:
    lines = Path(__file__).with_name("british.tsv").read_text(encoding="utf-8").splitlines()
    rows = (line.split("\t") for line in lines if not line.startswith("#"))
    return {tuple(american.split()): british.split() for american, british in rows}


def _reworded(sentence: list[str], wording: dict[tuple[str, ...], list[str]]) -> list[str]:
    lower, longest = [word.lower() for word in sentence], max(map(len, wording))
    result: list[str] = []
    at = 0
    while at < len(sentence):
        phrases = (tuple(lower[at : at + size]) for size in range(longest, 0, -1))
        phrase = next((p for p in phrases if p in wording), ())
        result += wording.get(phrase, [sentence[at]])
        at += len(phrase) or 1
    return result


def _most_instructive_first(pool: list[Steps], rng: random.Random) -> Iterator[Steps]:
    met: Counter[str] = Counter()
    plain: list[Steps] = []
    for steps in pool:
        size = sum(len(sentence) for step in steps for sentence in step)
        if not SHORTEST <= size <= LONGEST or (size > LONG and rng.random() > SHARE_OF_LONG):
            continue
        words = {word.lower() for step in steps for sentence in step for word in sentence if word.isalpha()}
        if sum(met[word] < FAMILIAR for word in words) < NOVEL_SHARE * size and rng.random() > SHARE_OF_PLAIN:
            plain.append(steps)
        else:
            met.update(words)
            yield steps
    yield from plain


def sample(pool: list[Steps]) -> Iterator[Recipe]:
    """Yield recipes for the teacher to label, some restyled as other people write."""
    rng, wording = random.Random(0), _british_wording()
    for original in _most_instructive_first(pool, rng):
        steps = original
        if rng.random() < 0.3:
            steps = [[_reworded(sentence, wording) for sentence in step] for step in steps]
        if rng.random() < 0.12:
            steps = [[sentence] for step in steps for sentence in step]
        if rng.random() < 0.08:
            steps = [[*step[:-1], step[-1][:-1] if step[-1][-1] == "." else step[-1]] for step in steps]
        yield recipe_of(steps)
