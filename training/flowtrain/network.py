"""What the teacher and the student have in common: a tagger and a linker over an encoder."""

from collections.abc import Sequence

import torch
from torch import Tensor, nn

from .corpus import TAGS, Recipe
from .example import Example
from .layers import joined, offsets
from .linker import Linker


class Network(nn.Module):
    def __init__(self, width: int, linker: Linker) -> None:
        super().__init__()
        self.tagger = nn.Linear(width, len(TAGS))
        self.linker = linker

    def encode(self, recipes: Sequence[Recipe]) -> Tensor:
        """Return a vector for each word of the recipes, laid end to end."""
        raise NotImplementedError

    def tags(self, words: Tensor) -> Tensor:
        scores: Tensor = self.tagger(words)
        return scores.float().log_softmax(1)

    def loss(self, batch: Sequence[Example]) -> Tensor:
        """Return the cross-entropy of every decision, summed."""
        recipes = [e.recipe for e in batch]
        words = self.encode(recipes)
        links = self.linker(words, recipes, [e.pairs for e in batch])
        starts = offsets([len(e.arc) for e in batch])
        labelled = joined([e.labelled + at for e, at in zip(batch, starts, strict=True)])

        def target(name: str) -> Tensor:
            return joined([getattr(e, name) for e in batch], torch.float32)

        likelihood: Tensor = (
            (self.tags(words) * target("tags")).sum()
            + (links.choice * target("choice")).sum()
            + (links.root * target("root")).sum()
            + (self.linker.labels(links, labelled) * target("labels")).sum()
        )
        arcs = nn.functional.binary_cross_entropy_with_logits(links.arc, target("arc"), reduction="sum")
        return 0.5 * arcs - likelihood
