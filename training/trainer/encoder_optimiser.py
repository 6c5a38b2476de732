"""Adam whose state lies in shared memory, so that each core can learn from batches of its own without waiting (Niu et al. 2011)."""

from dataclasses import dataclass

import torch
from torch import Tensor, nn

from encoder import Encoder

MOMENTUM, SMOOTHING = 0.9, 0.99
LONGEST_GRADIENT = 1.0


@dataclass
class LearningRates:
    head: float
    top_layer: float
    per_layer_down: float
    frozen_share: float

    def of(self, name: str, depth: int) -> float:
        """0 for what is frozen: the embeddings and the lowest layers."""
        if name.startswith("transformer.layers."):
            layer = int(name.split(".")[2])
            return 0 if layer < int(depth * self.frozen_share) else self.top_layer * self.per_layer_down ** (depth - 1 - layer)
        if name.startswith("transformer.") or name == "fillers.weight":
            return 0
        return self.head * {"repair.weight": 1 / 3, "fillers.bias": 5, "likeness_bonuses": 5}.get(name, 1)


class SharedAdam(nn.Module):
    steps: Tensor

    def __init__(self, encoder: Encoder, rates: LearningRates) -> None:
        super().__init__()
        self.encoder = encoder
        self.rates: dict[nn.Parameter, float] = {}
        for name, weights in encoder.named_parameters():
            rate = rates.of(name, len(encoder.transformer.layers))
            weights.requires_grad_(rate > 0)
            if rate > 0:
                self.rates[weights] = rate
        self.means, self.squares = (nn.ParameterList(torch.zeros_like(weights) for weights in self.rates) for _ in range(2))
        self.register_buffer("steps", torch.tensor(0))

    @torch.no_grad()
    def step(self, pace: float) -> None:
        """Moves the weights at this share of the full learning rates, and clears their gradients."""
        length = sum(float(weights.grad.square().sum()) for weights in self.rates if weights.grad is not None) ** 0.5
        clip = LONGEST_GRADIENT / max(length, LONGEST_GRADIENT)
        steps = int(self.steps.add_(1))
        unbiased = pace * (1 - SMOOTHING**steps) ** 0.5 / (1 - MOMENTUM**steps)
        for (weights, rate), mean, square in zip(self.rates.items(), self.means, self.squares):
            if weights.grad is not None:
                gradient, weights.grad = weights.grad, None
                mean.mul_(MOMENTUM).add_(gradient, alpha=clip * (1 - MOMENTUM))
                square.mul_(SMOOTHING).addcmul_(gradient, gradient, value=clip * clip * (1 - SMOOTHING))
                weights.addcdiv_(mean, torch.sqrt(square, out=gradient).add_(1e-9), value=-rate * unbiased)
