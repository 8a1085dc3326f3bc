"""A melting curve spread over temperature, since real crystals are zoned and imperfect.

The curve runs straight between solved temperatures, and is convolved with a triangle. That is
done exactly, so a curve that never rises stays so.
"""

from collections.abc import Sequence
from itertools import pairwise


def spread_weights(nodes_k: Sequence[float], t_k: float, reach_k: float) -> dict[int, float]:
    """The weight of each node's value at ``t_k``, under a triangle that reaches so far each way.

    The nodes fall in temperature, and the curve is level beyond the first and the last.

    >>> spread_weights([310, 300], 305, 2)
    {0: 0.5, 1: 0.5}
    """
    weights, earlier = {}, 1.0
    for index, (warm, cold) in enumerate(pairwise(nodes_k)):
        # The share of the step from this node to the next that is still unmelted.
        high, low = (warm - t_k) / reach_k, (cold - t_k) / reach_k
        if low >= 1:
            continue
        share = (_twice_summed(high) - _twice_summed(low)) / (high - low)
        weights[index], earlier = earlier - share, share
        if not share:
            return weights
    weights[len(nodes_k) - 1] = earlier
    return weights


def _twice_summed(u: float) -> float:
    """The second integral of the triangle 1 − |u|."""
    return max(u, 0.0) + max(1 - abs(u), 0.0) ** 3 / 6
