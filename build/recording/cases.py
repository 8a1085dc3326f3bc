"""What is asked of a release when it is recorded. Files are those of its ``examples/``."""

# These write the stored formats that later cases read back, as a user would have saved them.
STORING_COMMANDS = ["read gc-report.csv -o layout.json", "my-fats -o my-fats.xlsx"]

CALLS = [
    "tpc.melting_properties('POS', explain=True)",
    "tpc.melting_properties('TG 16:0_18:0_18:1', model='wesdorp-b')",
    "tpc.parse_tag('POP')",
    "tpc.parse_acid('oleic')",
    "tpc.batch('tpc2-batch.csv')",
    "tpc.search(acids='P,S,O', tm_min_c=30)",
    "tpc.melting_arrays(['PPP', 'POP'])",
    "tpc.validate('measurements.csv', model='wesdorp-b')",
    "tpc.acid_properties('oleic')",
    "tpc.oil_properties({'16:0': 12, '18:1': 78, '18:2': 10})",
    "tpc.rank_solvents('olive')",
    "tpc.tag_composition({'16:0': 40, '18:1': 60})",
    "tpc.solid_fat_content({'PPP': 20, 'OOO': 80}, temperatures_c=[20], fractionate_at_c=20)",
    "tpc.best_blend([{'PPP': 100}, {'OOO': 100}], target={10: 40, 20: 30})",
    "tpc.list_presets()",
    "tpc.oil_curves('olive', 'viscosity')",
    "tpc.fit_sphere('solubility-tests.csv')",
    "tpc.my_fats('my-fats.xlsx')",
]

COMMANDS = [
    "tag POS SSS nonsense --explain",
    *(f"tag POP --model {name}" for name in ("ordered", "wesdorp-a", "wesdorp-b", "zeberg")),
    *(f"tag POP --model {name}" for name in ("seilert-1", "seilert-2")),
    "batch tpc2-batch.csv",
    "batch tags-open-letters.csv --letters common",
    "search --acids P,S,O --tm-min 30 --tm-max 45 --sort tm_c",
    "validate measurements.csv --model wesdorp-b",
    "validate tpc2-measurements.csv",
    "fit measurements.csv --model ordered --folds 2 -o fitted.json",
    "acid oleic 12:0",
    "acid oleic --model alhanif --temperature tb",
    "oil olive gc-report.csv --temperature 40",
    "oil papaya.csv --model alhanif --basis acids",
    "oil samples-in-rows.csv",
    "solvents olive --food --blends 1 --add mine=16.6,3.0,3.9,120,bridging --radius 5",
    "methods",
    "methods --points",
    "composition palm-sn2.csv",
    "composition palm olive --blend 60,40 --interesterify",
    "sfc tpc2-sfc.csv --temperatures 10,20 --fractionate-at 20",
    "sfc hydrogenated:soybean --form beta --temperatures 20,60 --rule random",
    "blend hydrogenated:olive tpc2-sfc.csv --target 10:60,20:50",
    "read gc-report.csv",
    "oil gc-report.csv --layout layout.json",
    "oil olive --curve viscosity",
    "acid 16:0 --model kolska",
    "solvents --tests solubility-tests.csv",
    "sfc palm --measured measured-curves.csv --temperatures 10,20",
    "sfc olein@20:palm --method equilibrium --temperatures 10",
    "my-fats my-fats.xlsx",
    "blend 'my-fats.xlsx#Palm stearin,Rapeseed oil' --target 20:15 --tolerance 2 --cheapest",
    "iso-solid tpc2-sfc.csv hydrogenated:olive",
    "presets",
]

# The names in these results depend on no default that a later release may improve.
NAMING_COMMANDS = [
    "tag PJP LLL PLnP EEE BuPO triolein 'TG 16:0_18:1_18:2' 'beta POP' --model wesdorp-b",
    "tag PLP LaLaLa --letters common --model wesdorp-b",
    "batch tpc2-batch.csv --model wesdorp-b",
    "search --acids 12:0,16:0,18:2 --model wesdorp-b --limit 100",
    "composition papaya.csv --rule random",
    "composition gc-report.csv --layout layout.json --rule random",
    "acid oleic linoleic 12:0 elaidic",
    "presets",
]

# One parameter file is fitted from each, which covers every kind of equation that a file holds.
PRIORS = ["ordered", "wesdorp-a", "wesdorp-b", "seilert-1", "seilert-2"]
TAGS = ["MMM", "PPP", "SSS", "PSP", "PPS", "POP", "POS", "PPO", "SOO", "OOO", "PJP", "EEE"]

# Each address, with what its view must then hold: as text, or as the value of a control.
ADDRESSES = {
    "": ["C55H104O6"],
    "#tag=TG+16:0/18:1%289Z%29/16:0&model=wesdorp-b&compare=dh": ["C53H100O6", "=wesdorp-b", "=dh"],
    "#tag=LLL&letters=common&v=1": ["C57H98O6"],
    "#tag=LLL&letters=tpc": ["C39H74O6"],
    "#view=batch&model=seilert-2": ["=seilert-2"],
    "#view=explore&tm_min=21&tm_max=any&dh_min=51&form=alpha&acids=16:0,18:0,18:1&containing=18:0"
    "&saturation=saturated&model=wesdorp-b&series=PXP&plot=dh": [
        *("=21", "=51", "=alpha", "=18:0", "=saturated", "=wesdorp-b", "=PXP", "=dh", "SSS"),
    ],
    "#view=oil&s1=olive&s2=Mine;16:0*12;18:1*88&sample=2&basis=acids&t=41&food=yes"
    "&chem21=problematic&ich=3&bp_min=31&bp_max=151&radius=5.5&own=brew%3D16.6,3,3.9,120": [
        *("Olive", "Mine", "=acids", "=41", "=problematic", "=31", "=151", "=5.5", "brew"),
    ],
    "#view=oil&s1=papaya&model=alhanif&t=tb": ["Papaya", "=alhanif"],
    "#view=oil&s1=olive&list=blends&axes=dp&zoom=all&solvent=n-hexane": ["=blends", "=dp", "=all"],
    "#view=fat&s1=olive*place:random*treat:hydrogenated&s2=Mine;PPP*23;OOO*77&sample=2"
    "&forms=alpha,beta&model=wesdorp-b&from=11&to=51&step=20&blend=30,70&interesterify=1"
    "&of=sample&in=beta&t=31&plot=heat": [
        *("Mine", "=wesdorp-b", "=11", "=51", "=20", "=31", "=heat"),
    ],
    "#view=oil&s1=olive&curve=density": ["=density"],
    "#view=fat&s1=palm&s2=Mine;PPP*23;OOO*77&method=equilibrium&plot=flow": [
        *("Mine", "=equilibrium", "=flow"),
    ],
    "#view=recipe&s1=palm*least:11*most:91&s2=canola&target=10:31,20:14&tolerance=4&saturated=45": [
        *("=11", "=91", "=31", "=14", "=4", "=45"),
    ],
    "#view=accuracy&model=seilert-2&middle=18:1&example=cited": ["=seilert-2"],
    "#view=about": ["Triglyceride Property Calculator"],
}
