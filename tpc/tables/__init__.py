"""Users' files in; CSV, XLSX and JSON out.

A file is read in four steps, each with its own folder or module:

1. ``formats`` turns bytes into a sheet of text cells, and ``cells`` says what one cell holds.
2. ``guessing`` weighs the sheet's possible readings, and gives a ``layout`` or a question.
3. ``layout`` is that value: it can be stored, corrected, and fitted to the next file.
4. ``samples``, ``tag_list``, ``measurements`` and ``curves`` apply a layout, without guessing.

``laying_out`` joins the steps, and ``preview`` shows their outcome on the file's own rows.
"""
