"""The encoder in training, as the work folder holds it."""

import json
import os
from collections import Counter
from pathlib import Path

import torch

from encoder import Encoder
from encoder_optimiser import LearningRates, SharedAdam

TUNED, PRUNED = "tuned", "pruned"

# Every layer of a pruned encoder has something to make up for, and what lies above them has little to learn.
RATES = {
    TUNED: LearningRates(head=8e-4, top_layer=9e-5, per_layer_down=0.9, frozen_share=0.25),
    PRUNED: LearningRates(head=2e-4, top_layer=1.2e-4, per_layer_down=0.97, frozen_share=0),
}


class Checkpoint:
    def __init__(self, folder: Path, name: str) -> None:
        torch.manual_seed(1)
        self.path = folder / f"{name}.pt"
        self.sizes = json.loads((folder / f"{name}.json").read_text())
        self.vocabulary = json.loads((folder / "vocabulary.json").read_text())
        symbols = self.vocabulary["symbols"]
        self.encoder = Encoder(
            pieces=self.vocabulary["pieces"], symbols=symbols, shapes=self.vocabulary["shapes"],
            fillers=len(self.vocabulary["filler_pieces"]), **self.sizes)
        self.likenesses = torch.zeros(symbols, symbols, dtype=torch.int16)
        written, meant, flags = torch.tensor(self.vocabulary["likenesses"], dtype=torch.int64).view(-1, 3).t()
        self.likenesses[written, meant] = flags.short()
        self.optimiser = SharedAdam(self.encoder, RATES[name])
        self.batches_done: Counter[str] = Counter()
        if self.path.exists():
            state, self.batches_done = torch.load(self.path)
            self.optimiser.load_state_dict(state)

    def save(self) -> None:
        draft = self.path.with_suffix(f".{os.getpid()}.draft")
        torch.save((self.optimiser.state_dict(), self.batches_done), draft)
        draft.replace(self.path)
