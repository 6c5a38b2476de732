"""Chooses which attention heads and inner units an encoder can best do without, and mends the rest (Kurtic et al. 2023, ZipLM).

Each feeds one linear layer. Without it, that layer's other inputs stand in for it as well as least squares can. What they cannot make up
is weighed by how much the loss cares about it, so that one layer's units can be compared with another's.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import torch
from torch import Tensor

from layers import Dense
from transformer import HEAD_WIDTH

# The checker multiplies whole blocks, so inner units go a block at a time too.
BLOCK = HEAD_WIDTH

# Two units that stand in for each other each seem needless, so only a few are taken before the rest are judged again.
UNITS_AT_ONCE = 16
DAMPING = 0.01


class Moments:
    """Of a linear layer's inputs, and of the loss's slopes at its outputs. A row counts for more where the loss is steep."""

    def __init__(self, layer: Dense) -> None:
        self.weight, self.sums = 0.0, torch.zeros(layer.in_features)
        self.products = torch.zeros(layer.in_features, layer.in_features)
        self.slope_products = torch.zeros(layer.out_features, layer.out_features)

    def add(self, inputs: Tensor, slopes: Tensor) -> None:
        steepness = slopes.float().norm(dim=1)
        inputs, slopes, steepness = (rows[steepness > 0].float() for rows in (inputs, slopes, steepness))
        weights = (1 + steepness / steepness.mean())[:, None]
        self.weight += float(weights.sum())
        self.sums += (inputs * weights).sum(0)
        self.products.addmm_((inputs * weights).t(), inputs)
        self.slope_products.addmm_(slopes.t(), slopes)

    def means(self) -> Tensor:
        return self.sums / self.weight

    def covariance(self) -> Tensor:
        covariance = self.products / self.weight - self.means()[:, None] * self.means()
        return covariance + torch.eye(len(covariance)) * DAMPING * covariance.diagonal().mean()


@dataclass
class Cut:
    """A block of a layer's inputs, and how much the loss rises if it goes after the cuts before it."""

    inputs: Tensor
    harm: float


def cuts_of(layer: Dense, moments: Moments, by_head: bool) -> Iterator[Cut]:
    """The least harmful first. The last block always stays."""
    inverse = torch.cholesky_inverse(torch.linalg.cholesky(moments.covariance()))
    strengths, directions = torch.linalg.eigh(moments.slope_products)
    weights = (directions * strengths.clamp(min=0).sqrt()).t() @ layer.weight
    kept = torch.ones(layer.in_features, dtype=torch.bool)

    def harm_of(inputs: Tensor) -> float:
        return float((torch.linalg.solve(inverse[inputs][:, inputs], weights[:, inputs].t()) * weights[:, inputs].t()).sum())

    def least_needed() -> Tensor:
        if by_head:
            heads = kept.nonzero().view(-1, HEAD_WIDTH)
            return heads[torch.tensor([harm_of(head) for head in heads]).argmin()]
        harms: Tensor = (weights.square().sum(0) / inverse.diagonal()).masked_fill(~kept, torch.inf)
        return harms.argsort()[:UNITS_AT_ONCE]

    while kept.sum() > BLOCK:
        before, harm = kept.clone(), 0.0
        while before.sum() - kept.sum() < BLOCK:
            inputs = least_needed()
            harm += harm_of(inputs)
            stand_ins = torch.linalg.solve(inverse[inputs][:, inputs], inverse[inputs])
            weights.addmm_(weights[:, inputs], stand_ins, alpha=-1)
            inverse.addmm_(inverse[inputs].t(), stand_ins, alpha=-1)
            kept[inputs] = False
        yield Cut((before & ~kept).nonzero().flatten(), harm)


def refit(layer: Dense, moments: Moments, kept: Tensor) -> tuple[Tensor, Tensor]:
    """The weights and biases that come nearest to the layer's outputs from the kept inputs alone."""
    covariance, means = moments.covariance()[kept], moments.means()
    weights = torch.linalg.solve(covariance[:, kept], covariance @ layer.weight.t()).t()
    return weights, layer.bias + layer.weight @ means - weights @ means[kept]
