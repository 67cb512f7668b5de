"""Make the sample PDFs from their sources. Needs pandoc, pdflatex, xelatex and LibreOffice."""

import subprocess
import tempfile
from pathlib import Path

from pypdf import PdfReader, PdfWriter

HERE = Path(__file__).resolve().parent
COMMANDS = (
    ["pandoc", HERE / "shaft.md", "-o", "shaft-pdftex.pdf"],
    ["pandoc", HERE / "shaft.md", "-o", "shaft-xetex.pdf", "--pdf-engine=xelatex"],
    ["pandoc", HERE / "shaft.md", "-o", "shaft-libreoffice.docx"],
    ["soffice", "--headless", "--convert-to", "pdf", "shaft-libreoffice.docx"],
    ["pdflatex", "-interaction=batchmode", HERE / "layout.tex"],
    ["pdflatex", "-interaction=batchmode", HERE / "signs.tex"],
    ["pdflatex", "-interaction=batchmode", HERE / "symbols.tex"],
)


def main():
    """Run each program, and keep the pages without the metadata."""
    with tempfile.TemporaryDirectory() as folder:
        for command in COMMANDS:
            profile = [f"-env:UserInstallation={Path(folder, 'profile').as_uri()}"]
            options = profile if command[0] == "soffice" else []
            subprocess.run([*command, *options], cwd=folder, check=True)
        for made in Path(folder).glob("*.pdf"):
            writer = PdfWriter()
            for page in PdfReader(made).pages:
                writer.add_page(page)
            writer.metadata = None
            writer.write(HERE / made.name)


if __name__ == "__main__":
    main()
