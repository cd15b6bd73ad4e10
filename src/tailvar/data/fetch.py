"""Bring a pinned file into the cache: from a mirror, its URL, or the Software Heritage archive."""

import hashlib
import queue
import shutil
import threading
import time
from collections.abc import Sequence
from pathlib import Path

from tailvar.data.sources import Source
from tailvar.errors import InputError
from tailvar.files import replacing

PROBE_SECONDS = 8.0
# What a firewall or a captive portal answers in place of the server.
BLOCKED = (403, 407, 511)
MAX_RETRY_SECONDS = 30


def is_intact(path: Path, source: Source) -> bool:
    if not path.is_file() or path.stat().st_size != source.bytes:
        return False
    return hashlib.sha256(path.read_bytes()).hexdigest() == source.sha256


def local_copy(source: Source, folders: Sequence[Path]) -> Path | None:
    return next((f / source.name for f in folders if is_intact(f / source.name, source)), None)


def addresses(source: Source, archive: str) -> list[str]:
    return [source.url, f"{archive.rstrip('/')}/api/1/content/sha256:{source.sha256}/raw/"]


def any_answers(urls: Sequence[str], seconds: float = PROBE_SECONDS) -> bool:
    """Whether any of the servers answers in time."""
    import requests

    answers: queue.Queue[bool] = queue.Queue()

    def ask(url: str) -> None:
        try:
            answers.put(requests.head(url, timeout=seconds).status_code not in BLOCKED)
        except requests.RequestException:
            answers.put(False)

    # A name look-up ignores timeouts, so each request gets a thread that can be abandoned.
    for url in urls:
        threading.Thread(target=ask, args=(url,), daemon=True).start()
    deadline = time.monotonic() + seconds
    try:
        return any(answers.get(timeout=max(0, deadline - time.monotonic())) for _ in urls)
    except queue.Empty:
        return False


def download(url: str, target: Path, sha256: str | None = None, attempts: int = 3) -> None:
    """Write `url` to `target`, or raise `InputError` with the cause and leave nothing there."""
    import pooch
    import requests

    pooch.get_logger().setLevel("WARNING")

    def downloader(address: str, scratch: str, pooch_instance: object) -> None:
        pooch.HTTPDownloader(timeout=30, chunk_size=2**16)(address, scratch, pooch_instance)
        with Path(scratch).open("rb") as file:
            if file.read(1000).lstrip().startswith(b"<"):
                raise InputError("the server sent a web page in place of the file")

    for attempt in range(1, attempts + 1):
        pause = float(attempt)
        try:
            with replacing(target) as scratch:
                known = sha256 and f"sha256:{sha256}"
                pooch.retrieve(url, known, scratch.name, scratch.parent, downloader=downloader)
                scratch.chmod(0o644)
            return
        except requests.HTTPError as error:
            assert error.response is not None
            status = error.response.status_code
            cause = f"the server answered {status} {error.response.reason}"
            if status != 429 and status < 500:
                break
            asked = error.response.headers.get("Retry-After", "")
            pause = min(int(asked), MAX_RETRY_SECONDS) if asked.isdigit() else pause
        except requests.exceptions.ChunkedEncodingError:
            cause = "the download was cut short"
        except requests.RequestException as error:
            cause = f"no connection ({type(error).__name__})"
        except InputError:
            raise
        except ValueError:
            cause = "the download has the wrong checksum"
            break
        if attempt < attempts:
            time.sleep(pause)
    raise InputError(cause)


def fetch(
    source: Source, cache: Path, mirrors: Sequence[Path], archive: str, attempts: int = 3
) -> str:
    """Make sure that the cache holds the file, and say where it came from."""
    target = cache / source.name
    if is_intact(target, source):
        return "the cache"
    if copy := local_copy(source, mirrors):
        with replacing(target) as scratch:
            shutil.copyfile(copy, scratch)
        return str(copy)
    failures = [
        f"{folder / source.name}: the file there has the wrong checksum"
        for folder in (cache, *mirrors)
        if (folder / source.name).exists()
    ]
    for url in addresses(source, archive):
        try:
            download(url, target, source.sha256, attempts)
        except InputError as cause:
            failures.append(f"{url}: {cause}")
        else:
            return url
    tried = "".join(f"\n  {failure}" for failure in failures)
    raise InputError(
        f"Could not get {source.name}:{tried}\nPut a copy with sha256 {source.sha256} at "
        f"{target}, or in a folder listed under `mirrors` in the config, and run again."
    )
