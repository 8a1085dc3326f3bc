"""Reading the TAG view, for the tests that use it to see whether the page works."""

from playwright.sync_api import expect

import tpc


def name_box(page):
    return page.get_by_label("Triglyceride", exact=True)


def shown(value, decimals):
    return "–" if value is None else f"{value:.{decimals}f}".replace("-", "−")


def expect_result(page, name, **options):
    """The page shows the library's numbers for ``name``."""
    result = tpc.melting_properties(name, **options)
    answer = page.locator(".view-tag .answer")
    expect(answer).to_be_visible()
    expect(answer.locator(".read-as")).to_have_text(result.name)
    expect(answer).to_contain_text(f"{result.formula} · {result.molar_mass_g_mol:.1f} g/mol")
    if all(form.tm_c is form.dh_kj_mol is None for _, form in result.forms.items()):
        expect(answer).to_contain_text(f"The model {result.model} gives no numbers")
        return
    for form, values in result.forms.items():
        numbers = [
            (values.tm_c, 1, "°C"),
            (values.dh_kj_mol, 0, "kJ/mol"),
            (values.ds_j_mol_k, 0, "J/(mol·K)"),
        ]
        texts = [
            shown(v, places) + ("" if v is None else f" {unit}") for v, places, unit in numbers
        ]
        expect(answer.locator(f'[data-form="{form}"] .quantity')).to_have_text(texts)
