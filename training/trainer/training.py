"""The loop that both stages of training share."""

import json
import sys
import time
from collections import Counter
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from examples import ABSENT, MISSING, NOTHING, TYPES, Batch, Examples
from losses import GAP_SHARE, Taught, filling_loss, tagging_losses
from network import Network
from optimiser import Optimiser

REPORT_EVERY = 100


def new_network(folder: Path) -> Network:
    torch.manual_seed(1)
    return Network(**json.loads((folder / "sizes.json").read_text()))


@torch.no_grad()
def load_unpacked(network: nn.Module, folder: Path) -> None:
    """Reads what a C# packer has unpacked from a model. A packed matrix has spare rows at its end."""
    for name, weights in network.named_parameters():
        weights.copy_(read_array(folder, name)[:weights.numel()].view_as(weights))


def read_array(folder: Path, name: str) -> Tensor:
    return torch.from_numpy(np.fromfile(folder / f"{name}.f32", np.float32))


def filler_shares(examples: Examples, fillers: int) -> Tensor:
    """How often each filler is the answer to a question."""
    symbols, _, places_in_word, _, words = examples.positions.T
    counts = np.bincount(symbols, minlength=fillers) + np.bincount(words[(places_in_word == 0) & (words != ABSENT)], minlength=fillers)
    counts[NOTHING] = GAP_SHARE * len(symbols)
    return torch.from_numpy((counts + 1) / counts.sum()).float()


def answer_in_float32(*layers: nn.Linear) -> None:
    """For the reference: bfloat16 rounds log-odds near -6 to a thirty-second, which would hide a small fault from Parity.cs."""
    def exactly(layer: nn.Linear, inputs: tuple[Tensor], _: Tensor) -> Any:
        return functional.linear(inputs[0].float(), layer.weight, layer.bias)

    for layer in layers:
        layer.register_forward_hook(exactly)


def write_reference(folder: Path, answers: list[tuple[Batch, Tensor, Tensor]]) -> None:
    """Writes the odds that Parity.cs compares with the checker's: of each character, and of the span of two that it starts."""
    with open(folder / "reference-odds.f32", "wb") as file:
        for batch, inside_odds, span_odds in answers:
            pairs = torch.where(torch.arange(TYPES) == MISSING, span_odds[0], span_odds[1])
            odds = torch.stack([inside_odds.float(), pairs], -1).transpose(0, 1)
            odds[torch.arange(odds.shape[1]) < batch.lengths[:, None] - 1].numpy().tofile(file)


def export(network: nn.Module, folder: Path) -> None:
    """Writes each array of weights as raw float32, for the C# packers to quantise."""
    folder.mkdir(exist_ok=True)
    for name, weights in network.named_parameters():
        weights.detach().numpy().tofile(folder / f"{name}.f32")


class Trainer:
    def __init__(self, network: Network, shares: Tensor) -> None:
        self.network, self.shares = network, shares
        self.optimiser = Optimiser(network)
        self.steps = 0
        self.recent: Counter[str] = Counter()
        self.started = time.monotonic()

    def step(self, batch: Batch, pace: float, weights: dict[str, float], taught: Taught | None = None) -> None:
        """Learns from one batch. The tagger is left out unless the weights name more than the filling loss."""
        torch.manual_seed(self.steps)
        reading = self.network.read(batch)
        losses = {"filling": filling_loss(self.network, batch, reading, self.shares)}
        if len(weights) > 1:
            losses |= tagging_losses(self.network, batch, reading, taught)
        torch.stack([weights[name] * loss for name, loss in losses.items()]).sum().backward()
        self.optimiser.step(pace)
        self.steps += 1
        self.recent.update({name: loss.item() for name, loss in losses.items()})
        if self.steps % REPORT_EVERY == 0:
            means = " ".join(f"{name} {total / REPORT_EVERY:.4f}" for name, total in self.recent.items())
            print(f"step {self.steps}, {time.monotonic() - self.started:.0f} s: {means}", file=sys.stderr, flush=True)
            self.recent.clear()
