"""What people would run instead of Zhupi: a bare 12-layer encoder under PyTorch, with dynamic 8-bit weights, on one thread.

peer.py HUGGING_FACE_FOLDER SENTENCES prints its figures as JSON. Each line of SENTENCES holds the numbers of one sentence's pieces.
"""

import json
import sys
import time
import warnings
from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn import functional

from hugging_face import LONGEST_PASSAGE, read_safetensors, read_sizes, transformer_weights
from transformer import HEAD_WIDTH, PADDING

BATCH_SENTENCES = 32


class Layer(nn.Module):
    def __init__(self, width: int, inner: int) -> None:
        super().__init__()
        self.attend, self.mix, self.mix_norm = nn.Linear(width, 3 * width), nn.Linear(width, width), nn.LayerNorm(width)
        self.expand, self.contract, self.norm = nn.Linear(width, inner), nn.Linear(inner, width), nn.LayerNorm(width)

    def forward(self, states: Tensor, penalties: Tensor) -> Tensor:
        queries, keys, values = self.attend(states).view(*states.shape[:2], 3, -1, HEAD_WIDTH).permute(2, 0, 3, 1, 4)
        weights = (queries @ keys.transpose(2, 3)).mul_(HEAD_WIDTH**-0.5).add_(penalties).softmax(-1)
        states = self.mix_norm(self.mix((weights @ values).transpose(1, 2).flatten(2)).add_(states))
        states = self.norm(self.contract(functional.gelu(self.expand(states))).add_(states))
        return states


class Peer(nn.Module):
    def __init__(self, pieces: int, places: int, width: int, inners: list[int]) -> None:
        super().__init__()
        self.pieces, self.places, self.norm = nn.Embedding(pieces, width), nn.Embedding(places, width), nn.LayerNorm(width)
        self.layers = nn.ModuleList(Layer(width, inner) for inner in inners)

    def forward(self, ids: Tensor) -> Tensor:
        states: Tensor = self.norm(self.pieces(ids.clamp(min=0)) + self.places.weight[:ids.shape[1]])
        for layer in self.layers:
            states = layer(states, (ids == PADDING)[:, None, None] * -1e4)
        return states


def load(folder: Path, pieces: int) -> Peer:
    """The sentences number their pieces as Zhupi does, so each gets another piece's embedding. That changes no timing."""
    sizes = read_sizes(folder)
    peer = Peer(pieces, sizes["places"], sizes["width"], sizes["inners"])
    peer.load_state_dict(transformer_weights(folder, read_safetensors(folder / "model.safetensors"), list(range(pieces))))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        torch.ao.quantization.quantize_dynamic(peer, {nn.Linear}, inplace=True)
    return peer


def best_rate(peer: Peer) -> float:
    """Operations a second in one large product, at the best of many tries."""
    product, rows = peer.get_submodule("layers.0.expand"), torch.randn(1024, peer.pieces.embedding_dim)

    def once() -> float:
        started = time.perf_counter()
        outputs: int = product(rows).shape[1]
        return 2 * rows.numel() * outputs / (time.perf_counter() - started)

    return max(once() for _ in range(30))


@torch.no_grad()
def main(folder: Path, path: Path) -> None:
    torch.set_num_threads(1)
    sentences = sorted((torch.tensor(list(map(int, line.split()))[:LONGEST_PASSAGE]) for line in path.read_text().splitlines()), key=len)
    peer = load(folder, pieces=max(int(sentence.max()) for sentence in sentences) + 1)
    rate = best_rate(peer)
    started = time.process_time()
    for first in range(0, len(sentences), BATCH_SENTENCES):
        peer(nn.utils.rnn.pad_sequence(sentences[first:first + BATCH_SENTENCES], batch_first=True, padding_value=PADDING))
    engine = f"PyTorch {torch.__version__}, {torch.backends.quantized.engine}"
    print(json.dumps({"seconds": time.process_time() - started, "bestRate": rate, "engine": engine}))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
