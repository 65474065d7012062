"""Find a plan's posts and destinations in a text, by abbreviation or in any inflection."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from gatlisti.paper import words
from gatlisti.paper.words import split_words
from gatlisti.plans.model import Plan

_ENDING = re.compile(r"(?<=\w{4})(?:inn|id|ur|ar|ra|na|[iau])$")
# These alone do not say which hospital.
_COMMON = re.compile(r"\w{1,2}|the|and|til|vid|sjukrahus\w*|heil\w+|hospital|health|centre")
# What else people call a post of this name.
_ALSO = {"Slysstaður": ("slysavettvangur", "slysvettvangur", "accident site", "accident scene")}


class Mention(NamedTuple):
    post: str
    start: int  # in words
    end: int


def _inflect(word: str) -> str:
    return re.escape(word) if len(word) < 4 else rf"{re.escape(_ENDING.sub('', word))}[a-z]{{0,4}}"


class Places:
    def __init__(self, plan: Plan) -> None:
        self.posts, self.destinations = words.name_posts(plan), words.name_destinations(plan)
        self._names = {
            post["id"]: re.compile(
                r"\b(?:{})\b".format(
                    "|".join(
                        " ".join(map(_inflect, split_words(name))) or "(?!)"
                        for name in (
                            post["name"]["is"],
                            post["name"]["en"],
                            post["short"],
                            post["id"],
                            *_ALSO.get(post["name"]["is"], ()),
                        )
                    )
                )
            )
            for post in plan["posts"]
        }
        self._parts = {
            place["id"]: re.compile(
                "|".join(map(_inflect, split_words("{is} {en}".format_map(place["name"]))))
            )
            for place in plan["destinations"]
        }

    def list_posts(self, text: str) -> list[Mention]:
        return sorted(self._mention(" ".join(split_words(text))), key=lambda found: found.start)

    def _mention(self, line: str) -> Iterator[Mention]:
        for post, name in self._names.items():
            for found in name.finditer(line):
                yield Mention(
                    post, line.count(" ", 0, found.start()), line.count(" ", 0, found.end()) + 1
                )

    def find_post(self, text: str) -> str | None:
        """A post, with at most a direction or a preposition beside it."""
        if post := self.posts.find(text):
            return post
        found, rest = self.list_posts(text), split_words(text)
        if len(found) != 1:
            return None
        rest = rest[: found[0].start] + rest[found[0].end :]
        plain = all(
            word in ("a", "i", "til", "vid", "to") or words.DIRECTIONS.find(word) for word in rest
        )
        return found[0].post if plain else None

    def find_destination(self, text: str) -> str | None:
        """Each word must belong to the name, so that another site of a hospital is not taken."""
        if known := self.find_post(text) or self.destinations.find(text):
            return known
        telling = [word for word in split_words(text) if not _COMMON.fullmatch(word)]
        fits = [key for key, part in self._parts.items() if all(map(part.fullmatch, telling))]
        return fits[0] if telling and len(fits) == 1 else None
