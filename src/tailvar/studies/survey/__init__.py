"""The race on a hundred fresh series: the comparison's code, with a second design."""
