"""Reads the tables that EncoderExampleWriter.cs writes, and cuts them into batches."""

from pathlib import Path

import numpy as np
import torch

from encoder import PieceBatch
from examples import Examples, Indexes, plan_batches
from transformer import PADDING


class PieceExamples:
    def __init__(self, stem: Path) -> None:
        self.characters = Examples(stem)
        self.ids = np.fromfile(f"{stem}.pieces", np.int16)
        self.owners = np.fromfile(f"{stem}.owners", np.int16).reshape(-1, 2)
        self.last_owners = np.cumsum(self.characters.lengths + 1) - 1
        self.counts = self.owners[self.last_owners, 0].astype(np.int64) + 1
        self.first_ids = np.cumsum(self.counts) - self.counts

    def plan(self, pieces: int, random: np.random.Generator) -> list[Indexes]:
        return plan_batches(self.characters.everything(), self.counts, pieces, random)

    def batch(self, passages: Indexes) -> PieceBatch:
        counts, lengths = self.counts[passages, None], self.characters.lengths[passages]
        places = np.arange(counts.max())
        ids = np.where(places < counts, self.ids[self.first_ids[passages, None] + np.minimum(places, counts - 1)], PADDING)
        owners = self.owners[self.last_owners[passages] - np.maximum(lengths - np.arange(lengths.max() + 1)[:, None], 0)]
        arrays = (ids, owners[..., 0], owners[..., 1])
        return PieceBatch(self.characters.batch(passages), *(torch.from_numpy(array.astype(np.int64)) for array in arrays))
