"""What one cell says: a number, a name, a heading or a remark."""
