"""Scores arcs between concepts. The teacher and the student each have one, of different sizes."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import torch
from torch import Tensor, nn

from .corpus import LABELS, Recipe
from .layers import BiLSTM, dropout, joined, offsets
from .pairs import CONCEPT_FEATURE_SIZES, PAIR_FEATURE_SIZES, Pairs


@dataclass
class Links:
    """Scores for the pairs and concepts of a batch, laid end to end."""

    choice: Tensor  # log-probability that the pair's tail chooses its head
    root: Tensor  # log-probability that the concept chooses no head
    arc: Tensor  # log-odds that the pair is an arc
    states: Tensor
    tails: Tensor
    heads: Tensor
    features: Tensor


def _table(rows: int, width: int) -> nn.Parameter:
    return nn.Parameter(torch.randn(rows, width) * 0.1)


def _sum_rows(table: Tensor, rows: Tensor) -> Tensor:
    total = table.index_select(0, rows[:, 0])
    for column in range(1, rows.shape[1]):
        total = total + table.index_select(0, rows[:, column])
    return total


class Linker(nn.Module):
    def __init__(self, inputs: int, width: int, pair_width: int, depth: int, noise: float) -> None:
        super().__init__()
        self.noise = noise
        self.span = nn.Linear(2 * inputs, width)
        self.concept_features = _table(sum(CONCEPT_FEATURE_SIZES), width)
        # Recurrence over concepts lets a long arc see what became of a mixture on the way.
        self.context = nn.ModuleList(BiLSTM(width, width // 2) for _ in range(depth))
        self.roles = nn.Linear(width, 4 * pair_width)
        self.pair_features = _table(sum(PAIR_FEATURE_SIZES), pair_width)
        self.pair = nn.Linear(pair_width, 2)
        self.root = nn.Linear(width, 1)
        self.label_tail = nn.Linear(width, 2 * pair_width)
        self.label_head = nn.Linear(width, 2 * pair_width)
        self.label_features = _table(sum(PAIR_FEATURE_SIZES), 2 * pair_width)
        self.label = nn.Linear(2 * pair_width, len(LABELS))
        nn.init.constant_(self.pair.bias, -3)

    def forward(self, words: Tensor, recipes: Sequence[Recipe], pairs: Sequence[Pairs]) -> Links:
        counts = [len(r.concepts) for r in recipes]
        word_offsets = offsets([len(r.words) for r in recipes])
        spans = joined([np.array(r.concepts)[:, :2] + at for r, at in zip(recipes, word_offsets, strict=True)])
        ends = torch.cat([words.index_select(0, spans[:, 0]), words.index_select(0, spans[:, 1] - 1)], 1)
        states = self.span(ends) + _sum_rows(self.concept_features, joined([p.concept_features for p in pairs]))
        for layer in self.context:
            states = states + layer(dropout(states, self.noise, self.training), counts)
        states = dropout(states, self.noise, self.training)

        shift = torch.tensor(offsets(counts)).repeat_interleave(torch.tensor([len(p.tails) for p in pairs]))
        own_heads = joined([p.heads for p in pairs])
        tails, heads = joined([p.tails for p in pairs]) + shift, own_heads + shift
        features = joined([p.features for p in pairs])
        as_tail, as_head, query, key = self.roles(states).float().chunk(4, 1)
        hidden = as_tail.index_select(0, tails) + as_head.index_select(0, heads)
        hidden = (hidden + _sum_rows(self.pair_features, features)).relu()
        with torch.autocast("cpu", enabled=False):
            blocks = [q @ k.T for q, k in zip(query.split(counts), key.split(counts), strict=True)]
            affinity = torch.cat([nn.functional.pad(b, (0, max(counts) - len(b))) for b in blocks])
            cells = tails * max(counts) + own_heads
            scores = self.pair(hidden) + affinity.flatten().index_select(0, cells)[:, None] * key.shape[1] ** -0.5

        grid = torch.full((affinity.numel(),), -1e4).index_copy(0, cells, scores[:, 0]).view_as(affinity)
        choices = torch.cat([grid, self.root(states).float()], 1).log_softmax(1)
        choice = choices[:, :-1].flatten().index_select(0, cells)
        return Links(choice, choices[:, -1], scores[:, 1], states, tails, heads, features)

    def labels(self, links: Links, chosen: Tensor) -> Tensor:
        """Return the log-probability of each label for the chosen pairs."""
        hidden = self.label_tail(links.states).index_select(0, links.tails[chosen])
        hidden = hidden + self.label_head(links.states).index_select(0, links.heads[chosen])
        hidden = (hidden + _sum_rows(self.label_features, links.features[chosen])).relu()
        scores: Tensor = self.label(dropout(hidden, self.noise, self.training))
        return scores.float().log_softmax(1)
