"""Writes the student for Go, and what Go must compute from it."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import torch
from torch import Tensor

from . import student
from .corpus import LABELS, TYPES, Recipe
from .pairs import STOP_WORDS, pairs_of
from .predict import parse


def _tensors(network: student.Student) -> dict[str, Tensor]:
    weights = network.state_dict()
    tensors = {name: w for name, w in weights.items() if not name.endswith(("_l0", "own", "from_vectors.weight"))}
    tensors["embeddings"] = network.embeddings(torch.arange(len(network.vocabulary.entries)))
    # Go takes the three sigmoid gates through tanh, which wants half the input.
    scale = torch.tensor([0.5, 0.5, 1, 0.5]).repeat_interleave(student.WIDTH // 2)
    for lstm in (name.removesuffix(".weight_ih_l0") for name in weights if name.endswith(".weight_ih_l0")):
        tensors[f"{lstm}.input.weight"] = weights[f"{lstm}.weight_ih_l0"] * scale[:, None]
        tensors[f"{lstm}.input.bias"] = (weights[f"{lstm}.bias_ih_l0"] + weights[f"{lstm}.bias_hh_l0"]) * scale
        tensors[f"{lstm}.recurrent"] = weights[f"{lstm}.weight_hh_l0"] * scale[:, None]
    return tensors


@torch.no_grad()
def write_sections(network: student.Student, folder: Path) -> None:
    """Write the input of pipeline/internal/neural/cmd/seal."""
    for name, tensor in _tensors(network).items():
        (folder / name).write_bytes(tensor.numpy().astype("<f2").tobytes())
    settings = {
        "Types": TYPES,
        "Labels": LABELS,
        "Vocabulary": network.vocabulary.entries,
        "StopWords": STOP_WORDS,
        "Embedding": student.EMBEDDING,
        "Width": student.WIDTH,
        "PairWidth": student.PAIR_WIDTH,
        "Depth": student.DEPTH,
    }
    (folder / "settings").write_text(json.dumps(settings))


def _rounded(probabilities: Tensor) -> list[float]:
    return [round(p, 3) for p in probabilities.tolist()]


@torch.no_grad()
def _reference(network: student.Student, plain: Recipe) -> dict[str, Any]:
    recipe = parse(network, plain, concepts_given=False)
    pairs, words = pairs_of(recipe), network.encode([recipe])
    links = network.linker(words, [recipe], [pairs])
    likely = torch.nonzero(links.choice.exp() > 0.3)[:, 0]
    label, _ = network.linker.labels(links, likely).exp().max(1)
    return {
        "Words": recipe.words,
        "Opens": recipe.opens,
        "Tags": _rounded(network.tags(words).exp().amax(1)),
        "Concepts": recipe.concepts,
        "Pairs": len(links.tails),
        "FeatureSums": links.features.sum(0).tolist(),
        "Tails": links.tails[likely].tolist(),
        "Heads": links.heads[likely].tolist(),
        "Choice": _rounded(links.choice[likely].exp()),
        "Arc": _rounded(links.arc[likely].sigmoid()),
        "Label": _rounded(label),
    }


def write_references(network: student.Student, recipes: Sequence[Recipe], path: Path) -> None:
    """Write PyTorch's results for the recipes, and for all as one that is longer than the window."""
    whole = Recipe([word for r in recipes for word in r.words], [opens for r in recipes for opens in r.opens])
    lines = (json.dumps(_reference(network, recipe), separators=(",", ":")) for recipe in [*recipes, whole])
    path.write_text("".join(line + "\n" for line in lines))
