"""From cells to quantities: layout, headings, columns and footnotes."""
