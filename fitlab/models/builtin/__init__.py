"""The equations that fitlab ships, by property.

A property's plain file holds one compound's equations, `_general` the methods for any compound,
and `_at_tb` those for the normal boiling point alone. In a docstring, the line after the equation
says in a few words what it is for, and `fitlab models` shows that line.
"""
