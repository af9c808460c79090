"""Terminal and HTML tables, figures and exports."""
