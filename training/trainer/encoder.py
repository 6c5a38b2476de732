"""The encoder with its heads. Zhupi.Checking computes the same in Parts/Encoder; a change here needs its twin there.

Pieces cross the bounds of words, so the heads work on characters. Each character gets its piece's state and reads its neighbours'.
"""

from dataclasses import dataclass

import torch
from torch import Tensor, nn
from torch.nn import functional

from examples import MISSING, NOTHING, SPELLING, STYLES, TYPES, Batch, pick
from layers import Dense, Table
from precision import QUICKEST
from transformer import Dropout, Transformer

WIDTH, INNER, SPAN, MIXERS = 256, 512, 128, 2
LONGEST_SPAN, PLACES_IN_PIECE = 12, 4
NEVER = -1e4

# What each flag of Likeness.cs first adds to the score of a character as the correction of a misspelling.
LIKENESS_BONUSES = [6.0, 5.0, 4.0, 3.5, 2.0, 1.0, 2.0, 1.5, 2.5]


@dataclass
class PieceBatch:
    characters: Batch
    ids: Tensor
    """[passage, piece]"""
    owners: Tensor
    """[position, passage]: the index of each character's piece."""
    places_in_piece: Tensor


@dataclass
class Encoding:
    """[position, passage, width]: the state of each character's piece, and the head's own state."""

    pieces: Tensor
    characters: Tensor
    layers: list[Tensor]
    """[passage, piece, width]: the transformer's states after each layer."""


class Mixer(nn.Module):
    """A residual layer that reads three characters."""

    def __init__(self) -> None:
        super().__init__()
        self.norm, self.expand, self.contract = nn.LayerNorm(WIDTH), Dense(3 * WIDTH, INNER), Dense(INNER, WIDTH)

    def forward(self, states: Tensor, present: Tensor) -> Tensor:
        padded = functional.pad((self.norm(states) * present).to(QUICKEST), (0, 0, 0, 0, 1, 1))
        change: Tensor = self.contract(functional.gelu(self.expand(torch.cat([padded[:-2], padded[1:-1], padded[2:]], -1))))
        return states + change.float()


class Encoder(nn.Module):
    def __init__(
        self, pieces: int, places: int, width: int, heads: list[int], inners: list[int], symbols: int, shapes: int, fillers: int,
    ) -> None:
        super().__init__()
        self.drop = Dropout()
        self.transformer = Transformer(pieces, places, width, heads, inners, self.drop)
        self.narrow = Dense(width, WIDTH)
        self.symbols, self.shapes = Table(symbols, WIDTH, 0.05), Table(shapes, WIDTH, 0.05)
        self.places_in_piece = Table(PLACES_IN_PIECE, WIDTH, 0.1)
        self.mixers, self.norm = nn.ModuleList(Mixer() for _ in range(MIXERS)), nn.LayerNorm(WIDTH)
        self.inside = Dense(WIDTH, TYPES)
        self.span_parts = Dense(WIDTH, 3 * SPAN)
        self.span_lengths, self.span_styles = Table(LONGEST_SPAN, SPAN, 0.3), Table(STYLES, SPAN, 0.0)
        self.span = Dense(SPAN, TYPES)
        self.repair, self.repair_types = Dense(2 * (width + WIDTH), width), Table(TYPES, width, 0.0)
        self.repair_norm, self.fillers = nn.LayerNorm(width), Dense(width, fillers)
        self.likeness_bonuses = nn.Parameter(torch.tensor(LIKENESS_BONUSES))
        nn.init.constant_(self.inside.bias, -4)
        nn.init.constant_(self.span.bias, -6)

    def forward(self, batch: PieceBatch) -> Encoding:
        layers = self.transformer(batch.ids)
        states = layers[-1].to(QUICKEST)
        rows = batch.owners + torch.arange(len(states)) * states.shape[1]
        pieces = states.flatten(0, 1).index_select(0, rows.flatten()).view(*rows.shape, -1)
        text = batch.characters
        own = self.symbols(text.symbols) + self.shapes(text.shapes) + self.places_in_piece(batch.places_in_piece)
        characters = (self.narrow(self.drop(pieces)) + own).float()
        present = (torch.arange(len(rows))[:, None] <= text.lengths)[..., None]
        for mixer in self.mixers:
            characters = mixer(characters, present)
        return Encoding(pieces, self.norm(characters).to(QUICKEST), layers)

    def spans(self, batch: Batch, encoding: Encoding) -> Tensor:
        """Log-odds [length - 1, start, passage, type]. A missing word counts as the one character that it should precede."""
        count = len(encoding.characters)
        starts, ends, middles = functional.pad(self.span_parts(encoding.characters), (0, 0, 0, 0, 0, LONGEST_SPAN)).chunk(3, -1)
        starts = starts[:count] + self.span_styles(batch.styles)
        lengths = self.span_lengths.weight.to(QUICKEST)
        hidden, total = [], torch.zeros_like(starts)
        for extra in range(LONGEST_SPAN):
            total = total + middles[extra:extra + count]
            hidden.append(torch.add(starts + ends[extra:extra + count] + lengths[extra], total, alpha=1 / (extra + 1)))
        odds: Tensor = self.span(functional.relu(torch.stack(hidden))).float()
        return odds

    def repairs(self, batch: Batch, encoding: Encoding, edits: Tensor, likenesses: Tensor) -> Tensor:
        """Scores of every filler as the correction of each edit. It reads the span's first and last characters, or those round a gap."""
        passages, types, starts, ends, _ = edits.t()
        gaps = types == MISSING
        edges = (torch.where(gaps, (starts - 1).clamp(min=0), starts), torch.where(gaps, starts, ends - 1))
        read = torch.cat([pick(states, edge, passages) for states in (encoding.pieces, encoding.characters) for edge in edges], -1)
        queries = self.repair_norm(functional.gelu(self.repair(read) + self.repair_types(types)).float())

        # A misspelt character is mended by another character, and most often by one like it.
        written = batch.symbols[starts, passages]
        flags = (likenesses[written][..., None] >> torch.arange(len(LIKENESS_BONUSES))) & 1
        priors = functional.pad((flags * self.likeness_bonuses).sum(-1), (0, self.fillers.out_features - len(likenesses)), value=NEVER)
        priors = priors.scatter(1, written[:, None], NEVER) * (types == SPELLING)[:, None]
        scores: Tensor = self.fillers(queries.to(QUICKEST)).float() + priors
        scores[:, NOTHING] = NEVER
        return scores
