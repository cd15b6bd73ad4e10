"""Bring a pinned file into the cache: from a mirror, its URL, or the Software Heritage archive."""

import hashlib
import shutil
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from textwrap import indent
from urllib.parse import urlsplit

from tailvar.data.network import BLOCKED, obstacle, why_unreachable
from tailvar.data.sources import Source
from tailvar.errors import InputError
from tailvar.files import replacing

DOWNLOADS_AT_ONCE = 4
MAX_RETRY_SECONDS = 30


def is_intact(path: Path, source: Source) -> bool:
    if not path.is_file() or path.stat().st_size != source.bytes:
        return False
    return hashlib.sha256(path.read_bytes()).hexdigest() == source.sha256


def local_copy(source: Source, folders: Sequence[Path]) -> Path | None:
    return next((f / source.name for f in folders if is_intact(f / source.name, source)), None)


def addresses(source: Source, archive: str) -> list[str]:
    return [source.url, f"{archive.rstrip('/')}/api/1/content/sha256:{source.sha256}/raw/"]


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
            cause = BLOCKED.get(status, f"the server answered {status} {error.response.reason}")
            if status != 429 and status < 500:
                break
            asked = error.response.headers.get("Retry-After", "")
            pause = min(int(asked), MAX_RETRY_SECONDS) if asked.isdigit() else pause
        except requests.exceptions.ChunkedEncodingError:
            cause = "the download was cut short"
        except requests.RequestException as error:
            if mendable := obstacle(error):
                raise InputError(mendable) from None
            cause = f"no connection ({type(error).__name__})"
        except InputError:
            raise
        except ValueError:
            cause = "the download has the wrong checksum"
            break
        if attempt < attempts:
            time.sleep(pause)
    raise InputError(cause)


def _obtain(
    source: Source, cache: Path, mirrors: Sequence[Path], archive: str, attempts: int
) -> str:
    """Where the cache's copy came from. The error lists what was tried, a line each."""
    target = cache / source.name
    if is_intact(target, source):
        return "the cache"
    if copy := local_copy(source, mirrors):
        with replacing(target) as scratch:
            shutil.copyfile(copy, scratch)
        return str(copy)
    failures = _wrong_copies(source, [cache, *mirrors])
    for url in addresses(source, archive):
        try:
            download(url, target, source.sha256, attempts)
        except InputError as cause:
            failures.append(f"{url}: {cause}")
        else:
            return url
    raise InputError("\n".join(failures))


def _wrong_copies(source: Source, folders: Sequence[Path]) -> list[str]:
    copies = [folder / source.name for folder in folders]
    return [f"{copy}: the file there has the wrong checksum" for copy in copies if copy.exists()]


def fetch(
    source: Source, cache: Path, mirrors: Sequence[Path], archive: str, attempts: int = 3
) -> str:
    """Make sure that the cache holds the file, and say where it came from."""
    try:
        return _obtain(source, cache, mirrors, archive, attempts)
    except InputError as failures:
        raise InputError(
            f"Could not get {source.name}:\n{indent(str(failures), '  ')}\nPut a copy with sha256"
            f" {source.sha256} at {cache / source.name}, or in a folder listed under `mirrors` in"
            " the config, and run again."
        ) from None


def fetch_all(
    sources: Sequence[Source], cache: Path, mirrors: Sequence[Path], archive: str
) -> dict[str, str]:
    """Fill the cache as far as can be, and give the cause for each file that stays missing."""
    remote = [source for source in sources if not local_copy(source, [cache, *mirrors])]
    # One address on each host, so that a host that is down does not speak for the others.
    hosts = {urlsplit(url).netloc: url for each in remote for url in addresses(each, archive)}
    unreachable = why_unreachable(list(hosts.values())) if remote else None

    def cause(source: Source) -> str:
        if unreachable and source in remote:
            return "\n".join([*_wrong_copies(source, [cache, *mirrors]), unreachable])
        try:
            _obtain(source, cache, mirrors, archive, attempts=3)
        except InputError as failures:
            return str(failures)
        return ""

    with ThreadPoolExecutor(DOWNLOADS_AT_ONCE) as pool:
        causes = dict(zip((each.name for each in sources), pool.map(cause, sources), strict=True))
    return {name: text for name, text in causes.items() if text}
