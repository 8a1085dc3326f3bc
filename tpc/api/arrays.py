"""Melting properties of many triglycerides at once, as NumPy arrays."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from tpc.api.models import ModelChoice, resolve_model
from tpc.core.errors import TpcError
from tpc.core.notes import Note
from tpc.melting.arrays import Counts, Flags, MeltingArrays, blind_rows, predict_arrays
from tpc.melting.chains import chains_of
from tpc.melting.model import MeltingModel
from tpc.molecules.acid import MAX_CARBONS, MAX_DOUBLE_BONDS, MIN_CARBONS, check_size
from tpc.molecules.letter_schemes import Letters
from tpc.molecules.letters import doubt_about_letters, settle_letters
from tpc.molecules.tag_names import parse_tag
from tpc.molecules.triglyceride import Triglyceride


def melting_arrays(
    tags: Sequence[str | Triglyceride] | ArrayLike,
    *,
    cis: ArrayLike = 0,
    trans: ArrayLike = 0,
    model: ModelChoice = None,
    letters: Letters | None = None,
) -> MeltingArrays:
    """Tm, ΔH and ΔS of many TAGs at once, without intervals. Needs NumPy.

    Args:
        tags: Names or molecules; or, much quicker, an array of chain lengths in carbons. It has
            the shape (n, 3), for sn-1, sn-2 and sn-3.
        cis: With chain lengths, each chain's number of cis double bonds, broadcast against them.
            The bonds lie where a bare code such as 20:1 puts them.
        trans: The same for trans double bonds.
        model: A melting model's name, a parameter file or a fit's ``parameters``.
        letters: ``"tpc"`` or ``"common"``, the scheme in which letters are read.

    Returns:
        The values that ``melting_properties`` gives, with NaN for its None.

    Example:
        >>> found = melting_arrays([[16, 18, 18], [18, 18, 18]], cis=[0, 1, 0], model="wesdorp-b")
        >>> found.tm_c.shape, round(float(found.tm_c[0, 2]), 1)
        ((2, 3), 37.6)

    Reference:
        As for ``melting_properties``; the default model has its own page in the manual.
    """
    chosen = resolve_model(model)
    if isinstance(tags, str):
        raise TpcError("Give a list of names, not one name.")
    if not _holds_names(tags):
        carbons, cis_bonds, trans_bonds = _checked(tags, cis, trans)
        blind = blind_rows(carbons, cis_bonds + trans_bonds, chosen)
        return predict_arrays(carbons, cis_bonds, trans_bonds, chosen, blind)
    if np.any(cis) or np.any(trans):
        raise TpcError("cis and trans go with an array of chain lengths, not with names.")
    chains, blind, notes = _from_names(np.asarray(tags, dtype=object).tolist(), letters, chosen)
    return predict_arrays(chains[..., 0], chains[..., 1], chains[..., 2], chosen, blind, notes)


def _holds_names(tags: object) -> bool:
    first = next(iter(tags), "") if hasattr(tags, "__iter__") else None
    return isinstance(first, str | Triglyceride)


def _from_names(
    tags: Sequence[str | Triglyceride], letters: Letters | None, model: MeltingModel
) -> tuple[Counts, Flags, tuple[Note, ...]]:
    """An array of (TAG, position, count), the blind TAGs, and notes on how names were read."""
    places: dict[str | Triglyceride, int] = {}
    indexes = [places.setdefault(tag, len(places)) for tag in tags]
    names = [tag for tag in places if isinstance(tag, str)]
    settled = settle_letters(names, letters)
    doubt = doubt_about_letters(names) if settled == "tpc" and not letters else None
    chains, blind = [], []
    notes: dict[Note, None] = {doubt: None} if doubt else {}
    for tag in places:
        if not isinstance(tag, Triglyceride):
            reading = parse_tag(str(tag), settled)
            tag = reading.tag
            notes |= dict.fromkeys(reading.notes)
        chains.append(chains_of(tag))
        blind.append(model.blind_spot(tag) is not None)
    counts = np.array(chains, dtype=np.int64).reshape(-1, 3, 3)
    return counts[indexes], np.array(blind, dtype=np.bool_)[indexes], tuple(notes)


def _checked(tags: object, cis: ArrayLike, trans: ArrayLike) -> tuple[Counts, Counts, Counts]:
    carbons = _whole_numbers(tags, "Chain lengths")
    if carbons.ndim != 2 or carbons.shape[1] != 3:
        raise TpcError(f"Chain lengths need the shape (n, 3), not {carbons.shape}.")
    counts = _whole_numbers(cis, "cis counts"), _whole_numbers(trans, "trans counts")
    try:
        cis_bonds, trans_bonds = (np.broadcast_to(count, carbons.shape) for count in counts)
    except ValueError:
        raise TpcError(f"cis and trans do not fit the shape {carbons.shape}.") from None
    bonds = cis_bonds + trans_bonds
    is_sized = (carbons >= MIN_CARBONS) & (carbons <= MAX_CARBONS)
    is_possible = is_sized & (bonds <= MAX_DOUBLE_BONDS) & (2 * bonds < carbons)
    if not is_possible.all():
        row, position = np.argwhere(~is_possible)[0]
        try:
            check_size(int(carbons[row, position]), int(bonds[row, position]))
        except TpcError as error:
            raise TpcError(f"TAG {row}, sn-{position + 1}: {error}") from None
    return carbons, cis_bonds, trans_bonds


def _whole_numbers(values: object, what: str) -> Counts:
    problem = TpcError(f"{what} must be an array of whole numbers from 0 to {MAX_CARBONS}.")
    try:
        array = np.asarray(values)
    except ValueError:
        raise problem from None
    if array.dtype.kind not in "biuf" or (
        array.dtype.kind == "f" and (array != array.round()).any()
    ):
        raise problem
    if array.size and not 0 <= array.min() <= array.max() <= MAX_CARBONS:
        raise problem
    return array.astype(np.int64, copy=False)
