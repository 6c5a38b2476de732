"""Adam whose state lies in shared memory, so that each core can learn from batches of its own without waiting (Niu et al. 2011)."""

import torch
from torch import Tensor, nn

from encoder import Encoder

HEAD_RATE, TOP_LAYER_RATE, RATE_PER_LAYER_DOWN = 8e-4, 9e-5, 0.9
FROZEN_SHARE = 0.25
MOMENTUM, SMOOTHING = 0.9, 0.99
LONGEST_GRADIENT = 1.0


def learning_rate(name: str, depth: int) -> float:
    """0 for what is frozen: the embeddings and the lowest layers."""
    if name.startswith("transformer.layers."):
        layer = int(name.split(".")[2])
        return 0 if layer < int(depth * FROZEN_SHARE) else TOP_LAYER_RATE * RATE_PER_LAYER_DOWN ** (depth - 1 - layer)
    if name.startswith("transformer.") or name == "fillers.weight":
        return 0
    return {"repair.weight": HEAD_RATE / 3, "fillers.bias": 5 * HEAD_RATE, "likeness_bonuses": 5 * HEAD_RATE}.get(name, HEAD_RATE)


class SharedAdam(nn.Module):
    steps: Tensor

    def __init__(self, encoder: Encoder) -> None:
        super().__init__()
        self.encoder = encoder
        self.rates: dict[nn.Parameter, float] = {}
        for name, weights in encoder.named_parameters():
            rate = learning_rate(name, len(encoder.transformer.layers))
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
