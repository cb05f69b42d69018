"""Writes a page as Markdown or as one self-contained HTML file. All text is escaped here."""

from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import NamedTuple

from ..core import markdown


class Section(NamedTuple):
    heading: str
    header: list[str]
    """Empty for a plain list."""
    rows: list[list[str]]


@dataclass
class Page:
    title: str
    verdict: str | None
    verdict_text: str
    summary: str
    sections: list[Section]
    footer: str
    svg: str = ""
    caption: str = ""


def to_markdown(page: Page) -> str:
    parts = [
        f"# {markdown.escape(page.title)}",
        page.verdict_text and f"**{page.verdict_text}**",
        markdown.escape(page.summary),
    ]
    for heading, header, rows in page.sections:
        body = markdown.table(header, rows) if header else "\n".join(f"- {markdown.escape(row[0])}" for row in rows)
        parts += [f"## {heading}", body]
    return "\n\n".join(filter(None, [*parts, "---", page.footer])) + "\n"


def _tags(tag: str, texts: list[str]) -> str:
    return "".join(f"<{tag}>{escape(text)}</{tag}>" for text in texts)


def to_html(page: Page) -> str:
    style = " ".join(Path(__file__).with_name("page.css").read_text(encoding="utf-8").split())
    title = " ".join(page.title.split())
    parts = [
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"{_tags('title', [title])}<style>{style}</style></head><body>",
        _tags("h1", [title]),
        f'<p class="verdict {page.verdict}">{escape(page.verdict_text)}</p>' if page.verdict else "",
        _tags("p", [page.summary]),
        f"<figure>{page.svg}{_tags('figcaption', [page.caption])}</figure>" if page.svg else "",
    ]
    for heading, header, rows in page.sections:
        parts.append(_tags("h2", [heading]))
        if len(header) == 2 and header[1] == "value":
            parts.append(
                "<dl>" + "".join(f"<div>{_tags('dt', row[:1])}{_tags('dd', row[1:])}</div>" for row in rows) + "</dl>"
            )
        elif header:
            body = "".join(f"<tr>{_tags('td', row)}</tr>" for row in rows)
            parts.append(f"<table><thead><tr>{_tags('th', header)}</tr></thead><tbody>{body}</tbody></table>")
        else:
            parts.append(f"<ul>{_tags('li', [row[0] for row in rows])}</ul>")
    return "\n".join(filter(None, [*parts, _tags("footer", [page.footer]), "</body></html>"])) + "\n"
