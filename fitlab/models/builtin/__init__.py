"""The equations that fitlab ships, by property."""
