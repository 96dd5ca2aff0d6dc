"""What a network is taught about one recipe, by the corpus or by the teacher."""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from .corpus import LABELS, TAGS, Recipe
from .pairs import Ints, Pairs, pairs_of

Probabilities: TypeAlias = NDArray[np.float16]


@dataclass
class Example:
    recipe: Recipe
    pairs: Pairs
    tags: Probabilities  # for each word, over the tags
    choice: Probabilities  # for each pair: the tail's choice of one head
    root: Probabilities  # for each concept: its choice of no head
    arc: Probabilities  # for each pair: whether it is an arc, whatever the tail's other arcs
    labelled: Ints  # the pairs that have a row in labels
    labels: Probabilities


def from_gold(recipe: Recipe) -> Example:
    pairs = pairs_of(recipe)
    position = {ends: n for n, ends in enumerate(zip(pairs.tails.tolist(), pairs.heads.tolist(), strict=True))}
    reachable = [arc for arc in recipe.arcs if arc[:2] in position]
    labelled = np.array([position[arc[:2]] for arc in reachable], np.int64)
    arc = np.zeros(len(position), np.float16)
    arc[labelled] = 1
    head_count = np.bincount(pairs.tails[labelled], minlength=len(recipe.concepts))
    root = np.ones(len(recipe.concepts), np.float16)
    root[[a.tail for a in recipe.arcs]] = 0
    return Example(
        recipe,
        pairs,
        tags=np.eye(len(TAGS), dtype=np.float16)[recipe.tags()],
        choice=(arc / head_count.clip(1)[pairs.tails]).astype(np.float16),
        root=root,
        arc=arc,
        labelled=labelled,
        labels=np.eye(len(LABELS), dtype=np.float16)[[a.label for a in reachable]],
    )
