"""Makes the pruned checkpoint from the tuned one, unless there is one: prune_encoder.py FOLDER EXAMPLES SHARE_KEPT."""

import json
import sys
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from encoder_checkpoint import PRUNED, TUNED, Checkpoint
from encoder_losses import marking_losses_of, total_of
from layers import Dense
from piece_examples import PieceExamples
from pruning import BLOCK, Cut, Moments, cuts_of, refit
from transformer import HEAD_WIDTH

SAMPLE_BATCHES, SAMPLE_PIECES = 60, 1400


@dataclass
class Sublayer:
    """The attention or the feed-forward half of a layer: one matrix makes what the other reads."""

    maker: Dense
    reader: Dense
    is_attention: bool

    def __post_init__(self) -> None:
        self.moments = Moments(self.reader)
        self.cuts: list[Cut] = []

    @property
    def block_cost(self) -> int:
        """Of one block, in rows of weights."""
        return BLOCK * (1 + self.maker.out_features // self.reader.in_features)


def judge_sublayers(tuned: Checkpoint, examples: PieceExamples) -> list[Sublayer]:
    sublayers = [sublayer for layer in tuned.encoder.transformer.layers
                 for sublayer in (Sublayer(layer.attend, layer.mix, True), Sublayer(layer.expand, layer.contract, False))]
    passed: dict[nn.Module, tuple[Tensor, Tensor]] = {}
    for sublayer in sublayers:
        sublayer.reader.register_forward_hook(lambda own, inputs, outputs: passed.update({own: (inputs[0], outputs)}))
    tuned.encoder.requires_grad_(False).transformer.norm.requires_grad_(True)
    for rows in examples.plan(SAMPLE_PIECES, np.random.default_rng(1))[:SAMPLE_BATCHES]:
        loss = total_of(marking_losses_of(tuned, examples.batch(rows)))
        for sublayer, slopes in zip(sublayers, torch.autograd.grad(loss, [passed[sublayer.reader][1] for sublayer in sublayers])):
            sublayer.moments.add(passed[sublayer.reader][0].detach().flatten(0, 1), slopes.flatten(0, 1))
    for sublayer in sublayers:
        sublayer.cuts = list(cuts_of(sublayer.reader, sublayer.moments, sublayer.is_attention))
    return sublayers


def choose_kept(sublayers: list[Sublayer], share: float) -> list[Tensor]:
    """For each sublayer, the reader's inputs that stay when the cuts that harm least for what they save are made."""
    offers = sorted(
        (harm / sublayer.block_cost, index, place) for index, sublayer in enumerate(sublayers)
        for place, harm in enumerate(np.maximum.accumulate([cut.harm for cut in sublayer.cuts])))
    kept = [torch.ones(sublayer.reader.in_features, dtype=torch.bool) for sublayer in sublayers]
    excess = (1 - share) * sum(sublayer.block_cost * sublayer.reader.in_features // BLOCK for sublayer in sublayers)
    for _, index, place in offers:
        if excess > 0:
            kept[index][sublayers[index].cuts[place].inputs] = False
            excess -= sublayers[index].block_cost
    return [inputs.nonzero().flatten() for inputs in kept]


@torch.no_grad()
def prune(folder: Path, tuned: Checkpoint, sublayers: list[Sublayer], share: float) -> Checkpoint:
    kept = choose_kept(sublayers, share)
    sizes = {"heads": [len(inputs) // HEAD_WIDTH for inputs in kept[::2]], "inners": [len(inputs) for inputs in kept[1::2]]}
    print(f"Kept in each layer: {sizes}", file=sys.stderr)
    (folder / f"{PRUNED}.json").write_text(json.dumps(tuned.sizes | sizes))
    names, weights = {layer: name for name, layer in tuned.encoder.named_modules()}, tuned.encoder.state_dict()
    for sublayer, inputs in zip(sublayers, kept):
        maker, reader = names[sublayer.maker], names[sublayer.reader]
        rows = torch.arange(sublayer.maker.out_features).view(-1, sublayer.reader.in_features)[:, inputs].flatten()
        weights[f"{maker}.weight"], weights[f"{maker}.bias"] = sublayer.maker.weight[rows], sublayer.maker.bias[rows]
        weights[f"{reader}.weight"], weights[f"{reader}.bias"] = refit(sublayer.reader, sublayer.moments, inputs)
    pruned = Checkpoint(folder, PRUNED)
    pruned.encoder.load_state_dict(weights)
    return pruned


def main(folder: Path, sample: str, share: float) -> None:
    if not (folder / f"{PRUNED}.pt").exists():
        tuned = Checkpoint(folder, TUNED)
        prune(folder, tuned, judge_sublayers(tuned, PieceExamples(folder / sample)), share).save()


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2], float(sys.argv[3]))
