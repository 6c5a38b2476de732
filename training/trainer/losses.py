"""What the network is trained to do."""

from dataclasses import dataclass

import torch
from torch import Tensor
from torch.nn import functional

from examples import ABSENT, COVERS_GRAMMAR, COVERS_SPELLING, MISSING, NOTHING, SPELLING, TYPES, Batch
from network import Network, Reading
from precision import QUICKEST

GAP_SHARE = 0.15
RANDOM_RIVALS = 128
NORMALISING_WEIGHT = 0.05
IS_SPELLING = torch.arange(TYPES) == SPELLING


@dataclass
class Marks:
    """A network's scores, or what they should come to: for each character, for each span, and for each edit's correction."""

    inside: Tensor
    spans: Tensor
    repairs: Tensor


@dataclass
class Taught:
    """A teacher's log-odds, and their share in each loss that they bear on."""

    inside: Tensor
    spans: Tensor
    shares: dict[str, float]


def inside_labels(batch: Batch) -> Tensor:
    """[position, sentence, type]: whether the character is part of such an error, or follows such a gap."""
    sentences, types, starts, ends, _ = batch.edits.t()
    changes = torch.zeros(len(batch.symbols) + 1, len(batch.lengths), TYPES)
    changes.index_put_((starts, sentences, types), torch.tensor(1.0), accumulate=True)
    changes.index_put_((torch.maximum(ends, starts + 1), sentences, types), torch.tensor(-1.0), accumulate=True)
    return changes.cumsum(0)[:-1].clamp(max=1)


def filling_questions(batch: Batch) -> tuple[Tensor, Tensor, Tensor, Tensor]:
    """Start, end, sentence and right filler of every correct character and word, and of some correct gaps."""
    places = torch.arange(len(batch.symbols))[:, None].expand_as(batch.symbols)
    sentences = torch.arange(len(batch.lengths)).expand_as(batch.symbols)
    correct = (inside_labels(batch).sum(-1) == 0) & (places <= batch.lengths)
    ends_correctly = correct.gather(0, (batch.word_ends - 1).clamp(min=0))
    kinds = (
        (correct & (places < batch.lengths), places + 1, batch.symbols),
        (correct & ends_correctly & (batch.word_starts == places) & (batch.word_fillers != ABSENT), batch.word_ends, batch.word_fillers),
        (correct & (torch.rand(places.shape) < GAP_SHARE), places, torch.full_like(places, NOTHING)),
    )
    columns = zip(*((places[asked], ends[asked], sentences[asked], fillers[asked]) for asked, ends, fillers in kinds))
    starts, ends, owners, fillers = map(torch.cat, columns)
    return starts, ends, owners, fillers


def filling_loss(network: Network, batch: Batch, reading: Reading, shares: Tensor) -> Tensor:
    """A softmax over the batch's own fillers and a few random ones, each weighted for the fillers that it stands in for."""
    starts, ends, sentences, answers = filling_questions(batch)
    queries = network.ask(reading.between(starts, ends, sentences))
    rivals, columns = torch.cat([answers, torch.randint(len(shares), (RANDOM_RIVALS,))]).unique(return_inverse=True)
    columns = columns[:len(answers)]
    log_chances = torch.log1p(-(1 - RANDOM_RIVALS / len(shares)) * torch.exp(-len(answers) * shares[rivals]))
    weights, biases = network.fillers(rivals), network.filler_bias[rivals] - log_chances

    # The gradient is taken by hand, a few rows at a time, so that the scores never leave the cache.
    by_query, by_weight, by_bias = torch.empty_like(queries), torch.zeros(weights.shape), torch.zeros_like(biases)
    total = 0.0
    with torch.no_grad():
        for rows in torch.arange(len(answers)).split(512):
            own = (torch.arange(len(rows)), columns[rows])
            scores = (queries[rows] @ weights.t()).float().add_(biases)
            scores[own] += log_chances[columns[rows]]
            right = scores[own]
            odds = scores.clamp_(max=30).exp_()
            sums = odds.sum(1)
            total += float((sums.log() - right).sum())
            slopes = odds.mul_(((1 + 2 * NORMALISING_WEIGHT * sums.log()) / sums)[:, None])
            slopes[own] -= 1
            by_bias += slopes.sum(0)
            slopes = slopes.to(QUICKEST)
            by_query[rows] = slopes @ weights
            by_weight += slopes.t() @ queries[rows]
    carrier = (queries * by_query).float().sum() + (weights.float() * by_weight).sum() + (biases * by_bias).sum()
    loss: Tensor = (carrier - carrier.detach() + total) / len(answers)
    return loss


def marking_losses(batch: Batch, marks: Marks, fillers: Tensor) -> dict[str, Tensor]:
    """A sentence teaches only the kinds of error that its file marks."""
    spans = torch.zeros_like(marks.spans)
    sentences, types, starts, ends, _ = batch.edits[batch.edits[:, 3] - batch.edits[:, 2] <= len(spans)].t()
    spans[(ends - starts - 1).clamp(min=0), starts, sentences, types] = 1
    covered = (batch.coverage[:, None] & torch.where(IS_SPELLING, COVERS_SPELLING, COVERS_GRAMMAR)) > 0
    return cross_entropies(batch, marks, Marks(inside_labels(batch), spans, fillers), covered)


def imitation_losses(batch: Batch, marks: Marks, taught: Marks) -> dict[str, Tensor]:
    """Another network's odds stand for the marks, also of the kinds that the file leaves unmarked."""
    wanted = Marks(taught.inside.sigmoid(), taught.spans.sigmoid(), taught.repairs.softmax(1))
    return cross_entropies(batch, marks, wanted, torch.tensor(True))


def cross_entropies(batch: Batch, marks: Marks, wanted: Marks, covered: Tensor) -> dict[str, Tensor]:
    """Each is a sum over the batch, divided by its characters."""
    places = torch.arange(len(batch.symbols))[:, None]
    inside = functional.binary_cross_entropy_with_logits(marks.inside, wanted.inside, reduction="none")
    inside = inside * (covered & (places <= batch.lengths)[..., None])
    extras = torch.arange(len(marks.spans))[:, None, None]
    possible = ((places + extras < batch.lengths)[..., None] & ~IS_SPELLING).clone()
    possible[..., MISSING] = (extras == 0) & (places <= batch.lengths)
    sums = {
        "spelling": inside[..., IS_SPELLING].sum(),
        "inside": inside[..., ~IS_SPELLING].sum(),
        "spans": functional.binary_cross_entropy_with_logits(marks.spans, wanted.spans, (possible & covered).float(), reduction="sum"),
        "repairs": functional.cross_entropy(marks.repairs, wanted.repairs, reduction="sum"),
    }
    return {name: value / batch.lengths.sum() for name, value in sums.items()}


def tagging_losses(network: Network, batch: Batch, reading: Reading, taught: Taught | None = None) -> dict[str, Tensor]:
    tagged = network.tag(batch, reading)
    repairable = batch.edits[batch.edits[:, 4] > NOTHING]
    marks = Marks(network.inside(tagged).float(), network.spans(batch, tagged), network.repairs(reading, tagged, repairable))
    losses = marking_losses(batch, marks, repairable[:, 4])
    if taught:
        imitation = imitation_losses(batch, marks, Marks(taught.inside, taught.spans, marks.repairs))
        losses |= {name: torch.lerp(losses[name], imitation[name], share) for name, share in taught.shares.items()}
    return losses
