"""Turns a network's scores into concepts, arcs and lessons for the student."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeAlias

import networkx as nx
import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

from .corpus import NOTHING, TAGS, Arc, Recipe, concepts_of
from .example import Example
from .network import Network
from .pairs import pairs_of

Floats: TypeAlias = NDArray[np.float32]

EXTRA_ARC = 0.0  # the log-odds above which a concept takes a further head
CANDIDATES = 6


def best_tags(scores: Floats, opens: Sequence[int]) -> list[int]:
    """Return the likeliest tags in which each I continues a concept of its type and sentence."""
    inside = np.arange(2, len(TAGS), 2)
    best, trail = np.zeros(len(TAGS), np.float32), []
    for row, opened in zip(scores, opens, strict=True):
        before = np.full(len(TAGS), best.argmax())
        before[inside] = inside - (best[inside - 1] >= best[inside])
        best = best[before] + row
        if opened != NOTHING:
            best[inside] = -np.inf
        trail.append(before)
    tags = [int(best.argmax())]
    for before in reversed(trail[1:]):
        tags.append(int(before[tags[-1]]))
    return tags[::-1]


def _with_concepts(recipe: Recipe, scores: Tensor) -> Recipe:
    return replace(recipe, concepts=concepts_of(best_tags(scores.numpy(), recipe.opens)), arcs=[])


@torch.no_grad()
def lessons(teacher: Network, recipes: Sequence[Recipe], temperature: float) -> list[Example]:
    """Label recipes with the teacher's probabilities, softened since it is too sure of itself."""
    examples = []
    for plain, words in zip(recipes, teacher.encode(recipes).split([len(r.words) for r in recipes]), strict=True):
        tags = teacher.tags(words)
        recipe = _with_concepts(plain, tags)
        if len(recipe.concepts) < 2:
            continue
        pairs = pairs_of(recipe)
        links = teacher.linker(words, [recipe], [pairs])
        choice, root = (links.choice / temperature).exp(), (links.root / temperature).exp()
        total = root.index_add(0, links.tails, choice)
        choice, root, arc = choice / total[links.tails], root / total, (links.arc / temperature).sigmoid()
        weight = torch.maximum(choice, arc)
        labelled = torch.nonzero(weight > 0.1)[:, 0]
        labels = (teacher.linker.labels(links, labelled) / temperature).softmax(1) * weight[labelled, None]
        soft = [x.half().numpy() for x in ((tags / temperature).softmax(1), choice, root, arc, labels)]
        examples.append(Example(recipe, pairs, soft[0], soft[1], soft[2], soft[3], labelled.numpy(), soft[4]))
    return examples


def _chosen_pairs(tails: list[int], heads: list[int], choice: Floats, root: Floats, arc: Floats) -> list[int]:
    """Return the best spanning tree with one root, then likely further arcs that close no cycle."""
    top, reverse = len(root), nx.DiGraph()
    reverse.add_weighted_edges_from((top, i, 1e4 - float(score)) for i, score in enumerate(root))
    for n in np.argsort(-choice).tolist():
        if reverse.in_degree(tails[n]) <= CANDIDATES or heads[n] == tails[n] + 1:
            reverse.add_edge(heads[n], tails[n], weight=-float(choice[n]), pair=n)
    graph = nx.minimum_spanning_arborescence(reverse, preserve_attrs=True)
    graph.remove_node(top)
    for n in np.argsort(-arc)[: (arc > EXTRA_ARC).sum()].tolist():
        if graph.in_degree(tails[n]) and not nx.has_path(graph, tails[n], heads[n]):
            graph.add_edge(heads[n], tails[n], pair=n)
    return [pair for _, _, pair in graph.edges(data="pair")]


@torch.no_grad()
def parse(network: Network, given: Recipe, concepts_given: bool) -> Recipe:
    words = network.encode([given])
    recipe = replace(given, arcs=[]) if concepts_given else _with_concepts(given, network.tags(words))
    if len(recipe.concepts) < 2:
        return recipe
    links = network.linker(words, [recipe], [pairs_of(recipe)])
    tails, heads = links.tails.tolist(), links.heads.tolist()
    chosen = _chosen_pairs(tails, heads, links.choice.numpy(), links.root.numpy(), links.arc.numpy())
    labels = network.linker.labels(links, torch.tensor(chosen)).argmax(1).tolist()
    return replace(recipe, arcs=[Arc(tails[n], heads[n], label) for n, label in zip(chosen, labels, strict=True)])
