"""Starts an encoder from a Hugging Face folder of XLM-RoBERTa with its masked-word head."""

import json
import struct
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch import Tensor

from encoder import Encoder
from transformer import HEAD_WIDTH

LONGEST_PASSAGE = 160
LAYER_PARTS = {
    "mix": "attention.output.dense", "mix_norm": "attention.output.LayerNorm",
    "expand": "intermediate.dense", "contract": "output.dense", "norm": "output.LayerNorm",
}


def read_safetensors(path: Path) -> dict[str, Tensor]:
    with open(path, "rb") as file:
        (size,) = struct.unpack("<Q", file.read(8))
        header = json.loads(file.read(size))
    content = np.memmap(path, mode="c", offset=8 + size)
    kinds = {"F32": "<f4", "F16": "<f2"}
    return {
        name: torch.from_numpy(content[slice(*entry["data_offsets"])].view(kinds[entry["dtype"]]).reshape(entry["shape"])).float()
        for name, entry in header.items() if entry.get("dtype") in kinds
    }


def read_sizes(folder: Path) -> dict[str, Any]:
    config = json.loads((folder / "config.json").read_text())
    if config.get("model_type") != "xlm-roberta" or config["hidden_size"] != HEAD_WIDTH * config["num_attention_heads"]:
        raise SystemExit(f"{folder} does not hold an XLM-RoBERTa model with attention heads of {HEAD_WIDTH} numbers.")
    depth = config["num_hidden_layers"]
    return {
        "places": LONGEST_PASSAGE, "width": config["hidden_size"],
        "heads": [config["num_attention_heads"]] * depth, "inners": [config["intermediate_size"]] * depth,
    }


def transformer_weights(folder: Path, given: dict[str, Tensor], piece_rows: list[int]) -> dict[str, Tensor]:
    config = json.loads((folder / "config.json").read_text())
    places = given["roberta.embeddings.position_embeddings.weight"][config["pad_token_id"] + 1:][:LONGEST_PASSAGE]
    weights = {
        "pieces.weight": given["roberta.embeddings.word_embeddings.weight"][piece_rows],
        "places.weight": places + given["roberta.embeddings.token_type_embeddings.weight"][0],
    }
    for kind in ("weight", "bias"):
        weights[f"norm.{kind}"] = given[f"roberta.embeddings.LayerNorm.{kind}"]
        for layer in range(config["num_hidden_layers"]):
            theirs = f"roberta.encoder.layer.{layer}"
            attention = [given[f"{theirs}.attention.self.{part}.{kind}"] for part in ("query", "key", "value")]
            weights[f"layers.{layer}.attend.{kind}"] = torch.cat(attention)
            weights |= {f"layers.{layer}.{ours}.{kind}": given[f"{theirs}.{part}.{kind}"] for ours, part in LAYER_PARTS.items()}
    return weights


@torch.no_grad()
def load_base(encoder: Encoder, folder: Path, piece_rows: list[int], filler_pieces: list[list[int]]) -> None:
    given = read_safetensors(folder / "model.safetensors")
    encoder.transformer.load_state_dict(transformer_weights(folder, given, piece_rows))

    # The head for corrections starts as the masked-word head, with a filler as the mean of its pieces.
    guess = given["lm_head.dense.weight"]
    encoder.repair.weight.mul_(0.1)[:, :2 * len(guess)] = torch.cat([guess, guess], 1) / 2
    encoder.repair.bias.copy_(given["lm_head.dense.bias"])
    encoder.repair_norm.weight.copy_(given["lm_head.layer_norm.weight"] / 2)
    encoder.repair_norm.bias.copy_(given["lm_head.layer_norm.bias"] / 2)
    fillers = torch.stack([encoder.transformer.pieces.weight[pieces].mean(0) for pieces in filler_pieces])
    encoder.fillers.weight.copy_(fillers - fillers.mean(0))
    encoder.fillers.bias.zero_()
