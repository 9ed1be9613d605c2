"""The REST interface. Bodies are plan files or parts of one, and the plan schema alone validates them."""
