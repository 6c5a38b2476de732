"""Exports a tiny build's LSTM again with larger recurrent weights, and its reference odds: amplify_lstm.py FOLDER.

After so few steps of training, what the recurrences remember moves the odds less than rounding does.
"""

import sys
from pathlib import Path

import torch

from finetune import answer_reference
from layers import Recurrent
from training import export, new_network


@torch.no_grad()
def main(folder: Path) -> None:
    network = new_network(folder)
    network.load_state_dict(torch.load(folder / "all.pt"))
    for layer in network.modules():
        if isinstance(layer, Recurrent):
            layer.input.weight.mul_(4)
            layer.memory.mul_(3)
    answer_reference(network, folder)
    export(network, folder / "all")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
