import pytest

from tpc.molecules.acid_names import parse_acid
from tpc.molecules.groups import acids_in_group, tags_in_group


@pytest.mark.parametrize(
    ("label", "acids"),
    [
        ("18:1 trans-6+7+8", "18:1(6E) 18:1(7E) 18:1(8E)"),
        ("C18:1 t6-8", "18:1(6E) 18:1(7E) 18:1(8E)"),
        ("C18:1 6/7/8t", "18:1(6E) 18:1(7E) 18:1(8E)"),
        ("C18:1 t13+t14", "18:1(13E) 18:1(14E)"),
        ("C18:1 t15+c9", "18:1(15E) 18:1(9Z)"),
        ("C18:1 n-9 + n-7", "18:1(9Z) 18:1(11Z)"),
        ("C22:1 n-11+9", "22:1(11Z) 22:1(13Z)"),
        ("C18:1n9c+t", "18:1(9Z) 18:1(9E)"),
        ("C18:1 (cis+trans)", "18:1(9Z) 18:1(9E)"),
        ("C18.2n.6c_and_C16.4n.1", "18:2(9Z,12Z) 16:4(6Z,9Z,12Z,15Z)"),
        ("C20:0 & oleic", "20:0 18:1(9Z)"),
        ("C18:1 cis-9", ""),
        ("18:2 c9,t11", ""),
        ("Oleic, 18:1", ""),
        ("C18:1 + squalene", ""),
        ("PC 16:0/18:1", ""),
    ],
)
def test_acids_that_were_not_separated(label, acids):
    assert [parse_acid(name).acid.shorthand for name in acids_in_group(label)] == acids.split()


@pytest.mark.parametrize(
    ("label", "names"),
    [
        ("POO + SOL", ("POO", "SOL")),
        ("OOO/POO/POP", ("OOO", "POO", "POP")),
        ("16:0/18:1/16:0 and PPO", ("16:0/18:1/16:0", "PPO")),
        ("Triolein, OOO", ()),
        ("16:0/18:1/16:0", ()),
    ],
)
def test_tags_that_were_not_separated(label, names):
    assert tags_in_group(label) == names
