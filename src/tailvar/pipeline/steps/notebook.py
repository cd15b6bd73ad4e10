"""Execute a notebook against this run's results."""

import os
import tempfile
from pathlib import Path
from typing import Any

import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient

from tailvar.files import write_text
from tailvar.pipeline.job import step
from tailvar.report.notebook import RUN_VARIABLE


@step
def execute_notebook(job: Any) -> None:
    os.environ[RUN_VARIABLE] = job.params.run["name"]
    notebook = nbformat.read(job.input.notebook, as_version=4)
    with tempfile.TemporaryDirectory() as sockets:
        # This interpreter, whatever kernels the user has; and files, as loopback may be down.
        kernel = AsyncKernelManager(
            kernel_spec_manager=KernelSpecManager(kernel_dirs=[]),
            transport="ipc",
            ip=str(Path(sockets, "kernel")),
        )
        NotebookClient(notebook, kernel, record_timing=False, startup_timeout=300).execute(
            cleanup_kc=True
        )
    notebook.metadata.language_info = {"name": "python"}
    write_text(job.output[0], nbformat.writes(notebook) + "\n")
