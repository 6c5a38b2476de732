"""Tunes a model's LSTM on the marked sentences and on what its encoder makes of them: teach.py FOLDER."""

import sys
from pathlib import Path

import numpy as np
import torch

from examples import TYPES, Examples, Indexes
from finetune import BATCH_CHARACTERS, answer_reference, tune
from losses import Taught
from network import LONGEST_SPAN
from training import export, load_unpacked, new_network

PASSES = 4
TOP_PACE = 0.3
DROPOUT = 0.1
TEACHERS_SHARES = {"spelling": 0.4, "inside": 0.8, "spans": 0.8}
NEVER = -20


class Lessons:
    """The table that TaughtExamples.cs writes beside the examples."""

    def __init__(self, stem: Path) -> None:
        self.examples = Examples(stem)
        self.odds = np.fromfile(f"{stem}.odds", np.float16).reshape(-1, 1 + LONGEST_SPAN, TYPES)

    def batch(self, sentences: Indexes) -> Taught:
        lengths = self.examples.lengths[sentences]
        places = np.arange(lengths.max() + 1)[:, None]
        odds = self.odds[np.where(places < lengths, self.examples.first_positions[sentences] + places, 0)]
        odds[places >= lengths] = NEVER
        by_length = torch.from_numpy(odds).float().permute(2, 0, 1, 3)
        return Taught(by_length[0], by_length[1:], TEACHERS_SHARES)


def main(folder: Path) -> None:
    network, lessons, random = new_network(folder), Lessons(folder / "marked"), np.random.default_rng(3)
    marked = lessons.examples
    load_unpacked(network, folder / "start")
    plan = [(marked, rows) for _ in range(PASSES) for rows in marked.plan(marked.everything(), BATCH_CHARACTERS, random)]
    tune(network, folder, plan, TOP_PACE, DROPOUT, lessons.batch)
    answer_reference(network, folder)
    export(network, folder / "taught")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
