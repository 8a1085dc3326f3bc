"""What a predicted curve is, and how far such curves have been from measured ones."""

from tpc.core.notes import Note
from tpc.core.resources import load_json
from tpc.fats.fat import Fat
from tpc.fats.miscibility import CONSTANTS_FILE
from tpc.molecules.forms import Form

_LAURIC_CARBONS = 12
# Palm kernel and coconut oil have about two thirds such chains, and milk fat under a quarter.
_LAURIC_PERCENT = 35


def equilibrium_note(form: Form, model_name: str) -> Note:
    error = load_json(CONSTANTS_FILE)["error_points"]
    text = (
        "This is equilibrium in one crystal form; a real fat may undercool or change form. On five "
        "palm and lauric fats, each left out of the fit in turn, β′ curves were "
        f"{error['leave_one_fat_out']:.1f} SFC points from NMR on average, and "
        f"{error['largest']:.0f} at the worst temperature."
    )
    if model_name != error["model"]:
        text += f" That was with the model {error['model']}; with {model_name} it is unknown."
    elif form != "beta_prime":
        text += " Other forms have not been compared with measured curves."
    return Note("equilibrium", text)


def lauric_notes(fat: Fat) -> list[Note]:
    """A warning for a fat rich in chains of up to 12 carbons, where the model has a known bias."""
    short_percent = sum(
        percent * sum(acid.carbons <= _LAURIC_CARBONS for acid in tag.acids) / 3
        for tag, percent in fat.mass_percent.items()
    )
    if short_percent < _LAURIC_PERCENT:
        return []
    text = (
        "Curves of lauric fats come out too flat: palm kernel oil is about 10 points too soft at "
        "10 °C. Coconut oil, with more short chains, may be much further off when cold."
    )
    return [Note("lauric_bias", text)]


def lumping_note(tags: int, components: int) -> Note:
    cost = load_json(CONSTANTS_FILE)["lumping_points"]
    text = (
        f"The {tags:,} TAGs were solved as {components} components, each minor one counted with "
        f"the one most like it. On test fats that moved SFC by {cost['mean']:.2f} points on "
        f"average and {cost['largest']:.1f} at most."
    )
    return Note("lumped", text)
