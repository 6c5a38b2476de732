"""The encoder in training, as the work folder holds it."""

import json
import os
from collections import Counter
from pathlib import Path

import torch

from encoder import Encoder
from encoder_optimiser import SharedAdam


class Checkpoint:
    def __init__(self, folder: Path) -> None:
        torch.manual_seed(1)
        self.path = folder / "checkpoint.pt"
        self.vocabulary = json.loads((folder / "vocabulary.json").read_text())
        symbols = self.vocabulary["symbols"]
        self.encoder = Encoder(
            pieces=self.vocabulary["pieces"], symbols=symbols, shapes=self.vocabulary["shapes"],
            fillers=len(self.vocabulary["filler_pieces"]), **json.loads((folder / "sizes.json").read_text()))
        self.likenesses = torch.zeros(symbols, symbols, dtype=torch.int16)
        written, meant, flags = torch.tensor(self.vocabulary["likenesses"], dtype=torch.int64).view(-1, 3).t()
        self.likenesses[written, meant] = flags.short()
        self.optimiser = SharedAdam(self.encoder)
        self.batches_done: Counter[str] = Counter()
        if self.path.exists():
            state, self.batches_done = torch.load(self.path)
            self.optimiser.load_state_dict(state)

    def save(self) -> None:
        draft = self.path.with_suffix(f".{os.getpid()}.draft")
        torch.save((self.optimiser.state_dict(), self.batches_done), draft)
        draft.replace(self.path)
