"""Which concepts may be joined, and the features of each such pair.

pipeline/internal/neural computes the same; its tests compare the two.
"""

from dataclasses import dataclass
from functools import cache
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from .corpus import NOTHING, STEP, TYPES, Recipe

Ints: TypeAlias = NDArray[np.int64]
Bools: TypeAlias = NDArray[np.bool_]

# Any two concepts of a sentence, or this near, may be joined. Otherwise only things
# and actions may, forwards. The window keeps the cost linear in a recipe's length.
NEAR, BEHIND, AHEAD = 4, 32, 112
ACTIONS = [TYPES.index(name) for name in ("Ac", "Af", "At")]
THINGS = [TYPES.index(name) for name in ("F", "T")]

# Sharing one of these words does not make two mentions the same thing.
STOP_WORDS = ["a", "an", "and", "in", "ingredients", "mixture", "of", "on", "or", "the", "to", "up", "with"]

DISTANCES = np.array([1, 2, 3, 4, 5, 6, 8, 11, 15, 20, 28, 40])
PAIR_FEATURE_SIZES = [2 * len(DISTANCES), 2 * 6 * 3, 2 * 7 * 2, 2 * len(TYPES) ** 2, 4 * 2 * 2, 7 * 2 * 2, 8]
CONCEPT_FEATURE_SIZES = [len(TYPES), 3, 4, 3]


@dataclass
class Pairs:
    concept_features: NDArray[np.int16]
    tails: NDArray[np.int16]
    heads: NDArray[np.int16]
    features: NDArray[np.int16]


def _without(word: str, suffix: str) -> str:
    rest = word.removesuffix(suffix)
    return rest if len(rest.encode()) >= 3 and set(rest) & set("aeiouy") else word


@cache
def stem(word: str) -> str:
    """Return what Go's form.Stem does, or nothing for a word that identifies nothing."""
    word = word.lower()
    if word in STOP_WORDS or not word[0].isalpha():
        return ""
    if not word.endswith(("eed", "ss")):
        word = min((_without(word, suffix) for suffix in ("ing", "ed", "s")), key=len)
    word = _without(word, "e")
    if len(word) > 3 and word[-1] == word[-2]:
        word = word[:-1]
    return word[:-1] + "i" if word[-1] == "y" else word


def _likeness(recipe: Recipe) -> Ints:
    """Grade each pair: 1 for a shared stem, 2 for the same last stem, 3 for all the same."""
    stems = [[s for s in map(stem, recipe.words[c.start : c.end]) if s] for c in recipe.concepts]
    likeness = np.zeros((len(stems), len(stems)), np.int64)
    mentions: dict[str, list[int]] = {}
    for j, own in enumerate(stems):
        for s in set(own):
            for i in mentions.setdefault(s, []):
                if j - i <= AHEAD:
                    likeness[i, j] = likeness[j, i] = 3 if stems[i] == own else 2 if stems[i][-1] == own[-1] else 1
            mentions[s].append(j)
    return likeness


def _clauses(sentence: Ints, is_action: Bools) -> Ints:
    """Number the clauses: each action of a sentence but the first opens a new one."""
    clauses, clause, acted = [], -1, False
    for i, action in enumerate(is_action):
        if i == 0 or sentence[i] != sentence[i - 1]:
            clause, acted = clause + 1, False
        elif action and acted:
            clause += 1
        acted = acted or action
        clauses.append(clause)
    return np.array(clauses)


def _spread(group: Ints, related: Bools) -> Bools:
    """Tell for each i and j whether anything in the group of i is related to j."""
    together = (group[:, None] == group).astype(np.float32)
    result: Bools = together @ related.astype(np.float32) > 0
    return result


def _stack(columns: list[Ints], sizes: list[int]) -> NDArray[np.int16]:
    return (np.stack(columns, 1) + np.cumsum([0, *sizes[:-1]])).astype(np.int16)


def pairs_of(recipe: Recipe) -> Pairs:
    start, end, kind = np.array(recipe.concepts).T
    opens = np.array(recipe.opens)
    sentence, step = np.cumsum(opens != NOTHING)[start], np.cumsum(opens == STEP)[start]
    is_action, is_thing = np.isin(kind, ACTIONS), np.isin(kind, THINGS)
    clause = _clauses(sentence, is_action)
    index = np.arange(len(kind))

    likeness = _likeness(recipe)
    alike = likeness > 0
    previous = np.where(np.triu(alike), index[:, None], -1).max(0)
    alike_things = alike & is_thing & is_thing[:, None]
    in_clause, in_sentence = _spread(clause, alike), _spread(sentence, alike)
    clauses_share = _spread(clause, _spread(clause, alike_things).T)
    sentences_share = _spread(sentence, _spread(sentence, alike_things).T)

    gap, flows = index - index[:, None], is_action | is_thing
    allowed = (sentence[:, None] == sentence) | (abs(gap) <= NEAR) | ((gap > 0) & flows & flows[:, None])
    i, j = np.nonzero(allowed & (gap != 0) & (gap >= -BEHIND) & (gap <= AHEAD))

    forward = (j > i).astype(np.int64)
    low, high = np.minimum(i, j), np.maximum(i, j)
    actions = np.cumsum(is_action)
    together = sentence[i] == sentence[j]
    # Where the tail lies in relation to the last mention of the head.
    since = sentence[i] - sentence[previous[j]]
    recency = np.select([previous[j] < 0, clause[i] == clause[previous[j]], since < 0], [0, 1, 2], 3 + since.clip(0, 3))
    features = [
        (np.searchsorted(DISTANCES, high - low, "right") - 1) * 2 + forward,
        ((sentence[high] - sentence[low]).clip(0, 5) * 3 + (step[high] - step[low]).clip(0, 2)) * 2 + forward,
        ((actions[high - 1] - actions[low]).clip(0, 6) * 2 + together) * 2 + forward,
        (kind[i] * len(TYPES) + kind[j]) * 2 + forward,
        (likeness[i, j] * 2 + (previous[high] == low)) * 2 + forward,
        (recency * 2 + in_clause[i, j]) * 2 + in_sentence[i, j],
        (clauses_share[i, j] * 2 + sentences_share[i, j]) * 2 + together,
    ]
    concept_features = [
        kind,
        (np.diff(sentence, prepend=0) > 0).astype(np.int64) + (np.diff(step, prepend=0) > 0),
        (previous >= 0) * 2 + np.triu(alike).any(1),
        (end - start - 1).clip(0, 2),
    ]
    return Pairs(
        _stack(concept_features, CONCEPT_FEATURE_SIZES),
        i.astype(np.int16),
        j.astype(np.int16),
        _stack(features, PAIR_FEATURE_SIZES),
    )
