"""Makes the first checkpoint, unless there is one: start_encoder.py FOLDER [HUGGING_FACE_FOLDER].

Without the second, it starts from the weights that EncoderPacker.cs has unpacked from a Zhupi model into FOLDER/start.
"""

import json
import sys
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from encoder import Encoder
from encoder_checkpoint import Checkpoint
from hugging_face import load_base, read_sizes


@torch.no_grad()
def load_unpacked(encoder: Encoder, folder: Path) -> None:
    def read(name: str) -> Tensor:
        return torch.from_numpy(np.fromfile(folder / f"{name}.f32", np.float32))

    # A packed matrix has spare rows at its end.
    for name, weights in encoder.named_parameters():
        weights.copy_(read(name)[:weights.numel()].view_as(weights))
    for name, layer in encoder.named_modules():
        if (folder / f"{name}.input_means.f32").exists():
            layer.weight.mul_(read(f"{name}.input_factors"))
            layer.bias.sub_((layer.weight * read(f"{name}.input_means")).sum(1))


def main(folder: Path, base: Path | None) -> None:
    if (folder / "checkpoint.pt").exists():
        print(f"Carrying on from the checkpoint in {folder}. Delete it to start afresh.", file=sys.stderr)
        return
    if base:
        (folder / "sizes.json").write_text(json.dumps(read_sizes(base)))
    checkpoint = Checkpoint(folder)
    if base:
        load_base(checkpoint.encoder, base, json.loads((folder / "piece-rows.json").read_text()), checkpoint.vocabulary["filler_pieces"])
    else:
        load_unpacked(checkpoint.encoder, folder / "start")
    checkpoint.save()


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]) if len(sys.argv) > 2 else None)
