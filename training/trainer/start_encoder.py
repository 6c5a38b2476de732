"""Makes the first checkpoint: start_encoder.py FOLDER [HUGGING_FACE_FOLDER].

Without the second, it starts from the weights that EncoderPacker.cs has unpacked from a Zhupi model into FOLDER/start.
"""

import json
import sys
from pathlib import Path

import torch

from encoder import Encoder
from encoder_checkpoint import PRUNED, TUNED, Checkpoint
from hugging_face import load_base, read_sizes
from training import load_unpacked, read_array


@torch.no_grad()
def load_unsmoothed(encoder: Encoder, folder: Path) -> None:
    """Undoes what export_encoder.py did to the layers."""
    load_unpacked(encoder, folder)
    for name, layer in encoder.named_modules():
        if (folder / f"{name}.input_means.f32").exists():
            layer.weight.mul_(read_array(folder, f"{name}.input_factors"))
            layer.bias.sub_((layer.weight * read_array(folder, f"{name}.input_means")).sum(1))


def main(folder: Path, base: Path | None) -> None:
    (folder / f"{PRUNED}.pt").unlink(missing_ok=True)
    if base:
        (folder / f"{TUNED}.json").write_text(json.dumps(read_sizes(base)))
    checkpoint = Checkpoint(folder, TUNED)
    if base:
        load_base(checkpoint.encoder, base, json.loads((folder / "piece-rows.json").read_text()), checkpoint.vocabulary["filler_pieces"])
    else:
        load_unsmoothed(checkpoint.encoder, folder / "start")
    checkpoint.save()


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]) if len(sys.argv) > 2 else None)
