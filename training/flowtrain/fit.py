"""The training loop, which resumes from its checkpoint."""

import logging
import random
import time
from collections.abc import Callable, Sequence
from pathlib import Path

import torch

from .example import Example
from .network import Network

Epoch = Sequence[Sequence[Example]]

log = logging.getLogger(__name__)


def fast_arithmetic() -> torch.autocast:
    """Use bfloat16 where the processor has it; elsewhere it is slower than float32."""
    return torch.autocast("cpu", torch.bfloat16, enabled=torch.cpu._is_avx512_bf16_supported())


def fit(
    network: Network, optimizer: torch.optim.Optimizer, epochs: int, draw: Callable[[int], Epoch], checkpoint: Path
) -> None:
    """Train with a rate that warms up and then falls linearly to zero."""
    peaks = [group["lr"] for group in optimizer.param_groups]
    done = 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        network.load_state_dict(saved["network"])
        optimizer.load_state_dict(saved["optimizer"])
        done = saved["epochs"]
    torch.set_flush_denormal(True)
    network.train()
    for number in range(done, epochs):
        epoch = draw(number)
        torch.manual_seed(number)
        total, words, began = 0.0, 0, time.process_time()
        for step, batch in enumerate(epoch, 1):
            progress = (number + step / len(epoch)) / epochs
            for group, peak in zip(optimizer.param_groups, peaks, strict=True):
                group["lr"] = peak * min(progress / 0.04, (1 - progress) / 0.96)
            with fast_arithmetic():
                loss = network.loss(batch)
            size = sum(len(example.recipe.words) for example in batch)
            torch.autograd.backward(loss / size)
            torch.nn.utils.clip_grad_norm_(network.parameters(), 1.0, foreach=True)
            optimizer.step()
            optimizer.zero_grad()
            total, words = total + loss.item(), words + size
        spent = time.process_time() - began
        log.info("epoch %d of %d: loss %.3f a word, %.0f s of CPU", number + 1, epochs, total / words, spent)
        state = {"network": network.state_dict(), "optimizer": optimizer.state_dict(), "epochs": number + 1}
        torch.save(state, checkpoint.with_suffix(".part"))
        checkpoint.with_suffix(".part").replace(checkpoint)
    network.eval()


def batches(examples: Sequence[Example], words: int) -> list[list[Example]]:
    """Cut the examples, in order, into batches of about so many words."""
    result: list[list[Example]] = []
    size = words
    for example in examples:
        if size + len(example.recipe.words) / 2 > words:
            result.append([])
            size = 0
        result[-1].append(example)
        size += len(example.recipe.words)
    return result


def bucketed(examples: Sequence[Example], words: int, rng: random.Random) -> list[list[Example]]:
    """Return shuffled batches of recipes of about one length, which need little padding."""
    by_length = sorted(examples, key=lambda example: len(example.recipe.words) * rng.uniform(0.9, 1.1))
    result = batches(by_length, words)
    rng.shuffle(result)
    return result
