"""Teaches the pruned encoder from the tuned one and from the marks. Its arguments are those of tune_encoder.py."""

import sys
from pathlib import Path

from encoder_checkpoint import PRUNED, TUNED, Checkpoint
from encoder_losses import distilling_losses_of
from layers import Dense
from precision import QUICKEST
from tune_encoder import Stage, Tuning


def main(folder: Path, stage: Stage) -> None:
    student, teacher = Checkpoint(folder, PRUNED), Checkpoint(folder, TUNED)
    for layer in teacher.encoder.modules():
        if isinstance(layer, Dense):
            layer.to(QUICKEST)
    Tuning(student, stage, lambda batch: distilling_losses_of(student, teacher, batch)).run()


if __name__ == "__main__":
    main(Path(sys.argv[1]), Stage(sys.argv[2], *map(float, sys.argv[3:])))
