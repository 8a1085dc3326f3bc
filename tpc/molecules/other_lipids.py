"""Lipids that are neither fatty acids nor ordinary triglycerides, each known for what it is."""

import re
from functools import cache

from tpc.molecules.name_errors import OtherLipidError

# What follows a class in shorthand: "PC 34:1", "Cer(d18:1/20:0)", "PE O-16:0_18:1".
_CHAIN = r"[ _.(\[]*(?:[dtmop]-?)?c?\d+[:_.]\d"

_KINDS = {
    "an oxidised lipid": rf"^ox[a-z]{{2,4}}{_CHAIN}|^ta?g.*(?:<\w+>|\+ ?\d?o+h?\b)|peroxide",
    "a deuterated standard": r"^d[59][- ]ta?g|^ta?g.*[- ]d[59]$",
    "a phospholipid": (
        r"^(?:l?p[acegis]|lyso-?p[acegis]|p(?:gp|et|etoh|me|meoh|ip[23]?)|h?bmp|lbpa|(?:[md]l)?cl"
        rf"|l?napes?|cdp-?da?g){_CHAIN}|phosph(?:o|atid)|cardiolipin|lecithin"
        r"|^(?:d[almops]|[mps][almops])p[acegis]$"
    ),
    "a sphingolipid": (
        rf"^(?:[a-z\d]*cer(?:1?p|g\d)?|l?sm|spbp?|sph|s1p|g[mdt][123]){_CHAIN}|ceramide|sphing"
        r"|(?<![a-z])d\d\d:[012](?:/|\)?$)"
    ),
    "a glycolipid": rf"^(?:[md]g[md]g|sq[md]g|dgts|dgcc){_CHAIN}|galactos",
    "a sterol or its ester": rf"^(?:ch?e|se|st){_CHAIN}(?:;o\d?)?\)?$|ster(?:ol|yl)",
    "an acylcarnitine or an acyl-CoA": rf"^(?:a?car|acca|coa){_CHAIN}|carnitine|[- ]coa$",
    "a wax or another ester of two chains": rf"^(?:we|fahfa|oahfa){_CHAIN}|\bwax",
    "an alcohol, an aldehyde or an amide": (
        rf"^(?:foh|fal|nae){_CHAIN}|alcohol|aldehyde|amide|(?:dec|cos)[ae]n[ao]l\b"
    ),
    "a diglyceride, with two chains": (
        rf"^(?:[123],[123]-)?da?g{_CHAIN}|^[123],[123]-da?gs?$|di(?:acyl)?glycer"
        r"|^(?:[123],[123]-)?(?:glycer(?:yl|ol) )?di(?!homo)[a-z]+(?:in|ate)$"
    ),
    "a monoglyceride, with one chain": (
        rf"^(?:[123]-)?ma?g{_CHAIN}|mono(?:acyl)?glycer"
        r"|^(?:[123]-|glycer(?:yl|ol) )?mono[a-z]+(?:in|ate)$"
    ),
    "an ether lipid": (
        r"(?:^ta?g[ (]*|[/_])[op]-\d+:|^[op]-\d+:\d+[/_]|^ta?g.*:\d+(?-i:[ep])(?:[/_)]|$)"
        r"|^1-(?:o-)?[a-z]+dec(?:en)?yl-.*glycerol$"
    ),
    "another class of lipid": r"^(?!ta?g|fa)[a-z]{2,8}\(\d+:\d(?:[/_]\d+:\d|(?:[/_]\d+:\d){3})\)$",
}


@cache
def _patterns() -> dict[str, re.Pattern[str]]:
    return {kind: re.compile(pattern, re.IGNORECASE) for kind, pattern in _KINDS.items()}


def refuse_other_lipids(name: str) -> None:
    """Say which kind of lipid a tidied name stands for, if it is one of these."""
    for kind, pattern in _patterns().items():
        if pattern.search(name):
            raise other_lipid(name, kind) from None


def other_lipid(name: str, kind: str) -> OtherLipidError:
    return OtherLipidError(
        f'"{name}" is {kind}. The models cover fatty acids and their triglycerides only.'
    )
