"""From bytes to cells or rows: text, workbooks and ThermoML."""
