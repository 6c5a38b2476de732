"""Writes the finished encoder's weights as raw float32, for EncoderPacker.cs to quantise: export_encoder.py FOLDER EXAMPLES.

A few inputs of each layer are many times the rest, and would leave those only a step or two of seven bits. So each input is shifted and
scaled first, and its weights make up for that (Xiao et al. 2023, SmoothQuant). The examples show how large each input gets.
"""

import shutil
import sys
from collections import defaultdict
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from encoder_checkpoint import PRUNED, TUNED, Checkpoint
from encoder_losses import answers_of
from layers import Dense
from piece_examples import PieceExamples
from training import answer_in_float32, export, write_reference

SAMPLE_BATCHES, SAMPLE_PIECES = 24, 250

# How much of an input's size is taken from it and given to its weights.
SHARE_MOVED = 0.6


def sample_inputs(checkpoint: Checkpoint, examples: PieceExamples) -> dict[nn.Module, Tensor]:
    """Rows that each quantised layer is given."""
    seen: dict[nn.Module, list[Tensor]] = defaultdict(list)
    layers = [layer for layer in checkpoint.encoder.modules() if isinstance(layer, Dense) and layer is not checkpoint.encoder.span]
    hooks = [layer.register_forward_pre_hook(lambda own, inputs: seen[own].append(inputs[0].flatten(0, -2))) for layer in layers]
    for rows in examples.plan(SAMPLE_PIECES, np.random.default_rng(1))[:SAMPLE_BATCHES]:
        answers_of(checkpoint, examples.batch(rows))
    for hook in hooks:
        hook.remove()
    return {layer: torch.cat(seen[layer] or [torch.zeros(1, layer.in_features)]) for layer in layers}


def smooth(layer: Dense, inputs: Tensor) -> tuple[Tensor, Tensor]:
    """Changes the layer so that it expects (input - means) * factors, and returns those two."""
    means = inputs.float().mean(0)
    sizes = (inputs.float() - means).square_().square_().mean(0) ** 0.25
    weight_sizes = layer.weight.square().mean(0).sqrt() + 1e-6
    factors = weight_sizes ** (1 - SHARE_MOVED) / (sizes + 0.3 * sizes.mean() + 1e-6) ** SHARE_MOVED
    layer.bias.add_((layer.weight * means).sum(1))
    layer.weight.div_(factors)
    return means, factors


@torch.no_grad()
def main(folder: Path, sample: str) -> None:
    checkpoint, weights = Checkpoint(folder, PRUNED if (folder / f"{PRUNED}.pt").exists() else TUNED), folder / "weights"
    encoder, reference = checkpoint.encoder, PieceExamples(folder / "reference")
    answer_in_float32(encoder.inside, encoder.span)
    batch = reference.batch(reference.characters.everything())
    encoding = encoder(batch)
    write_reference(folder, [(batch.characters, encoder.inside(encoding.characters), encoder.spans(batch.characters, encoding))])

    shutil.rmtree(weights, ignore_errors=True)
    weights.mkdir()
    inputs = sample_inputs(checkpoint, PieceExamples(folder / sample))
    for name, layer in encoder.named_modules():
        if layer in inputs:
            means, factors = smooth(layer, inputs[layer])
            means.numpy().tofile(weights / f"{name}.input_means.f32")
            factors.numpy().tofile(weights / f"{name}.input_factors.f32")
    export(encoder, weights)


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2])
