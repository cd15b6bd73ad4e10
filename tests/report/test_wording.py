"""How the article writes a number, and what it does when a sentence stops being true."""

import io
import math

import pandas as pd
import pytest
import typst
from pypdf import PdfReader

from tailvar import InputError
from tailvar.report.article.wording import checked, effect, listed, literal, number, pvalue


def test_a_sentence_that_the_results_do_not_support_stops_the_build():
    assert checked(True, lambda: "A beats\nB.") == "A beats\nB."
    with pytest.raises(InputError, match=r'"A beats B\."'):
        checked(False, lambda: "A beats\nB.")


@pytest.mark.parametrize(
    ("value", "places", "text"),
    [(12345.6, 0, "12,346"), (-2.54, 1, "\N{MINUS SIGN}2.5"), (-0.04, 1, "0.0")],
)
def test_numbers(value, places, text):
    assert number(value, places) == text


@pytest.mark.parametrize("value", [math.nan, math.inf])
def test_a_missing_number_is_never_printed(value):
    with pytest.raises(InputError, match="needs a number"):
        number(value)


def test_an_effect_has_its_interval():
    row = pd.Series({"A Change": 1.0, "A Low": -2.0, "A High": 4.0, "B Change": 9.0})
    assert effect(row, "A", "%") == "+1.0% (\N{MINUS SIGN}2.0 to +4.0)"


def test_lists_and_pvalues():
    assert [listed("abc"[:size]) for size in (1, 2, 3)] == ["a", "a and b", "a, b and c"]
    assert [pvalue(p) for p in (0.256, 0.001, 0.0009)] == ["p = 0.26", "p = 0.001", "p below 0.001"]


def test_a_label_with_markup_in_it_stays_text():
    label = '#h(1cm) $x$ *b* "q" \\ <a> @c é'
    source = f"#let it = {literal({'rows': [label], 'none': {}})}\n#it.rows.at(0)"
    (page,) = PdfReader(io.BytesIO(typst.compile(source.encode()))).pages
    assert page.extract_text() == label
