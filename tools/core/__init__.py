"""What every family shares: reading arguments, recording a calculation, shaping a result."""
