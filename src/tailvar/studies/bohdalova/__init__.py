"""Bohdalová and Greguš (2015): Student t and mixture VaR for bitcoin and the euro."""
