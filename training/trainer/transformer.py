"""The layers of XLM-RoBERTa. Zhupi.Checking computes the same in Transformer.cs; a change here needs its twin there."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from layers import Dense
from precision import QUICKEST

HEAD_WIDTH = 64
PADDING = -1


class Dropout:
    """Cuts its masks from one long one, because drawing each anew would cost a tenth of all training."""

    def __init__(self) -> None:
        self.masks = torch.empty(0)

    def set_rate(self, rate: float) -> None:
        self.masks = ((torch.rand(1 << 23) > rate) / (1 - rate)).to(QUICKEST) if rate else torch.empty(0)

    def __call__(self, values: Tensor) -> Tensor:
        if not len(self.masks) or not values.requires_grad:
            return values
        start = int(torch.randint(len(self.masks) - values.numel(), ()))
        return values * self.masks[start:start + values.numel()].view(values.shape)


class Layer(nn.Module):
    def __init__(self, width: int, heads: int, inner: int, drop: Dropout) -> None:
        super().__init__()
        self.drop = drop
        self.attend, self.mix = Dense(width, 3 * heads * HEAD_WIDTH), Dense(heads * HEAD_WIDTH, width)
        self.mix_norm = nn.LayerNorm(width)
        self.expand, self.contract, self.norm = Dense(width, inner), Dense(inner, width), nn.LayerNorm(width)

    def forward(self, states: Tensor, penalties: Tensor) -> Tensor:
        passages, pieces, _ = states.shape
        projected = self.attend(states.to(QUICKEST)).view(passages, pieces, 3, -1, HEAD_WIDTH)
        queries, keys, values = projected.permute(2, 0, 3, 1, 4).contiguous()
        weights = (queries @ keys.transpose(2, 3)).float().mul_(HEAD_WIDTH**-0.5).add_(penalties).softmax(-1).to(QUICKEST)
        attended = (weights @ values).transpose(1, 2).reshape(passages, pieces, -1)
        states = self.mix_norm(states + self.drop(self.mix(attended)).float())
        states = self.norm(states + self.drop(self.contract(functional.gelu(self.expand(states.to(QUICKEST))))).float())
        return states


class Transformer(nn.Module):
    def __init__(self, pieces: int, places: int, width: int, heads: list[int], inners: list[int], drop: Dropout) -> None:
        super().__init__()
        self.pieces, self.places, self.norm = nn.Embedding(pieces, width), nn.Embedding(places, width), nn.LayerNorm(width)
        self.layers = nn.ModuleList(Layer(width, *sizes, drop) for sizes in zip(heads, inners))

    def forward(self, ids: Tensor) -> list[Tensor]:
        """From ids [passage, piece], filled up with PADDING, to the states after each layer."""
        states = [self.norm(self.pieces(ids.clamp(min=0)) + self.places.weight[:ids.shape[1]])]
        penalties = (ids == PADDING)[:, None, None] * -1e4
        for layer in self.layers:
            states.append(layer(states[-1], penalties))
        return states[1:]
