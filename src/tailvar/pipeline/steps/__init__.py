"""The steps of the pipeline. Each loads its inputs, calls the package, and saves."""
