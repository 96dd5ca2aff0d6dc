"""Layers over sequences that are laid end to end, which spares a CPU most padding."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn


def joined(arrays: Sequence[NDArray[Any]], dtype: torch.dtype = torch.int64) -> Tensor:
    return torch.from_numpy(np.concatenate(arrays)).to(dtype)


def offsets(lengths: Sequence[int]) -> list[int]:
    return [0, *np.cumsum(lengths[:-1], dtype=np.int64).tolist()]


def dropout(x: Tensor, rate: float, training: bool) -> Tensor:
    """Like torch's, whose Bernoulli sampler is several times slower on a CPU."""
    if not training or rate == 0:
        return x
    noise = torch.empty((x.numel() + 7) // 8, dtype=torch.int64).random_(-(2**63), None).view(torch.uint8)
    cut = round(rate * 256)
    return x * ((noise[: x.numel()].view(x.shape) >= cut).to(x.dtype) * (256 / (256 - cut)))


class BiLSTM(nn.Module):
    def __init__(self, inputs: int, hidden: int) -> None:
        super().__init__()
        self.ahead = nn.LSTM(inputs, hidden)
        self.back = nn.LSTM(inputs, hidden)

    def forward(self, x: Tensor, lengths: Sequence[int]) -> Tensor:
        column = torch.repeat_interleave(torch.tensor(lengths))
        time = torch.arange(len(x)) - torch.tensor(offsets(lengths))[column]
        reverse = torch.tensor(lengths)[column] - 1 - time
        halves = []
        for lstm, row in ((self.ahead, time), (self.back, reverse)):
            cell = row * len(lengths) + column
            grid = x.new_zeros(max(lengths) * len(lengths), x.shape[1]).index_copy(0, cell, x)
            states, _ = lstm(grid.view(max(lengths), len(lengths), -1))
            halves.append(states.flatten(0, 1).index_select(0, cell))
        return torch.cat(halves, 1)
