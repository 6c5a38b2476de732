"""Reads the tables that ExampleWriter.cs writes, and cuts them into batches."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

NOTHING, EDGE, ABSENT = 0, 1, -1
SPELLING, REDUNDANT, MISSING, SELECTION, ORDER = range(5)
COVERS_SPELLING, COVERS_GRAMMAR = 1, 2
STYLES, TYPES = 3, 5

Indexes = NDArray[np.int64]


@dataclass
class Batch:
    """Sentences side by side. Tensors over positions are [position, sentence], with a last position for the sentence's end."""

    symbols: Tensor
    shapes: Tensor
    word_starts: Tensor
    word_ends: Tensor
    word_fillers: Tensor
    lengths: Tensor
    styles: Tensor
    coverage: Tensor
    edits: Tensor
    """A row an edit: sentence, type, start, end, filler."""


def pick(values: Tensor, places: Tensor, sentences: Tensor) -> Tensor:
    return values.flatten(0, 1).index_select(0, places * values.shape[1] + sentences)


def plan_batches(sentences: Indexes, sizes: Indexes, batch_size: int, random: np.random.Generator) -> list[Indexes]:
    """Groups sentences of about one size into batches of about that total size, in random order."""
    shuffled = random.permutation(sentences)
    ordered = shuffled[np.argsort(sizes[shuffled], kind="stable")]
    batch_numbers = np.cumsum(sizes[ordered]) // batch_size
    batches = np.split(ordered, np.flatnonzero(np.diff(batch_numbers)) + 1)
    return [batches[index] for index in random.permutation(len(batches))]


class Examples:
    def __init__(self, *stems: Path) -> None:
        def table(suffix: str, columns: int) -> NDArray[np.int16]:
            return np.concatenate([np.fromfile(f"{stem}.{suffix}", np.int16) for stem in stems]).reshape(-1, columns)

        self.lengths, self.edit_counts, self.styles, self.coverage, self.folds = table("sentences", 5).astype(np.int64).T
        self.positions = table("positions", 5)
        self.edits = table("edits", 4)
        self.first_positions = np.cumsum(self.lengths) - self.lengths
        self.first_edits = np.cumsum(self.edit_counts) - self.edit_counts

    def everything(self) -> Indexes:
        return np.arange(len(self.lengths))

    def plan(self, sentences: Indexes, characters: int, random: np.random.Generator) -> list[Indexes]:
        return plan_batches(sentences, self.lengths + 1, characters, random)

    def batch(self, sentences: Indexes) -> Batch:
        lengths = self.lengths[sentences]
        places = np.arange(lengths.max() + 1)[:, None]
        inside = places < lengths
        cells = self.positions[np.where(inside, self.first_positions[sentences] + places, 0)].astype(np.int64)
        cells[~inside] = (EDGE, 0, 0, 0, ABSENT)
        counts = self.edit_counts[sentences]
        owners = np.repeat(np.arange(len(sentences)), counts)
        rows = self.first_edits[sentences][owners] + np.arange(len(owners)) - (np.cumsum(counts) - counts)[owners]
        arrays = (
            cells[..., 0], cells[..., 1], places - cells[..., 2], places + cells[..., 3], cells[..., 4],
            lengths, self.styles[sentences], self.coverage[sentences], np.column_stack([owners, self.edits[rows]]),
        )
        return Batch(*(torch.from_numpy(np.ascontiguousarray(array)) for array in arrays))
