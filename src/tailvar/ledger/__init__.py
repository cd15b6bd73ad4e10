"""Printed against computed: what a check, a claim and a status are. It knows no paper."""
