"""Units, the table and ThermoML readers, and compound look-up."""
