"""`compare`: which model or published set suits a table."""
