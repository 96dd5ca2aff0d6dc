"""The teacher: RoBERTa with its lowest layers frozen and its highest dropped."""

from collections.abc import Sequence
from typing import Any

import torch
from torch import Tensor, nn
from transformers import AutoModel, AutoTokenizer

from .corpus import Recipe
from .layers import dropout, offsets
from .linker import Linker
from .network import Network

ENCODER = "FacebookAI/roberta-base"
FROZEN, DEPTH = 3, 10
WIDTH, ATTENTION_HEADS, WINDOW = 768, 12, 510
CLOSERS = {".", ",", ";", ":", "!", "?", ")", "%", "'s", "n't"}


class Teacher(Network):
    def __init__(self) -> None:
        super().__init__(WIDTH, Linker(WIDTH, width=384, pair_width=128, depth=1, noise=0.2))
        self.tokenizer = AutoTokenizer.from_pretrained(ENCODER)
        encoder = AutoModel.from_pretrained(ENCODER, add_pooling_layer=False)
        self.embeddings = encoder.embeddings.requires_grad_(False)
        self.frozen = encoder.encoder.layer[:FROZEN].requires_grad_(False)
        self.tuned = encoder.encoder.layer[FROZEN:DEPTH]
        self.opens = nn.Parameter(torch.zeros(3, WIDTH))
        self.remembered: dict[tuple[int, ...], Tensor] = {}

    def _pieces(self, recipe: Recipe) -> tuple[list[list[int]], list[tuple[int, int]]]:
        """Return windows of subwords, and where each word's first and last subword lie in them."""
        before = ["(", *recipe.words]
        spaced = [w if w in CLOSERS or b == "(" else " " + w for b, w in zip(before, recipe.words, strict=False)]
        words = self.tokenizer(spaced, add_special_tokens=False)["input_ids"]
        total = sum(map(len, words))
        size = total / (total // WINDOW + 1)
        windows, places, done = [[self.tokenizer.bos_token_id]], [], 0
        for pieces in words:
            if len(windows[-1]) > size or len(windows[-1]) + len(pieces) > WINDOW:
                done += len(windows[-1]) + 1
                windows.append([self.tokenizer.bos_token_id])
            first = done + len(windows[-1])
            windows[-1] += pieces[: WINDOW - 1]
            places.append((first, done + len(windows[-1]) - 1))
        return [[*window, self.tokenizer.eos_token_id] for window in windows], places

    def _run(self, layers: Any, x: Tensor, lengths: list[int], noisy: bool) -> Tensor:
        """Run transformer layers over windows laid end to end."""
        total = len(x)
        # Few distinct shapes, since the matrix library compiles a kernel for each.
        spare = -total % 32
        x = nn.functional.pad(x, (0, 0, 0, spare))
        for layer in layers:
            attention, mixer = layer.attention.self, layer.attention.output
            roles = [
                project(x).view(1, len(x), ATTENTION_HEADS, -1).transpose(1, 2).float().split([*lengths, spare], 2)
                for project in (attention.query, attention.key, attention.value)
            ]
            with torch.autocast("cpu", enabled=False):
                windows = list(zip(*roles, strict=True))[:-1]
                seen = torch.cat([nn.functional.scaled_dot_product_attention(*w) for w in windows], 2)
            seen = nn.functional.pad(seen.transpose(1, 2).reshape(total, WIDTH), (0, 0, 0, spare))
            x = mixer.LayerNorm(x + dropout(mixer.dense(seen), 0.1, noisy))
            x = layer.output.LayerNorm(x + dropout(layer.output.dense(layer.intermediate(x)), 0.1, noisy))
        return x[:total]

    @torch.no_grad()
    def _lower(self, windows: list[list[int]]) -> Tensor:
        self.embeddings.eval()
        x = torch.cat([self.embeddings(input_ids=torch.tensor([w]))[0] for w in windows])
        return self._run(self.frozen, x, [len(w) for w in windows], noisy=False)

    def _recall(self, window: list[int]) -> Tensor:
        key = tuple(window)
        if key not in self.remembered:
            self.remembered[key] = self._lower([window])
        return self.remembered[key]

    def encode(self, recipes: Sequence[Recipe]) -> Tensor:
        split = [self._pieces(recipe) for recipe in recipes]
        windows = [window for own, _ in split for window in own]
        x = torch.cat([self._recall(w) for w in windows]) if self.training else self._lower(windows)
        x = self._run(self.tuned, dropout(x, 0.1, self.training), [len(w) for w in windows], self.training)
        starts = offsets([sum(map(len, own)) for own, _ in split])
        places = torch.cat([torch.tensor(own) + at for (_, own), at in zip(split, starts, strict=True)])
        words = (x.index_select(0, places[:, 0]) + x.index_select(0, places[:, 1])) / 2
        words = words + self.opens.index_select(0, torch.tensor([o for r in recipes for o in r.opens]))
        return dropout(words, 0.15, self.training)

    def parameter_groups(self, rate: float) -> list[dict[str, Any]]:
        own = [*self.tagger.parameters(), *self.linker.parameters(), self.opens]
        groups: list[dict[str, Any]] = [{"params": own, "lr": rate * 1e-3}]
        for depth, layer in enumerate(reversed(self.tuned)):
            groups.append({"params": list(layer.parameters()), "lr": rate * 1.2e-4 * 0.9**depth})
        return groups
