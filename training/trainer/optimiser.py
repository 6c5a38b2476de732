"""Muon (Jordan et al. 2024) for the large matrices, which gets further than Adam in few steps; Adam for the rest."""

import torch
from torch import Tensor, nn

from precision import QUICKEST

MATRIX_RATE, TABLE_RATE, OTHER_RATE = 0.012, 0.02, 0.004
MOMENTUM, DECAY = 0.92, 0.03


def orthogonalised(matrix: Tensor) -> Tensor:
    tall = matrix.shape[0] > matrix.shape[1]
    wide = ((matrix.t() if tall else matrix) / (matrix.square().sum().sqrt() + 1e-12)).to(QUICKEST).contiguous()
    for _ in range(4):
        gram = wide @ wide.t()
        wide = 3.4445 * wide + (2.0315 * (gram @ gram) - 4.7750 * gram) @ wide
    return wide.t() if tall else wide


class Optimiser:
    def __init__(self, network: nn.Module) -> None:
        named = dict(network.named_parameters())
        tables = [named.pop("symbols.weight")]
        large = [name for name, weights in named.items() if weights.dim() == 2 and min(weights.shape) >= 64]
        self.matrices = [named.pop(name) for name in large if not name.startswith(("fillers", "tagger_shapes"))]
        self.velocities = [torch.zeros_like(matrix) for matrix in self.matrices]
        self.adam = torch.optim.Adam([{"params": tables}, {"params": list(named.values())}], betas=(0.9, 0.98), eps=1e-9)

    @torch.no_grad()
    def step(self, pace: float) -> None:
        """Moves every weight that has a gradient, at this share of the full learning rates, and clears the gradients."""
        for matrix, velocity in zip(self.matrices, self.velocities):
            if matrix.grad is not None:
                velocity.mul_(MOMENTUM).add_(matrix.grad)
                rate = pace * MATRIX_RATE
                direction = orthogonalised(matrix.grad.add_(velocity, alpha=MOMENTUM))
                matrix.mul_(1 - rate * DECAY).sub_(direction.float(), alpha=rate * max(1, matrix.shape[0] / matrix.shape[1]) ** 0.5)
                matrix.grad = None
        for group, rate in zip(self.adam.param_groups, (TABLE_RATE, OTHER_RATE)):
            group["lr"] = pace * rate
        self.adam.step()
        self.adam.zero_grad(set_to_none=True)
