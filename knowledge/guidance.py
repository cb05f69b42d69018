"""Ranked search over the design notes and the misprints."""

import re
from functools import cache
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from .data import read_each, read_toml
from .misprints import misprints
from .names import fold, typos_allowed

LEAST_SCORE = 0.4
"""As a share of the best note's."""
LEAST_KNOWN = (0.76, 0.51, 0)
"""The share of a query's words that we must know, with no, one, or two words that are surely of our field."""


class Note(NamedTuple):
    title: str
    topics: str
    text: str
    source: str


@cache
def notes() -> list[Note]:
    advice = [Note(**note) for file in read_each("guidance.toml").values() for note in file["note"]]
    return advice + [
        Note(f"Misprint: {each.title}", f"known catalogue misprint {each.source}", each.text, each.source)
        for each in misprints().values()
    ]


def _words(text: str) -> list[str]:
    return re.findall("[a-z0-9]+", fold(text))


class _Index:
    def __init__(self) -> None:
        import sqlite3  # on first use, to keep start-up short

        vocabulary = read_toml("vocabulary.toml")
        self.filler = set(vocabulary["filler"].split())
        self.anchors = set(vocabulary["anchors"].split())
        self.synonyms: dict[tuple[str, ...], list[str]] = {}
        for term, others in vocabulary["synonyms"].items():
            for other in others:
                spelled_out = other.lower().translate(str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"}))
                for spelling in (other, spelled_out):
                    self.synonyms[tuple(_words(spelling))] = _words(term)
        self.phrase_words = {word for phrase in self.synonyms for word in phrase}
        self.spellings = sorted(self.phrase_words.union(*(_words(f"{note.title} {note.topics}") for note in notes())))
        self.compound_parts = set(self.spellings)
        self.database = sqlite3.connect(":memory:", check_same_thread=False)
        self.database.execute("CREATE VIRTUAL TABLE notes USING fts5(title, topics, text, tokenize='porter unicode61')")
        self.database.executemany(
            "INSERT INTO notes VALUES (?, ?, ?)", [tuple(map(fold, note[:3])) for note in notes()]
        )

    def scores(self, word: str) -> dict[int, float]:
        """BM25 by note. A word in a title or topic counts for more than one in the text."""
        rows = self.database.execute("SELECT rowid - 1, -bm25(notes, 6, 4, 1) FROM notes(?)", [f'"{word}"'])
        return dict(rows.fetchall())

    def notes_about(self, words: list[str]) -> set[int]:
        query = "{title topics}: (" + " OR ".join(f'"{word}"' for word in words) + ")"
        return {row[0] for row in self.database.execute("SELECT rowid - 1 FROM notes(?)", [query])}

    def understood(self, word: str) -> list[str]:
        """The word itself if we know it; else its two halves, if it is a compound, or its right spelling."""
        if word in self.filler or word in self.phrase_words or not word.isalpha() or self.scores(word):
            return [word]
        for cut in range(4, len(word) - 3):
            if {word[:cut], word[cut:]} <= self.compound_parts:
                return [word[:cut], word[cut:]]
        found = process.extractOne(word, self.spellings, scorer=OSA.distance, score_cutoff=typos_allowed(word))
        return [found[0] if found and found[0][0] == word[0] else word]

    def terms(self, query: str) -> list[str]:
        """The query in the notes' own words."""
        words, terms = [part for word in _words(query) for part in self.understood(word)], []
        while words:
            length = next((n for n in (3, 2, 1) if tuple(words[:n]) in self.synonyms), 0)
            terms += self.synonyms[tuple(words[:length])] if length else words[:1]
            words = words[length or 1 :]
        return [term for term in dict.fromkeys(terms) if term not in self.filler]


_index = cache(_Index)


def search(query: str) -> list[Note]:
    """Best first; nothing if the query is about something else."""
    index = _index()
    scores = {term: index.scores(term) for term in index.terms(query)}
    known = [term for term, found in scores.items() if found]
    words = [term for term in scores if not term.isdigit() or term in known]
    anchors = sum(term.removesuffix("s") in index.anchors or term in index.anchors for term in known)
    if not known or len(known) / len(words) < LEAST_KNOWN[min(anchors, 2)]:
        return []
    # A word that only a note's text mentions will do if we know every word of the query.
    mentioning = {note for term in known for note in scores[term]} if len(known) == len(words) else set()
    totals = {}
    for note in index.notes_about(known) or mentioning:
        matched = [scores[term][note] for term in known if note in scores[term]]
        # A misprint is seldom what a question on design is after.
        weight = 0.6 if notes()[note].title.startswith("Misprint") and "misprint" not in known else 1
        totals[note] = weight * sum(matched) * len(matched)
    ranked = sorted(totals, key=lambda note: (-totals[note], note))
    return [notes()[note] for note in ranked if totals[note] >= LEAST_SCORE * totals[ranked[0]]]
