"""The article. Its text is in report/templates/article/."""
