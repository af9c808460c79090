"""What a set says at the inputs asked for, in the units asked for: eval, derive, mix, table."""
