"""Every method of the four papers, raced on prices that their authors could not see."""
