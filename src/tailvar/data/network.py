"""Whether a server can be reached, and if not, the cause and the setting that mends it."""

import queue
import threading
import time
from collections.abc import Sequence

PROBE_SECONDS = 8.0
NO_NETWORK = "there is no network"
_PROXY_LOGIN = (
    "the proxy wants a login (407). Put yours in HTTPS_PROXY, as http://USER:PASSWORD@HOST:PORT"
)
# What a proxy, a firewall or a captive portal answers in place of the server.
BLOCKED = {
    403: "a firewall or the server refused the request (403). If you need a proxy, set HTTPS_PROXY",
    407: _PROXY_LOGIN,
    511: "the network wants a login (511). Open any page in a browser to give it",
}


def obstacle(error: Exception) -> str | None:
    """The cause of a failed request, if a setting can mend it."""
    import requests

    if isinstance(error, requests.exceptions.ProxyError):
        if "407 " in str(error):
            return _PROXY_LOGIN
        return "the proxy did not pass the request on. Check HTTPS_PROXY and HTTP_PROXY"
    if isinstance(error, requests.exceptions.SSLError) and "CERTIFICATE_VERIFY" in str(error):
        return (
            "the server's certificate is not trusted, as when a proxy inspects the traffic. Set"
            " REQUESTS_CA_BUNDLE to a file with your organisation's root certificate"
        )
    return None


def why_unreachable(urls: Sequence[str], seconds: float = PROBE_SECONDS) -> str | None:
    """None if any of the servers answers in time."""
    import requests

    causes: queue.Queue[str | None] = queue.Queue()

    def ask(url: str) -> None:
        try:
            causes.put(BLOCKED.get(requests.head(url, timeout=seconds).status_code))
        except OSError as error:  # requests' own, and that of a missing certificate file
            plain = isinstance(error, requests.RequestException)
            causes.put(obstacle(error) or (NO_NETWORK if plain else str(error)))

    # A name look-up ignores timeouts, so each request gets a thread that can be abandoned.
    for url in urls:
        threading.Thread(target=ask, args=(url,), daemon=True).start()
    deadline, found = time.monotonic() + seconds, NO_NETWORK
    for _ in urls:
        try:
            cause = causes.get(timeout=max(0, deadline - time.monotonic()))
        except queue.Empty:
            break
        if cause is None:
            return None
        found = cause if found == NO_NETWORK else found
    return found
