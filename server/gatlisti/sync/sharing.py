"""Answers that many chiefs ask for at once, and that are made once for all of them."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from flask import Response, jsonify, request

from gatlisti.log.records import Records
from gatlisti.people.devices import Caller
from gatlisti.web.parts import use
from gatlisti.web.responses import compress, is_worth_packing

_compress_once = lru_cache(4)(compress)


def share_answer(
    caller: Caller, make: Callable[[], dict[str, Any]], share: float = 0.04
) -> Response:
    """Others of the plan who ask for this path get it too: nothing in it may be the caller's own.

    Making it takes at most `share` of the processor. Under load it comes later, never older.
    """
    turns = use(Records).find_turns(caller.plan, request.path, share)
    body = turns.share(lambda: jsonify(make()).get_data())
    if is_worth_packing(len(body), request.headers.get("Accept-Encoding", "")):
        headers = {"Content-Encoding": "gzip", "Vary": "Accept-Encoding"}
        return Response(_compress_once(body), headers=headers, mimetype="application/json")
    return Response(body, mimetype="application/json")
