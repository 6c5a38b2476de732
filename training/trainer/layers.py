"""Layers that keep float32 weights but multiply in whichever type is quickest here."""

from typing import Any

import torch
from torch import Tensor, nn

from precision import QUICKEST


class Dense(nn.Linear):
    def forward(self, values: Tensor) -> Tensor:
        flat = (values.reshape(-1, self.in_features) @ self.weight.to(QUICKEST).t()).add_(self.bias.to(QUICKEST))
        return flat.view(*values.shape[:-1], self.out_features)


class Table(nn.Embedding):
    def __init__(self, rows: int, width: int, spread: float) -> None:
        super().__init__(rows, width)
        nn.init.normal_(self.weight, std=spread)

    def forward(self, rows: Tensor) -> Tensor:
        return super().forward(rows).to(QUICKEST)


class Recurrent(nn.Module):
    """An LSTM whose input gate is one minus its forget gate, so that its cell stays within ±1 and needs no squashing."""

    def __init__(self, inputs: int, width: int) -> None:
        super().__init__()
        self.input = Dense(inputs, 3 * width)
        self.memory = nn.Parameter(torch.randn(3 * width, width) * width**-0.5)

    def forward(self, values: Tensor) -> Tensor:
        states: Tensor = _Recurrence.apply(self.input(values), self.memory.to(QUICKEST))
        return states


class _Recurrence(torch.autograd.Function):
    """Written out, so that the weights' gradient is one large product instead of one for each step."""

    @staticmethod
    def forward(ctx: Any, *args: Any, **kwargs: Any) -> Tensor:
        inputs, memory = args
        steps, batch, width = inputs.shape[0], inputs.shape[1], memory.shape[1]
        gates = torch.empty_like(inputs)
        cells, states = inputs.new_zeros(steps + 1, batch, width), inputs.new_zeros(steps + 1, batch, width)
        transposed = memory.t().contiguous()
        for step in range(steps):
            forget, offer, show = torch.add(inputs[step], states[step] @ transposed, out=gates[step]).sigmoid_().chunk(3, 1)
            candidate = (offer + offer).sub_(1)
            torch.add(candidate, (cells[step] - candidate).mul_(forget), out=cells[step + 1])
            torch.mul(show, cells[step + 1], out=states[step + 1])
        ctx.save_for_backward(gates, cells, states, memory)
        result: Tensor = states[1:]
        return result

    @staticmethod
    def backward(ctx: Any, *gradients: Any) -> tuple[Tensor, Tensor]:
        gates, cells, states, memory = ctx.saved_tensors
        by_gate = torch.empty_like(gates)
        by_cell = torch.zeros_like(cells[0])
        for step in reversed(range(len(gates))):
            by_state = gradients[0][step] + by_gate[step + 1] @ memory if step + 1 < len(gates) else gradients[0][step]
            forget, offer, show = gates[step].chunk(3, 1)
            by_forget, by_offer, by_show = by_gate[step].chunk(3, 1)
            by_cell += by_state * show
            kept = by_cell * forget
            torch.mul(by_cell, torch.sub(cells[step], offer, alpha=2).add_(1), out=by_forget)
            torch.sub(by_cell, kept, out=by_offer).add_(by_offer)
            torch.mul(by_state, cells[step + 1], out=by_show)
            by_gate[step].mul_(gates[step] - gates[step] * gates[step])
            by_cell = kept
        return by_gate, by_gate.flatten(0, 1).t() @ states[:-1].flatten(0, 1)
