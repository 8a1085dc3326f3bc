"""The example notebook, run in a real kernel."""

import nbformat
from nbclient import NotebookClient

from tests.conftest import ROOT


def test_a_frame_goes_in_and_a_table_and_a_plot_come_out(monkeypatch, tmp_path):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    monkeypatch.delenv("MPLBACKEND", raising=False)
    for folder in ("IPYTHONDIR", "JUPYTER_RUNTIME_DIR", "JUPYTER_DATA_DIR"):
        monkeypatch.setenv(folder, str(tmp_path))
    notebook = nbformat.read(ROOT / "examples/notebook.ipynb", as_version=4)
    NotebookClient(notebook, timeout=300, resources={"metadata": {"path": tmp_path}}).execute()

    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    assert [output.text for output in outputs if output.output_type == "stream"] == []
    _, oils, curves = (o.data["text/html"] for o in outputs if "text/html" in o.data)
    assert all(text in oils for text in ("lot C", "Iodine value, g/100 g"))
    assert all(text in curves for text in ("lot C", "t_c"))
    assert sum("image/png" in output.data for output in outputs) == 2
