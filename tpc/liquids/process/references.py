"""The publication behind each process method, by the method's name."""

from tpc.core.resources import load_json

_RABELO = load_json("rabelo-2000.json")["source"]

CITATIONS: dict[str, str] = {
    "rabelo": _RABELO,
    "rabelo-refitted": f"{_RABELO}, with its double bonds refitted by TPC",
    "zong": load_json("zong-2010.json")["source"],
    "ceriani-meirelles": load_json("ceriani-meirelles-2004.json")["source"],
    "marrero-gani-2001": load_json("marrero-gani-2001.json")["source"],
}
