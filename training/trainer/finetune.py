"""Fine-tunes the pretrained network on the marked sentences: finetune.py FOLDER without-0|without-1|all.

The first two each learn from half of the folds. The last starts from the mean of their weights, which has learned from both
halves at no further cost, and makes one gentle pass over everything.
"""

import sys
from collections import Counter
from collections.abc import Callable
from pathlib import Path

import numpy as np
import torch

from examples import Examples, Indexes
from losses import Taught, tagging_losses
from network import Network
from training import Trainer, answer_in_float32, export, filler_shares, new_network, write_reference

BATCH_CHARACTERS = 4000
WARM_UP_STEPS = 20
TOP_PACE = 0.3
LAST_PACE = 0.12
DROPOUT = 0.15
MARKED_PASSES = 3
WEIGHTS = {"filling": 0.6, "spelling": 4.0, "inside": 1.5, "spans": 4.0, "repairs": 1.5}

Plan = list[tuple[Examples, Indexes]]


@torch.no_grad()
def report_dev(network: Network, dev: Examples) -> None:
    network.eval()
    totals: Counter[str] = Counter()
    for rows in dev.plan(dev.everything(), BATCH_CHARACTERS, np.random.default_rng(1)):
        batch = dev.batch(rows)
        share = int(batch.lengths.sum()) / dev.lengths.sum()
        totals.update({name: float(loss) * share for name, loss in tagging_losses(network, batch, network.read(batch)).items()})
    print("dev:", " ".join(f"{name} {total:.4f}" for name, total in totals.items()), file=sys.stderr, flush=True)
    network.train()


def tune(
    network: Network, folder: Path, plan: Plan, top_pace: float, dropout: float = DROPOUT,
    teacher: Callable[[Indexes], Taught | None] = lambda _: None,
) -> None:
    network.noise = dropout
    trainer = Trainer(network, filler_shares(Examples(folder / "marked"), len(network.filler_bias)))
    for step, (examples, rows) in enumerate(plan, 1):
        trainer.step(examples.batch(rows), top_pace * min(step / WARM_UP_STEPS, 1.01 - step / len(plan)), WEIGHTS, teacher(rows))
    report_dev(network, Examples(folder / "dev"))


def tune_half(network: Network, folder: Path, left_out: int) -> None:
    random = np.random.default_rng(1)
    marked, spoilt = Examples(folder / "marked"), Examples(folder / "spoilt")

    def one_pass(examples: Examples) -> Plan:
        return [(examples, rows) for rows in examples.plan(np.flatnonzero(examples.folds % 2 != left_out), BATCH_CHARACTERS, random)]

    # The spoilt sentences teach the learners' subjects; they stop before the last pass, which learns the markers' own rates.
    mixed = one_pass(spoilt) + [batch for _ in range(MARKED_PASSES - 1) for batch in one_pass(marked)]
    network.load_state_dict(torch.load(folder / "pretrained.pt"))
    tune(network, folder, [mixed[index] for index in random.permutation(len(mixed))] + one_pass(marked), TOP_PACE)


def tune_mean(network: Network, folder: Path) -> None:
    one, other = (torch.load(folder / f"without-{half}.pt") for half in range(2))
    network.load_state_dict({name: (one[name] + other[name]) / 2 for name in one})
    report_dev(network, Examples(folder / "dev"))
    marked = Examples(folder / "marked")
    plan = marked.plan(marked.everything(), BATCH_CHARACTERS, np.random.default_rng(2))
    tune(network, folder, [(marked, rows) for rows in plan], LAST_PACE)


@torch.no_grad()
def answer_reference(network: Network, folder: Path) -> None:
    """One sentence at a time, since the backward reader starts from the end of a batch's longest."""
    network.eval()
    answer_in_float32(network.inside, network.span)
    examples = Examples(folder / "reference")
    batches = [examples.batch(np.array([index])) for index in examples.everything()]
    tagged = [network.tag(batch, network.read(batch)) for batch in batches]
    write_reference(folder, [(batch, network.inside(states), network.spans(batch, states)) for batch, states in zip(batches, tagged)])


def main(folder: Path, part: str) -> None:
    network = new_network(folder)
    if part == "all":
        tune_mean(network, folder)
        answer_reference(network, folder)
    else:
        tune_half(network, folder, left_out=int(part[-1]))
    torch.save(network.state_dict(), folder / f"{part}.pt")
    export(network, folder / part)


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2])
