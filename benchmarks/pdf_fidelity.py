"""Compare the audit of a PDF with the audit of the source that it was made from.

    python benchmarks/pdf_fidelity.py [--details] SOURCE PDF [SOURCE PDF ...]

A link is one equals or inequality sign that the source's audit judged. It is kept if the PDF's
audit has a link with the same verdict, printed number and computed number. An accusation is added
if the PDF's audit calls a printed number a slip and the source's does not.

A PDF may be of another revision than its source, or show formulas as pictures. So the links are
counted twice: all of them, and those that are in the PDF. A link is in the PDF if all the numbers
and equals signs of its line stand together in the text that poppler's `pdftotext` finds. Our reader
has no say in that.

The exit status is 1 if under 95 % of the links in the PDFs are kept, or if any accusation is added.
Times are CPU seconds.
"""

import argparse
import re
import subprocess
import sys
import time
import unicodedata
from collections import Counter
from pathlib import Path

from verifydesign.audit.document import audit_document
from verifydesign.base.errors import InputError

SHARE_TO_KEEP = 0.95
SLACK = 100  # characters, for a title block or a running head within a line


def judged(path):
    """Each judged link as (verdict, printed number, computed number), with its chain."""
    return [
        ((link.status, f"{link.stated or 0:.6g}", f"{link.computed or 0:.4g}"), chain)
        for chain in audit_document(path).chains
        for link in chain.links
        if link.status != "skipped"
    ]


def unmatched(links, others, fields):
    """The links that `others` lack, going by the first `fields` of their keys."""
    available = Counter(key[:fields] for key, _ in others)
    for key, chain in links:
        available[key[:fields]] -= 1
        if available[key[:fields]] < 0:
            yield key, chain


def text_of(pdf):
    """What `pdftotext` finds, without spaces, and with a point for each comma."""
    found = subprocess.run(["pdftotext", "-raw", pdf, "-"], capture_output=True, check=True)
    text = unicodedata.normalize("NFKC", found.stdout.decode(errors="replace"))
    return "".join(text.split()).replace(",", ".")


def is_in(text, line):
    """Whether the text has all the numbers and equals signs of the line in one place."""
    numbers = re.findall(r"[0-9]+(?:\.[0-9]+)?", line.replace(",", "."))
    reach = len(line) + SLACK
    places = (found.start() for found in re.finditer(re.escape(max(["", *numbers], key=len)), text))
    stretches = (text[max(at - reach, 0) : at + reach] for at in places)
    return any(
        stretch.count("=") >= line.count("=") and all(number in stretch for number in numbers)
        for stretch in stretches
    )


def compare(source, pdf, details):
    """Print one pair's row, and return its counts."""
    expected = judged(source)
    start = time.process_time()
    found = judged(pdf)
    seconds = time.process_time() - start
    text = text_of(pdf)
    present = [(key, chain) for key, chain in expected if is_in(text, chain.text)]
    lost = list(unmatched(present, found, 3))
    added = [(key, chain) for key, chain in unmatched(found, expected, 2) if key[0] == "slip"]
    counts = Counter(
        links=len(expected),
        kept=len(expected) - len(list(unmatched(expected, found, 3))),
        present=len(present),
        kept_of_present=len(present) - len(lost),
        added=len(added),
    )
    if expected or added:
        print(f"{summary(counts)}; {seconds:.1f} s; {pdf.name}")
    for label, links in (("lost", lost if details else []), ("added", added)):
        for key, chain in links:
            print(f"        {label} at {chain.line}: {' '.join(key)}: {chain.text[-150:]}")
    return counts


def summary(counts):
    """The counts in words."""

    def share(kept, links):
        return f"{counts[kept]} of {counts[links]} ({counts[kept] / max(counts[links], 1):.1%})"

    return (
        f"kept {share('kept', 'links')} of all links,"
        f" {share('kept_of_present', 'present')} of those in the PDF; {counts['added']} added"
    )


def main():
    """Compare each pair on the command line."""
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="+", type=Path, metavar="SOURCE PDF")
    parser.add_argument("--details", action="store_true", help="list the links that were lost")
    arguments = parser.parse_args()
    if len(arguments.files) % 2:
        parser.error("give each source with its PDF")
    total = Counter()
    for source, pdf in zip(arguments.files[::2], arguments.files[1::2], strict=True):
        try:
            total += compare(source, pdf, arguments.details)
        except InputError as error:
            print(f"left out: {error}")
    print(f"In all: {summary(total)}")
    return total["kept_of_present"] < SHARE_TO_KEEP * total["present"] or total["added"] > 0


if __name__ == "__main__":
    sys.exit(main())
