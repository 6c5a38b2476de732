"""Trains the network on native text with injected errors: pretrain.py FOLDER. It carries on from its checkpoint."""

import sys
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch

from examples import Examples
from training import REPORT_EVERY, Trainer, filler_shares, new_network

BATCH_CHARACTERS = 6000
WARM_UP_STEPS = 40

# Of each set of examples, at most; this is what sets the time that training takes.
MOST_BATCHES = 3400

FILLING_ONLY = {"filling": 1.0}
EVERYTHING = {"filling": 1.0, "spelling": 4.0, "inside": 1.0, "spans": 3.0, "repairs": 1.5}


@dataclass
class Round:
    number: int
    top_pace: float
    cooling_share: float
    filling_only_share: float
    """The tagger has little to learn from the readers until they can fill gaps."""


# NetworkExamplesStep.cs writes the examples of each.
ROUNDS = (
    Round(1, top_pace=1, cooling_share=0.53, filling_only_share=0.35),
    Round(2, top_pace=0.6, cooling_share=0.9, filling_only_share=0),
)


def train_round(trainer: Trainer, folder: Path, this: Round) -> Trainer:
    random = np.random.default_rng(this.number)
    sets = [Examples(folder / f"{name}-{this.number}") for name in ("broad", "close")]
    plan = [(examples, rows) for examples in sets for rows in examples.plan(examples.everything(), BATCH_CHARACTERS, random)[:MOST_BATCHES]]
    checkpoint = folder / f"checkpoint-{this.number}.pt"
    if checkpoint.exists():
        trainer = torch.load(checkpoint)
    else:
        # The next round would carry on from weights that this one is about to replace.
        (folder / f"checkpoint-{this.number + 1}.pt").unlink(missing_ok=True)
    for examples, rows in plan[trainer.steps:]:
        progress = trainer.steps / len(plan)
        pace = this.top_pace * min((trainer.steps + 1) / WARM_UP_STEPS, 1, 0.02 + (1 - progress) / this.cooling_share)
        trainer.step(examples.batch(rows), pace, FILLING_ONLY if progress < this.filling_only_share else EVERYTHING)
        if trainer.steps % REPORT_EVERY == 0 or trainer.steps == len(plan):
            torch.save(trainer, folder / "checkpoint.draft")
            (folder / "checkpoint.draft").replace(checkpoint)
    return trainer


def main(folder: Path) -> None:
    network = new_network(folder)
    shares = filler_shares(Examples(folder / "broad-1"), len(network.filler_bias))
    network.filler_bias.data = shares.log()
    for this in ROUNDS:
        network = train_round(Trainer(network, shares), folder, this).network
    torch.save(network.state_dict(), folder / "pretrained.pt")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
