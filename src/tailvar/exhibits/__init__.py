"""Tables and figures: how they are held, styled and written."""
