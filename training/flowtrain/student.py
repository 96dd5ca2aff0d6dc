"""The student: the network that pipeline/internal/neural runs."""

from collections.abc import Sequence

import torch
from torch import Tensor, nn

from .corpus import Recipe
from .layers import BiLSTM, dropout
from .linker import Linker
from .network import Network
from .vocabulary import Vocabulary

EMBEDDING, WIDTH, PAIR_WIDTH, DEPTH = 96, 192, 64, 2
NOISE, UNKNOWN_RATE = 0.1, 0.03


class Student(Network):
    def __init__(self, vocabulary: Vocabulary, vectors: Tensor) -> None:
        super().__init__(WIDTH, Linker(WIDTH, WIDTH, PAIR_WIDTH, DEPTH, NOISE))
        self.vocabulary = vocabulary
        # A word that the teacher never labelled still has its fixed vector.
        self.vectors = vectors
        self.from_vectors = nn.Linear(vectors.shape[1], EMBEDDING, bias=False)
        self.own = nn.Parameter(torch.zeros(len(vectors), EMBEDDING))
        self.opens = nn.Parameter(torch.randn(3, EMBEDDING) * 0.3)
        self.widen = nn.Linear(EMBEDDING, WIDTH)
        self.context = nn.ModuleList(BiLSTM(WIDTH, WIDTH // 2) for _ in range(DEPTH))

    def embeddings(self, rows: Tensor) -> Tensor:
        # The factor lets rows that are seldom seen learn faster than the dense layers.
        vectors: Tensor = self.from_vectors(self.vectors[rows]) + 3 * self.own.index_select(0, rows)
        return vectors

    def encode(self, recipes: Sequence[Recipe]) -> Tensor:
        rows = torch.from_numpy(self.vocabulary.of(recipes))
        if self.training:
            rows[:, 0] *= torch.rand(len(rows)) > UNKNOWN_RATE
        distinct, places = rows.unique(return_inverse=True)
        x = self.embeddings(distinct).index_select(0, places.flatten()).view(len(rows), -1, EMBEDDING).sum(1)
        x = x + self.opens.index_select(0, torch.tensor([o for r in recipes for o in r.opens]))
        words: Tensor = self.widen(x)
        for layer in self.context:
            words = words + layer(dropout(words, NOISE, self.training), [len(r.words) for r in recipes])
        return dropout(words, NOISE, self.training)
