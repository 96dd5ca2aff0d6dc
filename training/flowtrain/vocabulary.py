"""The student's vocabulary, and what the unlabelled recipes and RoBERTa know of each word."""

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np
import torch
from torch import Tensor
from transformers import AutoModel, AutoTokenizer

from .corpus import Recipe
from .pairs import Ints
from .teacher import ENCODER

CONTEXT_WORDS, VECTOR_WIDTH = 1000, 96


def normal(word: str) -> str:
    return re.sub("[0-9]", "0", word.lower()).replace("\u2019", "'")


class Vocabulary:
    """Rows of one table: 0 for anything unknown, then words, beginnings ("abc ") and endings (" xyz")."""

    def __init__(self, entries: list[str]) -> None:
        self.entries = entries
        self.rows = {entry: row for row, entry in enumerate(entries)}
        self.known: dict[str, tuple[int, int, int]] = {}

    def _look_up(self, written: str) -> tuple[int, int, int]:
        if written not in self.known:
            word = normal(written)
            whole = self.rows.get(word) or self.rows.get(word.rpartition("-")[2], 0)
            self.known[written] = (whole, self.rows.get(word[:3] + " ", 0), self.rows.get(" " + word[-3:], 0))
        return self.known[written]

    def of(self, recipes: Sequence[Recipe]) -> Ints:
        return np.array([self._look_up(word) for recipe in recipes for word in recipe.words])


def build(recipes: Sequence[Recipe]) -> tuple[Vocabulary, Tensor]:
    """Return the vocabulary and a fixed vector for each of its rows."""
    counts: Counter[str] = Counter()
    for written, count in Counter(word for recipe in recipes for word in recipe.words).items():
        counts[normal(written)] += count
    words = [word for word, count in counts.most_common() if count >= 4]
    affixes = Counter(affix for word in counts for affix in (word[:3] + " ", " " + word[-3:]))
    vocabulary = Vocabulary(["", *words, *(affix for affix, count in affixes.most_common() if count >= 8)])
    text = vocabulary.of(recipes)[:, 0]
    vectors = torch.zeros(len(vocabulary.entries), 2 * VECTOR_WIDTH)
    vectors[1 : len(words) + 1] = torch.cat([_reduced(_company(text, len(words))), _reduced(_pretrained(words))], 1)
    return vocabulary, vectors


def _company(text: Ints, words: int) -> Tensor:
    """Return each word's positive mutual information with common words at four places around it."""
    blocks = []
    for offset in (-2, -1, 1, 2):
        neighbour = np.roll(text, offset)
        seen = (text > 0) & (neighbour > 0) & (neighbour <= CONTEXT_WORDS)
        cells = np.bincount((text[seen] - 1) * CONTEXT_WORDS + neighbour[seen] - 1, minlength=words * CONTEXT_WORDS)
        together = torch.from_numpy(cells).float().view(words, CONTEXT_WORDS)
        context = together.sum(0) ** 0.75
        expected = together.sum(1, keepdim=True) * context / context.sum()
        blocks.append((together / (expected + 1e-9)).clamp(min=1).log())
    return torch.cat(blocks, 1)


def _pretrained(words: list[str]) -> Tensor:
    table = AutoModel.from_pretrained(ENCODER, add_pooling_layer=False).embeddings.word_embeddings.weight.detach()
    pieces = AutoTokenizer.from_pretrained(ENCODER)([" " + word for word in words], add_special_tokens=False)
    return torch.stack([table[own].mean(0) for own in pieces["input_ids"]])


def _reduced(vectors: Tensor) -> Tensor:
    vectors = torch.nn.functional.normalize(vectors)
    left, weights, _ = torch.pca_lowrank(vectors, VECTOR_WIDTH, niter=3)
    scaled: Tensor = torch.nn.functional.normalize(left * weights.sqrt()) * VECTOR_WIDTH**0.5
    return scaled
