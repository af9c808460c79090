"""What similar compounds say of a curve before its own data are seen. Only "auto" uses it."""
