"""Printed against computed. This is the only package that reads the printed values."""
