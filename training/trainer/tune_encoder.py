"""Tunes the encoder on one set of examples: tune_encoder.py FOLDER EXAMPLES FIRST_PACE LAST_PACE DROPOUT.

It carries on from its checkpoint. A pace is a share of the full learning rates.
"""

import multiprocessing
import os
import sys
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch import Tensor

from encoder import PieceBatch
from encoder_checkpoint import TUNED, Checkpoint
from encoder_losses import marking_losses_of, total_of
from piece_examples import PieceExamples

BATCH_PIECES = 1400
WARM_UP_STEPS = 80
REPORT_EVERY, SAVE_EVERY = 25, 100

# Each takes some 5 GB, and learns from weights that the others have moved meanwhile.
MOST_WORKERS = 2


@dataclass
class Stage:
    name: str
    first_pace: float
    last_pace: float
    dropout: float


class Tuning:
    def __init__(self, checkpoint: Checkpoint, stage: Stage, losses_of: Callable[[PieceBatch], dict[str, Tensor]]) -> None:
        self.checkpoint, self.stage, self.losses_of = checkpoint, stage, losses_of
        self.examples = PieceExamples(checkpoint.path.parent / stage.name)
        self.plan = self.examples.plan(BATCH_PIECES, np.random.default_rng(1))
        self.next_batch: Any = multiprocessing.Value("i", self.checkpoint.batches_done[stage.name])
        self.checkpoint.optimiser.share_memory()
        self.checkpoint.encoder.drop.set_rate(stage.dropout)

    def save(self, batches: int) -> None:
        self.checkpoint.batches_done[self.stage.name] = batches
        self.checkpoint.save()

    def take_batch(self) -> int:
        with self.next_batch.get_lock():
            self.next_batch.value += 1
            return int(self.next_batch.value) - 1

    def work(self) -> None:
        stage, optimiser, started = self.stage, self.checkpoint.optimiser, time.monotonic()
        recent: Counter[str] = Counter()
        count = 0
        while (index := self.take_batch()) < len(self.plan):
            torch.manual_seed(int(optimiser.steps))
            losses = self.losses_of(self.examples.batch(self.plan[index]))
            total_of(losses).backward()
            pace = stage.first_pace + (stage.last_pace - stage.first_pace) * index / len(self.plan)
            optimiser.step(pace * min(1, (int(optimiser.steps) + 1) / WARM_UP_STEPS))
            recent.update({name: loss.item() for name, loss in losses.items()})
            if (count := count + 1) % REPORT_EVERY == 0:
                means = " ".join(f"{name} {total / REPORT_EVERY:.4f}" for name, total in recent.items())
                print(f"{stage.name} {index + 1}/{len(self.plan)}, {time.monotonic() - started:.0f} s: {means}", file=sys.stderr)
                recent.clear()
            if (index + 1) % SAVE_EVERY == 0:
                self.save(index + 1)

    def run(self) -> None:
        if "fork" in multiprocessing.get_all_start_methods():
            context = multiprocessing.get_context("fork")
            workers = [context.Process(target=self.work) for _ in range(min(MOST_WORKERS, os.cpu_count() or 1))]
            for worker in workers:
                worker.start()
            for worker in workers:
                worker.join()
            if any(worker.exitcode for worker in workers):
                raise SystemExit("A worker failed; see above.")
        else:
            self.work()
        self.save(len(self.plan))


if __name__ == "__main__":
    tuned = Checkpoint(Path(sys.argv[1]), TUNED)
    Tuning(tuned, Stage(sys.argv[2], *map(float, sys.argv[3:])), lambda batch: marking_losses_of(tuned, batch)).run()
