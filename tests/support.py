"""Paths and helpers that several test files use."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from pypdf import PdfReader

from tailvar.ledger.published import load_printed

ROOT = Path(__file__).parents[1]
FIXTURES = ROOT / "tests" / "fixtures"
OUTSIDE = ROOT.parent / "shared"


def outside_file(folder, name):
    """A file that the project may not hold. The test is skipped where it is absent."""
    for path in (OUTSIDE / folder / name, ROOT / "data" / "raw" / name):
        if path.exists():
            return path
    return pytest.skip(f"{name} belongs to its provider and is not at hand")


def printed_values(paper):
    return load_printed(ROOT / "data" / "published" / f"{paper}.csv")


def tailvar_command(*arguments, cwd=None):
    command = [sys.executable, "-m", "tailvar", *map(str, arguments)]
    environment = os.environ | {"PYTHONUTF8": "1"}
    return subprocess.run(
        command, capture_output=True, text=True, cwd=cwd, env=environment, check=False
    )


def pages_of(pdf):
    """Each page's text on one line, with words that a line break split made whole."""
    texts = (page.extract_text().replace("\xad\n", "") for page in PdfReader(pdf).pages)
    return [" ".join(text.split()) for text in texts]
