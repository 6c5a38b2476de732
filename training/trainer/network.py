"""The network. Zhupi.Checking/Network computes the same; a change here needs its twin there.

Two readers go through the sentence, one from each end. From what they hold at two places, the filler head says what should stand
between them. The tagger reads their states and the filler head's surprise, and says which spans a marker would mark.
"""

from dataclasses import dataclass

import torch
from torch import Tensor, nn
from torch.nn import functional

from examples import ABSENT, EDGE, NOTHING, STYLES, TYPES, Batch, pick
from layers import Dense, Recurrent, Table
from precision import QUICKEST

EMBEDDING, READER, HIDDEN, FILLER, TAGGER_INPUT, TAGGER, SPAN = 128, 448, 384, 192, 192, 128, 64
LONGEST_SPAN, SURPRISES = 10, 6
TAGGED = TAGGER_INPUT + 2 * TAGGER


@dataclass
class Reading:
    """For each place between characters, [place, sentence, width]: the readers' states, and their halves of the filler head."""

    before: Tensor
    after: Tensor
    left: Tensor
    right: Tensor

    def between(self, starts: Tensor, ends: Tensor, sentences: Tensor) -> Tensor:
        return pick(self.left, starts, sentences) + pick(self.right, ends, sentences)


def following(values: Tensor) -> Tensor:
    """The values one place later; the last place repeats."""
    return torch.cat([values[1:], values[-1:]])


class Network(nn.Module):
    def __init__(self, symbols: int, fillers: int, shapes: int) -> None:
        super().__init__()
        self.noise = 0.0
        self.symbols = Table(symbols, EMBEDDING, 1.0)
        self.forwards, self.backwards = Recurrent(EMBEDDING, READER), Recurrent(EMBEDDING, READER)
        self.left, self.right = Dense(READER, HIDDEN), Dense(READER, HIDDEN)
        self.query = Dense(HIDDEN, FILLER)
        self.fillers = Table(fillers, FILLER, 0.05)
        self.filler_bias = nn.Parameter(torch.zeros(fillers))

        self.tagger_states = Dense(2 * READER + EMBEDDING, TAGGER_INPUT)
        self.tagger_surprises = Table(SURPRISES, TAGGER_INPUT, 0.3)
        self.tagger_shapes = Table(shapes, TAGGER_INPUT, 0.1)
        self.tagger_forwards, self.tagger_backwards = Recurrent(TAGGER_INPUT, TAGGER), Recurrent(TAGGER_INPUT, TAGGER)
        self.inside = Dense(TAGGED, TYPES)
        self.span_start, self.span_end = Dense(TAGGED, SPAN), Dense(TAGGED, SPAN)
        self.span_lengths = Table(LONGEST_SPAN, SPAN, 0.3)
        self.span_styles = Table(STYLES, SPAN, 0.0)
        self.span = Dense(SPAN, TYPES)
        self.repair = Dense(2 * TAGGED, HIDDEN)
        self.repair_types = Table(TYPES, HIDDEN, 0.0)
        nn.init.constant_(self.inside.bias, -4.5)
        nn.init.constant_(self.span.bias, -6.0)

    def drop(self, values: Tensor) -> Tensor:
        """Dropout with one mask for a whole sentence, which is cheap to draw."""
        if not self.training or self.noise == 0:
            return values
        return values * ((torch.rand(values.shape[1:]) > self.noise) / (1 - self.noise)).to(QUICKEST)

    def read(self, batch: Batch) -> Reading:
        embedded = self.drop(self.symbols(torch.cat([torch.full_like(batch.symbols[:1], EDGE), batch.symbols])))
        before = self.drop(self.forwards(embedded[:-1]))
        after = self.drop(self.backwards(embedded[1:].flip(0)).flip(0))
        return Reading(before, after, self.left(before), self.right(after))

    def ask(self, hidden: Tensor) -> Tensor:
        queries: Tensor = self.query(functional.relu(hidden))
        return queries

    def score(self, queries: Tensor, fillers: Tensor) -> Tensor:
        """Each query's log-probability of its own filler; training keeps the scores normalised."""
        scores: Tensor = (queries * self.fillers(fillers)).sum(-1).float() + self.filler_bias[fillers]
        return scores

    @torch.no_grad()
    def surprises(self, batch: Batch, reading: Reading) -> Tensor:
        """How well each character and its word fit, and how well nothing would fit before it and in their place."""
        shape = batch.symbols.shape
        nothing = self.fillers.weight[NOTHING]
        towards_nothing = (nothing[:, None] * self.query.weight).sum(0).to(QUICKEST)
        offset = (nothing * self.query.bias).sum() + self.filler_bias[NOTHING]
        character = reading.left + following(reading.right)
        word = reading.between(batch.word_starts.flatten(), batch.word_ends.flatten(), torch.arange(shape[1]).repeat(shape[0]))
        word = word.view_as(character)
        known = batch.word_fillers != ABSENT
        word_fit = torch.zeros(shape)
        word_fit[known] = self.score(self.ask(word[known]), batch.word_fillers[known])
        fits = [(hidden.relu() * towards_nothing).sum(-1).float() + offset for hidden in (reading.left + reading.right, character, word)]
        fits += [self.score(self.ask(character), batch.symbols), word_fit, known * 5.0]
        return torch.stack(fits, -1).clamp(-20, 5) / 5

    def tag(self, batch: Batch, reading: Reading) -> Tensor:
        states = self.tagger_states(torch.cat([following(reading.before), reading.after, self.symbols(batch.symbols)], -1))
        surprises = self.surprises(batch, reading).to(QUICKEST) @ self.tagger_surprises.weight.to(QUICKEST)
        inputs = self.drop(functional.relu(states + surprises + self.tagger_shapes(batch.shapes)))
        both_ways = torch.cat([self.tagger_forwards(inputs), self.tagger_backwards(inputs.flip(0)).flip(0)], -1)
        return torch.cat([inputs, self.drop(both_ways)], -1)

    def spans(self, batch: Batch, tagged: Tensor) -> Tensor:
        """Log-odds [length - 1, start, sentence, type]. A missing word counts as the one character that it should precede."""
        starts = self.span_start(tagged) + self.span_styles(batch.styles)
        ends = functional.pad(self.span_end(tagged), (0, 0, 0, 0, 0, LONGEST_SPAN))
        lengths = self.span_lengths.weight.to(QUICKEST)
        hidden = torch.stack([starts + ends[extra:extra + len(tagged)] + lengths[extra] for extra in range(LONGEST_SPAN)])
        odds: Tensor = self.span(functional.relu(hidden)).float()
        return odds

    def repairs(self, reading: Reading, tagged: Tensor, edits: Tensor) -> Tensor:
        """Scores of every filler as the correction of each edit, knowing what was written there."""
        sentences, types, starts, ends, _ = edits.t()
        edges = torch.cat([pick(tagged, starts, sentences), pick(tagged, torch.maximum(ends - 1, starts), sentences)], -1)
        queries = self.ask(reading.between(starts, ends, sentences) + self.repair(edges) + self.repair_types(types))
        scores: Tensor = (queries @ self.fillers.weight.to(QUICKEST).t()).float() + self.filler_bias
        return scores
