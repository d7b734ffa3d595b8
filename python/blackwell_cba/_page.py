"""Opening a game in the web page."""

import base64
import os
import webbrowser
import zlib
from urllib.parse import quote

from ._errors import TooLargeError
from ._files import ProblemLike, as_matrix_game
from ._notation import link_keys

LOCAL_PAGE = "http://127.0.0.1:8080/"
# The page itself compresses a longer link, and decompresses no more than the second length.
LONGEST_READABLE = 1500
LONGEST_COMPRESSED = 400_000
MOST_ACTIONS = 2000


def page_link(game: ProblemLike, *, minimise: bool = False, answers: str = "", page: str | None = None) -> str:
    """A link that opens a matrix game in the web page, where the algorithm is animated.

    The game is in the part of the link after "#", which a browser does not send to the server.

    Args:
        game: As in `solve`. So are `minimise` and `answers`.
        page: The page's address. By default it is the environment variable BLACKWELL_PAGE, or else the address at
            which the project's `scripts/serve` serves the page.

    >>> blackwell.page_link([[3, -1], [-2, 1]], page="https://example.org/blackwell/")
    'https://example.org/blackwell/#v=1&game=3,-1;-2,1&row=max'
    """
    matrix = as_matrix_game(game, minimise, answers)
    too_large = TooLargeError("the game is too large for a link; save it with numpy.save, and open that file")
    if matrix.payoffs.size > LONGEST_COMPRESSED or max(matrix.payoffs.shape) > MOST_ACTIONS:
        raise too_large
    keys = "v=1" + "".join(f"&{key}={quote(text, safe=',;/:')}" for key, text in link_keys(matrix).items())
    if len(keys) > LONGEST_COMPRESSED:
        raise too_large
    if len(keys) > LONGEST_READABLE:
        keys = "v=1&z=" + base64.urlsafe_b64encode(zlib.compress(keys.encode())).decode().rstrip("=")
    address = page or os.environ.get("BLACKWELL_PAGE") or LOCAL_PAGE
    return f"{address.partition('#')[0]}#{keys}"


def open_in_page(game: ProblemLike, *, minimise: bool = False, answers: str = "", page: str | None = None) -> str:
    """Opens `page_link(game)` in the default browser, and returns the link."""
    link = page_link(game, minimise=minimise, answers=answers, page=page)
    webbrowser.open(link)
    return link
