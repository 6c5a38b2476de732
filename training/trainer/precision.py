"""The type in which the networks multiply."""

import time

import torch


def seconds_to_multiply(kind: torch.dtype) -> float:
    square = torch.ones(256, 256, dtype=kind)

    def once() -> float:
        started = time.perf_counter()
        square.matmul(square)
        return time.perf_counter() - started

    return min(once() for _ in range(5))


# Either can be a hundred times slower than the other: bfloat16 on a processor that lacks it, and float32 with no tuned BLAS.
QUICKEST = min((torch.bfloat16, torch.float32), key=seconds_to_multiply)
