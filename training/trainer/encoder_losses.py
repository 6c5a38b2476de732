"""What the encoder is trained to do: to mark as the markers did, and after pruning also to answer as it did before."""

from dataclasses import dataclass

import torch
from torch import Tensor
from torch.nn import functional

from encoder import PieceBatch
from encoder_checkpoint import Checkpoint
from examples import NOTHING, SPELLING
from losses import Marks, imitation_losses, marking_losses
from transformer import PADDING

WEIGHTS = {"spelling": 1.0, "inside": 0.5, "spans": 1.0, "repairs": 0.4, "states": 0.3}

# The teacher's odds say far more than a marker's yes or no, and are steadier.
TEACHERS_SHARE = 0.65


@dataclass
class Answers:
    states: list[Tensor]
    marks: Marks
    fillers: Tensor
    """The right one for each row of the repairs."""


def answers_of(checkpoint: Checkpoint, batch: PieceBatch) -> Answers:
    encoder, text = checkpoint.encoder, batch.characters
    encoding = encoder(batch)
    passages, types, starts, _, fillers = text.edits.t()
    is_respelling = (fillers < len(checkpoint.likenesses)) & (fillers != text.symbols[starts, passages])
    edits = text.edits[(fillers > NOTHING) & ((types != SPELLING) | is_respelling)]
    repairs = encoder.repairs(text, encoding, edits, checkpoint.likenesses) if len(edits) else torch.zeros(0, 1)
    return Answers(encoding.layers, Marks(encoder.inside(encoding.characters).float(), encoder.spans(text, encoding), repairs), edits[:, 4])


def marking_losses_of(checkpoint: Checkpoint, batch: PieceBatch) -> dict[str, Tensor]:
    answers = answers_of(checkpoint, batch)
    return marking_losses(batch.characters, answers.marks, answers.fillers)


def distilling_losses_of(student: Checkpoint, teacher: Checkpoint, batch: PieceBatch) -> dict[str, Tensor]:
    with torch.no_grad():
        taught = answers_of(teacher, batch)
    own, present = answers_of(student, batch), (batch.ids != PADDING).flatten().nonzero().flatten()
    marking = marking_losses(batch.characters, own.marks, own.fillers)
    imitation = imitation_losses(batch.characters, own.marks, taught.marks)

    def unexplained(states: Tensor, wanted: Tensor) -> Tensor:
        states, wanted = (rows.flatten(0, 1).index_select(0, present) for rows in (states, wanted))
        return functional.mse_loss(states, wanted) / (wanted - wanted.mean(0)).square().mean()

    # Every other layer, from the last down.
    states = torch.stack([unexplained(*pair) for pair in zip(own.states[::-2], taught.states[::-2])]).mean()
    return {name: torch.lerp(loss, imitation[name], TEACHERS_SHARE) for name, loss in marking.items()} | {"states": states}


def total_of(losses: dict[str, Tensor]) -> Tensor:
    return torch.stack([WEIGHTS[name] * loss for name, loss in losses.items()]).sum()
